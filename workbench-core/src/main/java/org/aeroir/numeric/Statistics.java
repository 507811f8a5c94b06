package org.aeroir.numeric;

import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** Summaries as R computes them. Each is NaN for no values. */
public final class Statistics {
    private Statistics() {}

    /** R's default quantile (type 7), for a percentage above 0 and up to 100. */
    public static double percentile(double[] values, double percent) {
        return new Percentile()
                .withEstimationType(Percentile.EstimationType.R_7)
                .evaluate(values, percent);
    }

    public static double median(double[] values) {
        return percentile(values, 50);
    }

    public static double mean(double[] values) {
        return StatUtils.mean(values);
    }
}
