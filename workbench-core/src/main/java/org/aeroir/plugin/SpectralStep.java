package org.aeroir.plugin;

import org.aeroir.spectra.Spectra;

/**
 * A transformation of spectra, such as a baseline correction. A list of steps is a recipe.
 *
 * @param <P> a record whose components are each declared with {@link Parameter}
 */
public interface SpectralStep<P extends Record> extends Service {
    Class<P> parameterType();

    /** Transforms the spectra. One that cannot be transformed is reported to the context and left out. */
    Spectra apply(Spectra spectra, P parameters, Feedback feedback);
}
