package org.aeroir.calibration;

import java.util.List;
import org.aeroir.Progress;
import org.aeroir.numeric.Matrices;
import org.aeroir.numeric.Parallel;
import org.aeroir.spectra.Spectra;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * All that predicting one variable needs. The arrays are never changed.
 *
 * @param deviation the root of the calibration's squared error over N − k − 1
 * @param meanQ of the calibration samples
 * @param lowest of their reference values, as is {@code highest}
 */
@SuppressWarnings("ArrayRecordComponent")
public record VariableModel(
        String name,
        double[] meanSpectrum,
        double meanResponse,
        List<Component> components,
        int calibrationSize,
        double deviation,
        double meanQ,
        double lowest,
        double highest) {
    /** One latent variable. A centred spectrum's product with the direction is its score. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Component(double[] direction, double[] loadings, double yLoading, double scoreSquares) {}

    /**
     * One sample's prediction, with its interval and its distances from the calibration set.
     *
     * @param q the squared length of what the components leave of the spectrum
     */
    public record Prediction(
            String sample,
            String variable,
            double value,
            double lower,
            double upper,
            double leverage,
            double t2,
            double q) {}

    /** The interval is ± t·s·√(1 + h). */
    List<Prediction> predict(Spectra spectra, double confidence, Progress progress) {
        double halfWidth = deviation
                * new TDistribution(null, calibrationSize - components.size() - 1)
                        .inverseCumulativeProbability((1 + confidence) / 2);
        return Parallel.map(spectra.size(), "Predicting", progress, sample -> {
            double[] centred = spectra.absorbance(sample);
            Matrices.add(centred, -1, meanSpectrum);
            double[] residual = centred.clone();
            double value = meanResponse;
            double leverage = 0;
            for (Component component : components) {
                double score = Matrices.dot(centred, component.direction());
                value += score * component.yLoading();
                leverage += score * score / component.scoreSquares();
                Matrices.add(residual, -score, component.loadings());
            }
            double margin = halfWidth * Math.sqrt(1 + leverage);
            return new Prediction(
                    spectra.samples().name(sample),
                    name,
                    value,
                    value - margin,
                    value + margin,
                    leverage,
                    (calibrationSize - 1) * leverage,
                    Matrices.dot(residual, residual));
        });
    }
}
