package org.aeroir.plugin;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A parameter that lists samples, by name or in a file. Read it with {@link RunContext#names}.
 *
 * @param names empty if the list is in a file
 */
public record SampleList(List<String> names, @Nullable FileSource file) {
    public SampleList {
        names = List.copyOf(names);
    }
}
