package org.aeroir.carbon.bayes;

import java.util.List;

/**
 * One cluster's samples that have a reference value. The arrays are never changed.
 *
 * @param moles for aCH, aCOH and COOH, by number of components less one, then by sample; in µmol/cm²
 * @param fixedCarbon that of the other groups, in µmol/cm²
 * @param observed in µg/cm², as is the error
 * @param byPrediction whether the error grows with the predicted carbon, and not with the observed
 */
@SuppressWarnings("ArrayRecordComponent")
public record Evidence(
        List<double[][]> moles, double[] fixedCarbon, double[] observed, double constantError, boolean byPrediction) {
    public static final double CARBON_MASS = 12.011;
}
