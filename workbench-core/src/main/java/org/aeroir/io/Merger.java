package org.aeroir.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aeroir.plugin.Feedback;
import org.aeroir.spectra.Range;
import org.aeroir.spectra.Samples;
import org.aeroir.spectra.Spectra;
import org.aeroir.spectra.Wavenumbers;
import org.aeroir.text.Words;

/** Puts several sets of spectra on one axis, under distinct names. */
final class Merger {
    private Merger() {}

    static Spectra merge(List<Spectra> parts, Feedback feedback) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        Wavenumbers axis = commonAxis(parts);
        Set<String> names = new LinkedHashSet<>();
        List<String> renamed = new ArrayList<>();
        List<Supplier<double[]>> rows = new ArrayList<>();
        for (Spectra part : parts) {
            Wavenumbers own = part.wavenumbers();
            boolean same = own.equals(axis);
            if (!same) {
                feedback.warn(Words.someOf(part.samples().names()) + ": resampled linearly from " + own + " onto "
                        + axis + ". Points beyond their own range are missing.");
            }
            IntStream.range(0, part.size()).forEach(sample -> {
                String name = Words.unique(part.samples().name(sample), names::contains);
                if (!name.equals(part.samples().name(sample))) {
                    renamed.add(name);
                }
                names.add(name);
                rows.add(() -> same ? part.absorbance(sample) : own.resample(part.absorbance(sample), axis));
            });
        }
        if (!renamed.isEmpty()) {
            feedback.warn("Repeated names were kept apart as " + Words.someOf(renamed) + ".");
        }
        Samples samples = Samples.named(List.copyOf(names));
        for (String column : parts.stream()
                .flatMap(part -> part.samples().columns().stream())
                .distinct()
                .toList()) {
            samples = samples.withColumn(
                    column,
                    parts.stream()
                            .flatMap(part -> IntStream.range(0, part.size())
                                    .mapToObj(sample -> part.samples().value(sample, column)))
                            .toList());
        }
        return Spectra.onDemand(axis, samples, sample -> rows.get(sample).get());
    }

    /** The axis that most spectra have, or the finest of those, extended where others reach well beyond it. */
    private static Wavenumbers commonAxis(List<Spectra> parts) {
        Map<Wavenumbers, Integer> counts = new LinkedHashMap<>();
        parts.forEach(part -> counts.merge(part.wavenumbers(), part.size(), Integer::sum));
        List<Wavenumbers> axes = counts.keySet().stream()
                .sorted(Comparator.comparing((Wavenumbers axis) -> -counts.getOrDefault(axis, 0))
                        .thenComparing(Wavenumbers::spacing))
                .toList();
        Wavenumbers common = axes.get(0);
        for (Wavenumbers other : axes) {
            double margin = common.spacing();
            Range covered = common.range();
            DoubleStream beyond = Arrays.stream(other.toArray())
                    .filter(x -> x < covered.lower() - margin || x > covered.upper() + margin);
            common = Wavenumbers.of(DoubleStream.concat(Arrays.stream(common.toArray()), beyond)
                    .sorted()
                    .toArray());
        }
        return common;
    }
}
