package org.aeroir.app.view.spectra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.aeroir.app.ui.RowFilter;
import org.aeroir.figure.Ink;
import org.aeroir.figure.Layer;
import org.aeroir.spectra.Samples;
import org.aeroir.spectra.Spectra;
import org.aeroir.table.Table;
import org.aeroir.text.Numbers;

/** Groups spectra by a metadata column: a colour for each value, or for each of five ranges of many numbers or dates. */
final class Colouring {
    private static final int RANGES = 5;
    private static final int MOST_GROUPS = 24;

    private Colouring() {}

    /** One overlay for each group of the samples at {@code shown}. A group's colour does not depend on which are shown. */
    static List<Layer> overlays(Spectra spectra, int[] shown, String column) {
        Samples samples = spectra.samples();
        if (column.isEmpty()) {
            return List.of(new Layer.Overlay("", Ink.BLUE, spectra.select(shown)));
        }
        List<String> values = IntStream.range(0, samples.size())
                .mapToObj(sample -> valueOf(samples, sample, column))
                .filter(value -> !value.isEmpty())
                .distinct()
                .sorted(RowFilter::compare)
                .toList();
        boolean ordered = column.equals(Samples.DATE)
                || values.stream().noneMatch(value -> Double.isNaN(Numbers.parseOrNaN(value)));
        boolean ranged = values.size() > (ordered ? Ink.CATEGORIES.size() : MOST_GROUPS);
        int groups = ranged ? RANGES : values.size();
        List<Layer> overlays = new ArrayList<>();
        for (int group = 0; group <= groups; group++) {
            boolean missing = group == groups;
            List<String> members = missing
                    ? List.of("")
                    : values.subList(group * values.size() / groups, (group + 1) * values.size() / groups);
            Set<String> wanted = Set.copyOf(members);
            int[] chosen = Arrays.stream(shown)
                    .filter(sample -> wanted.contains(valueOf(samples, sample, column)))
                    .toArray();
            if (chosen.length > 0) {
                String name = missing
                        ? "No " + column
                        : members.size() == 1
                                ? members.get(0)
                                : members.get(0) + " to " + members.get(members.size() - 1);
                Ink ink = missing ? Ink.MUTED : ranged ? Ink.ramp(group / (groups - 1.0)) : Ink.category(group, groups);
                overlays.add(new Layer.Overlay(name, ink, spectra.select(chosen)));
            }
        }
        return overlays;
    }

    private static String valueOf(Samples samples, int sample, String column) {
        if (column.equals(Table.SAMPLE)) {
            return samples.name(sample);
        }
        return column.equals(Samples.TYPE) && !samples.isBlank(sample) ? "ambient" : samples.value(sample, column);
    }
}
