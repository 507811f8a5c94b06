package org.aeroir.calibration.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.aeroir.numeric.Matrices;
import org.aeroir.numeric.Statistics;

/** Backward Monte Carlo elimination of unimportant variables: drops the points whose coefficients are least steady over random subsets, again and again, and keeps the best pass. */
final class Bmcuve {
    private static final double SUBSET_SHARE = 0.8;
    private static final int LAST_PASS = 20;

    private Bmcuve() {}

    static int[] choose(Trials trials, int subsets, double dropShare, int seed) {
        Random random = new Random(seed);
        Trials.Trial pass = trials.of(trials.allPoints());
        Trials.Trial best = pass;
        while (pass.points().length > LAST_PASS) {
            int count = pass.points().length;
            pass = trials.of(Trials.strongest(
                    pass.points(), steadiness(pass, trials.y.length, subsets, random), Math.min(count - 1, (int)
                            (count * (1 - dropShare)))));
            best = pass.error() <= best.error() ? pass : best;
        }
        return best.points();
    }

    /** |mean / deviation| of each coefficient. */
    private static double[] steadiness(Trials.Trial pass, int rows, int subsets, Random random) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, rows).boxed().toList());
        double[][] coefficients = new double[subsets][];
        for (int subset = 0; subset < subsets; subset++) {
            Collections.shuffle(order, random);
            coefficients[subset] = pass.pls()
                    .coefficients(
                            order.stream()
                                    .limit(Math.max(2, (long) (SUBSET_SHARE * rows)))
                                    .mapToInt(row -> row)
                                    .sorted()
                                    .toArray(),
                            pass.components());
        }
        return Arrays.stream(Matrices.transpose(coefficients))
                .mapToDouble(own ->
                        Math.abs(Statistics.mean(own)) / Math.max(Double.MIN_NORMAL, Statistics.standardDeviation(own)))
                .toArray();
    }
}
