package org.aeroir.support;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aeroir.InputException;
import org.aeroir.plugin.RunContext;
import org.aeroir.plugin.SampleList;
import org.aeroir.spectra.Spectra;
import org.aeroir.text.Words;
import org.jspecify.annotations.Nullable;

/** Chooses some of a set's spectra. */
public final class Subsets {
    private static final double GOLDEN_RATIO = 0.6180339887498949;

    private Subsets() {}

    /** The places of at most so many items: one from each equal stretch, at a varying offset so that no cycle of sites is met in step. */
    public static int[] spread(int count, int most) {
        int chosen = Math.min(count, most);
        return IntStream.range(0, chosen)
                .map(i -> {
                    int from = (int) ((long) i * count / chosen);
                    int to = (int) ((i + 1L) * count / chosen);
                    return from + (int) (i * GOLDEN_RATIO % 1 * (to - from));
                })
                .toArray();
    }

    public static Spectra spread(Spectra all, int most) {
        return all.size() <= most ? all : all.select(spread(all.size(), most));
    }

    public static <T> List<T> spread(List<T> all, int most) {
        return Arrays.stream(spread(all.size(), most)).mapToObj(all::get).toList();
    }

    /** The places of at most so many items: the first of each equal stretch. */
    public static int[] evenly(int count, int most) {
        int chosen = Math.min(count, most);
        return IntStream.range(0, chosen)
                .map(i -> (int) ((long) i * count / chosen))
                .toArray();
    }

    /** Those that are not marked as excluded. */
    public static Spectra included(Spectra all) {
        return all.filter(sample -> !all.samples().isExcluded(sample));
    }

    /** Those that the parameter {@code samples} lists, or all if it is not given. */
    public static Spectra listed(Spectra all, @Nullable SampleList list, RunContext context) {
        return list == null ? all : named(all, context.names(list), "samples");
    }

    /** What a title must add to say that it shows a spread subset; empty if it shows all. */
    public static String stated(int shown, int count) {
        return shown >= count ? "" : " (" + shown + " of " + count + " shown, evenly chosen)";
    }

    /** In the order of the names, which the parameter {@code key} gave. */
    public static Spectra named(Spectra all, List<String> names, String key) {
        List<String> unknown = names.stream()
                .distinct()
                .filter(name -> all.samples().indexOf(name) < 0)
                .toList();
        if (!unknown.isEmpty()) {
            throw new InputException("\"" + key + "\" lists " + Words.someOf(unknown)
                    + ", for which there is no spectrum or only an excluded one. The spectra are named "
                    + Words.someOf(all.samples().names()) + ".");
        }
        return all.select(
                names.stream().distinct().mapToInt(all.samples()::indexOf).toArray());
    }
}
