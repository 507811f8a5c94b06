package org.aeroir.spectra;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.aeroir.InputException;
import org.jspecify.annotations.Nullable;

/** Finds samples by name. The table is made when it is first needed, which for most subsets is never. */
final class Positions {
    private final List<String> names;
    private volatile @Nullable Map<String, Integer> known;

    Positions(List<String> names) {
        this.names = names;
    }

    /** -1 if there is none of that name. */
    int of(String name) {
        return table().getOrDefault(name, -1);
    }

    /** Fails if a name appears twice. */
    Positions checked() {
        table();
        return this;
    }

    private Map<String, Integer> table() {
        Map<String, Integer> table = known;
        if (table == null) {
            table = new HashMap<>(4 * names.size() / 3 + 1);
            for (String name : names) {
                if (table.put(name, table.size()) != null) {
                    throw new InputException(
                            "The sample \"" + name + "\" appears twice. Give each sample its own name.");
                }
            }
            known = table;
        }
        return table;
    }
}
