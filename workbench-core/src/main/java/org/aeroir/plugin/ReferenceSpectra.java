package org.aeroir.plugin;

import static java.util.Objects.requireNonNull;

import org.aeroir.spectra.Spectra;
import org.jspecify.annotations.Nullable;

/**
 * A step's parameter that gives other spectra, such as a blank. The runner reads them before a package runs, and a saved model holds their values.
 *
 * @param source where they are to be read from, or null once they have been
 */
public record ReferenceSpectra(
        @Nullable SpectraSource source, @Nullable Spectra loaded) {
    /** Spectra that are in memory already. */
    public static ReferenceSpectra of(Spectra spectra) {
        return new ReferenceSpectra(null, spectra);
    }

    /** The spectra, which have been read by the time a step is applied. */
    public Spectra spectra() {
        return requireNonNull(loaded, "The reference spectra have not been read");
    }
}
