package org.aeroir.calibration;

import org.aeroir.numeric.Matrices;
import org.aeroir.spectra.Samples;

/** Observed and predicted values of some samples. The arrays are never changed. */
@SuppressWarnings("ArrayRecordComponent")
public record Outcomes(Samples samples, double[] observed, double[] predicted) {
    /** Predicted minus observed. */
    public double[] errors() {
        double[] errors = predicted.clone();
        Matrices.add(errors, -1, observed);
        return errors;
    }

    public double rootMeanSquareError() {
        return Matrices.norm(errors()) / Math.sqrt(observed.length);
    }
}
