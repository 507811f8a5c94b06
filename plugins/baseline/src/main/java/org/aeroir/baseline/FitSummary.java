package org.aeroir.baseline;

/**
 * The numbers that describe one segment's baseline for one spectrum.
 *
 * @param edf the effective degrees of freedom that were asked for
 * @param actualEdf those that the spline has
 * @param upper the analyte region's upper bound in cm⁻¹: W1 in the first segment and W3 in the second
 * @param lower its lower bound: W2 and W4
 * @param naf the negative share of the analyte's absorbance, in percent
 * @param meanAbsolute the mean size of the corrected absorbance, which for a blank should be near zero
 * @param atLimit whether the stiffness limit held the spline above {@code edf}
 * @param boundFound false if the upper bound fell as far as it can and the absorbance below it is still negative
 */
public record FitSummary(
        double edf,
        double actualEdf,
        double upper,
        double lower,
        double naf,
        double meanAbsolute,
        boolean atLimit,
        boolean boundFound) {}
