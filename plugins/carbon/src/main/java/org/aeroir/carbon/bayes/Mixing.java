package org.aeroir.carbon.bayes;

import java.util.Arrays;
import java.util.stream.Stream;
import org.aeroir.numeric.Statistics;

/** Split R-hat and the effective sample size of one parameter, as in Stan: Geyer's initial monotone sequence on chains cut in halves. */
public record Mixing(double rhat, double effectiveSize) {
    public static final double HIGHEST_RHAT = 1.05;
    public static final double FEWEST_EFFECTIVE = 200;

    /** A parameter that never changes counts as mixed. */
    public static Mixing of(double[][] chains) {
        int length = chains[0].length / 2;
        double[][] halves = Arrays.stream(chains)
                .flatMap(chain -> Stream.of(
                        Arrays.copyOf(chain, length), Arrays.copyOfRange(chain, chain.length - length, chain.length)))
                .toArray(double[][]::new);
        double[] means = Arrays.stream(halves).mapToDouble(Statistics::mean).toArray();
        Arrays.setAll(
                halves,
                h -> Arrays.stream(halves[h]).map(value -> value - means[h]).toArray());
        double within = covariance(halves, 0) * length / (length - 1);
        double total = covariance(halves, 0) + Math.pow(Statistics.standardDeviation(means), 2);
        double count = (double) halves.length * length;
        if (total == 0) {
            return new Mixing(1, count);
        }
        double time = -1;
        double pair = Double.POSITIVE_INFINITY;
        for (int lag = 0; lag + 1 < length && pair > 0; lag += 2) {
            pair = Math.min(
                    pair,
                    2
                            - ((lag == 0 ? 0 : within - covariance(halves, lag)) + within - covariance(halves, lag + 1))
                                    / total);
            time += 2 * Math.max(0, pair);
        }
        return new Mixing(Math.sqrt(total / within), count / Math.max(1, time));
    }

    public boolean isGood() {
        return rhat < HIGHEST_RHAT && effectiveSize >= FEWEST_EFFECTIVE;
    }

    private static double covariance(double[][] centred, int lag) {
        double sum = 0;
        for (double[] chain : centred) {
            for (int i = lag; i < chain.length; i++) {
                sum += chain[i] * chain[i - lag];
            }
        }
        return sum / centred.length / centred[0].length;
    }
}
