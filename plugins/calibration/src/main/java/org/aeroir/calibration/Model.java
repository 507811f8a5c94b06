package org.aeroir.calibration;

import java.util.ArrayList;
import java.util.List;
import org.aeroir.numeric.Statistics;
import org.aeroir.plugin.Feedback;
import org.aeroir.plugin.Recipe;
import org.aeroir.spectra.Spectra;
import org.aeroir.spectra.Wavenumbers;
import org.aeroir.text.Numbers;

/**
 * A saved calibration, which predicts from raw spectra.
 *
 * @param input the axis on which the steps were run
 * @param wavenumbers those that the variables use, after the steps
 * @param unit empty if none was given
 * @param simulated whether it was calibrated on simulated spectra
 */
public record Model(
        Wavenumbers input,
        Recipe steps,
        Wavenumbers wavenumbers,
        String unit,
        boolean simulated,
        List<VariableModel> variables) {
    /** A median Q this many times the calibration's mean is no scatter, but another kind of spectrum. */
    private static final double FOREIGN_Q = 100;

    /** By variable, then by sample. A spectrum that cannot be predicted is reported and left out. */
    public List<VariableModel.Prediction> predict(Spectra raw, double confidence, Feedback feedback) {
        Spectra spectra = Predictors.at(
                        steps.apply(
                                new Regridding(raw.wavenumbers(), input).apply(raw, wavenumbers, feedback), feedback),
                        wavenumbers,
                        feedback)
                .used();
        if (simulated && !raw.samples().isSimulated()) {
            feedback.warn(
                    "The model was calibrated on simulated spectra. Its predictions say nothing about real filters.");
        }
        List<VariableModel.Prediction> all = new ArrayList<>();
        for (VariableModel variable : variables) {
            List<VariableModel.Prediction> predictions = variable.predict(spectra, confidence, feedback.progress());
            double ratio = Statistics.median(predictions.stream()
                            .mapToDouble(VariableModel.Prediction::q)
                            .toArray())
                    / variable.meanQ();
            if (ratio > FOREIGN_Q && Double.isFinite(ratio)) {
                feedback.warn(
                        variable.name() + ": Most of these spectra are unlike the calibration's: their median Q is "
                                + Numbers.significant(ratio, 2)
                                + " times its mean. Check that they are of the same kind, and were treated alike.");
            }
            all.addAll(predictions);
        }
        return all;
    }
}
