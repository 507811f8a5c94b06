package org.aeroir.plugin;

import org.aeroir.spectra.Spectra;

/**
 * A transformation of spectra, such as a baseline correction. A list of steps is a {@link Recipe}.
 *
 * <p>A spectrum's result must not depend on the other spectra, because a calibration applies its recipe before it makes
 * its sets and folds.
 *
 * @param <P> a record whose components are each declared with {@link Parameter}
 */
public interface SpectralStep<P extends Record> extends Service {
    Class<P> parameterType();

    /** Transforms the spectra. One that cannot be transformed is reported to the context and left out. */
    Spectra apply(Spectra spectra, P parameters, Feedback feedback);

    /** The step with these parameters in a few words, for a table of models. */
    default String describe(P parameters) {
        return label();
    }
}
