package org.aeroir.support;

import java.util.List;
import org.aeroir.InputException;
import org.aeroir.spectra.Spectra;
import org.aeroir.text.Words;

/** Chooses spectra by name. */
public final class Subsets {
    private Subsets() {}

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
