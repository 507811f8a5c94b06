package org.aeroir.plugin;

import java.util.List;

/** A parameter that names spectra: files, folders or a project. Read it with {@link RunContext#spectra}. */
public record SpectraSource(List<String> locations) {
    public SpectraSource {
        locations = List.copyOf(locations);
    }
}
