package org.aeroir.app.ui;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aeroir.app.session.Selection;
import org.aeroir.figure.Ink;
import org.aeroir.figure.Layer;
import org.aeroir.spectra.Samples;
import org.aeroir.spectra.Spectra;
import org.aeroir.table.Table;
import org.aeroir.text.Numbers;

/** Groups samples by a metadata column: a colour for each value, or for each of five ranges of many numbers or dates. */
public final class Colouring {
    private static final int RANGES = 5;
    private static final int MOST_GROUPS = 24;

    private Colouring() {}

    /** One overlay for each group of the samples at {@code shown}. A group's colour does not depend on which are shown. */
    public static List<Layer> overlays(Spectra spectra, int[] shown, String column) {
        return column.isEmpty()
                ? List.of(new Layer.Overlay("", Ink.BLUE, spectra.select(shown)))
                : groups(spectra.samples(), column).stream()
                        .map(group -> new Layer.Overlay(
                                group.name(),
                                group.ink(),
                                spectra.select(Arrays.stream(shown)
                                        .filter(sample -> group.samples()
                                                .contains(spectra.samples().name(sample)))
                                        .toArray())))
                        .filter(overlay -> overlay.spectra().size() > 0)
                        .map(Layer.class::cast)
                        .toList();
    }

    public static List<Selection.Group> groups(Samples samples, String column) {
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
        Map<String, Integer> groupOf = new HashMap<>();
        IntStream.range(0, groups)
                .forEach(group -> membersOf(values, group, groups).forEach(value -> groupOf.put(value, group)));
        List<Set<String>> names =
                Stream.<Set<String>>generate(HashSet::new).limit(groups + 1L).toList();
        for (int sample = 0; sample < samples.size(); sample++) {
            names.get(groupOf.getOrDefault(valueOf(samples, sample, column), groups))
                    .add(samples.name(sample));
        }
        List<Selection.Group> found = new ArrayList<>();
        for (int group = 0; group <= groups; group++) {
            boolean missing = group == groups;
            List<String> members = missing ? List.of() : membersOf(values, group, groups);
            Set<String> chosen = names.get(group);
            if (!chosen.isEmpty()) {
                String name = missing
                        ? "No " + column
                        : members.size() == 1
                                ? members.get(0)
                                : members.get(0) + " to " + members.get(members.size() - 1);
                Ink ink = missing ? Ink.MUTED : ranged ? Ink.ramp(group / (groups - 1.0)) : Ink.category(group, groups);
                found.add(new Selection.Group(name, ink, chosen));
            }
        }
        return found;
    }

    private static List<String> membersOf(List<String> values, int group, int groups) {
        return values.subList(group * values.size() / groups, (group + 1) * values.size() / groups);
    }

    private static String valueOf(Samples samples, int sample, String column) {
        if (column.equals(Table.SAMPLE)) {
            return samples.name(sample);
        }
        return column.equals(Samples.TYPE) && !samples.isBlank(sample) ? "ambient" : samples.value(sample, column);
    }
}
