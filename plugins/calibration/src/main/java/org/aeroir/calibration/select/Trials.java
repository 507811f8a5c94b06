package org.aeroir.calibration.select;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.aeroir.Progress;
import org.aeroir.numeric.Matrices;
import org.aeroir.numeric.Ranks;
import org.aeroir.numeric.pls.Algorithm;
import org.aeroir.numeric.pls.Pls;

/** Cross-validates sets of wavenumbers on one training set. The errors only compare them: they are too low, as the sets were found on these very samples. */
final class Trials {
    static final int FEWEST_POINTS = 2;

    private static final int INNER_FOLDS = 5;

    /** A set of points with its best number of components, and the squared error there. */
    @SuppressWarnings("ArrayRecordComponent")
    record Trial(int[] points, Pls pls, int components, double error) {}

    final double[][] x;
    final double[] y;
    final Progress progress;

    private final int[] folds;
    private final int mostComponents;

    Trials(double[][] x, double[] y, int[] outerFolds, int mostComponents, Progress progress) {
        this.x = x;
        this.y = y;
        this.mostComponents = mostComponents;
        this.progress = progress;
        int[] distinct = Arrays.stream(outerFolds).distinct().sorted().toArray();
        folds = IntStream.range(0, y.length)
                .map(i -> (distinct.length == 1 ? i : Arrays.binarySearch(distinct, outerFolds[i])) % INNER_FOLDS)
                .toArray();
    }

    int[] allPoints() {
        return IntStream.range(0, x[0].length).toArray();
    }

    int[] allRows() {
        return IntStream.range(0, y.length).toArray();
    }

    Pls pls(int[] points, Algorithm algorithm) {
        return new Pls(Matrices.columns(x, points), new double[][] {y}, algorithm, progress);
    }

    Trial of(int[] points) {
        Pls pls = pls(points, Algorithm.AUTO);
        double[][] predicted = pls.crossValidate(folds, Math.min(mostComponents, points.length))[0];
        double[] errors = Arrays.stream(predicted)
                .mapToDouble(own -> Matrices.squaredDistance(own, y))
                .toArray();
        int best = Ranks.ofLeast(errors);
        return new Trial(points, pls, best + 1, errors[best]);
    }

    /** The candidate with the lowest error; all points if none has enough. */
    int[] best(List<int[]> candidates) {
        return candidates.stream()
                .filter(points -> points.length >= FEWEST_POINTS)
                .map(this::of)
                .min(Comparator.comparingDouble(Trial::error))
                .map(Trial::points)
                .orElseGet(this::allPoints);
    }

    /** The {@code count} points with the highest merit, ascending. */
    static int[] strongest(int[] points, double[] merit, int count) {
        return Arrays.stream(Ranks.descending(merit))
                .limit(Math.max(FEWEST_POINTS, count))
                .map(i -> points[i])
                .sorted()
                .toArray();
    }
}
