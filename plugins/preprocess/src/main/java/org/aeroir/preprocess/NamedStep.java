package org.aeroir.preprocess;

import java.util.function.UnaryOperator;
import org.aeroir.plugin.Feedback;
import org.aeroir.plugin.SpectralStep;
import org.aeroir.spectra.Spectra;
import org.aeroir.support.EachSpectrum;

/** A step that is given its names, so that its class holds only the method. */
public abstract class NamedStep<P extends Record> implements SpectralStep<P> {
    private final String id;
    private final String label;
    private final String description;
    private final Class<P> parameterType;

    protected NamedStep(String id, String label, Class<P> parameterType, String description) {
        this.id = id;
        this.label = label;
        this.parameterType = parameterType;
        this.description = description;
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final String label() {
        return label;
    }

    @Override
    public final String description() {
        return description;
    }

    @Override
    public final Class<P> parameterType() {
        return parameterType;
    }

    /** Transforms each spectrum's values, on the same axis. */
    protected final Spectra each(Spectra spectra, Feedback feedback, UnaryOperator<double[]> transform) {
        return EachSpectrum.map(
                spectra, spectra.wavenumbers(), label, feedback, sample -> transform.apply(spectra.absorbance(sample)));
    }
}
