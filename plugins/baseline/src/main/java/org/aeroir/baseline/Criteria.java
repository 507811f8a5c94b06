package org.aeroir.baseline;

/**
 * The metrics of one segment at one EDF, over all samples, as in Figure 4 of Kuzmiakova et al. (2016). A value is NaN if
 * there are no samples of its kind.
 *
 * @param medianNaf of the ambient samples, in percent, as are its 3rd and 97th percentiles
 * @param meanBlank the blanks' mean absolute absorbance
 * @param blankDeviation its standard deviation
 */
public record Criteria(
        double edf,
        double medianActualEdf,
        double medianNaf,
        double lowNaf,
        double highNaf,
        double meanBlank,
        double blankDeviation) {}
