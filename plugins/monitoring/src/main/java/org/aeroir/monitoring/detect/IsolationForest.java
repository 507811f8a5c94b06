package org.aeroir.monitoring.detect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;

/** Random cuts isolate an odd point sooner (Liu et al., 2008). The score is from 0 to 1, and near 0.5 for a usual point. */
final class IsolationForest implements Novelty {
    private static final int MOST_POINTS = 256;
    private static final double EULER = 0.5772156649015329;

    private interface Tree {
        double depthOf(double[] point);
    }

    private final List<Tree> trees = new ArrayList<>();
    private final double usualDepth;

    IsolationForest(double[][] points, int count, long seed) {
        Random random = new Random(seed);
        int size = Math.min(MOST_POINTS, points.length);
        int deepest = Integer.SIZE - Integer.numberOfLeadingZeros(size - 1);
        List<double[]> shuffled = new ArrayList<>(List.of(points));
        for (int tree = 0; tree < count; tree++) {
            Collections.shuffle(shuffled, random);
            trees.add(grow(shuffled.subList(0, size), 0, deepest, random));
        }
        usualDepth = searchDepth(size);
    }

    @Override
    public double score(double[] point) {
        double depths = 0;
        for (Tree tree : trees) {
            depths += tree.depthOf(point);
        }
        return StrictMath.pow(2, -depths / trees.size() / usualDepth);
    }

    private static Tree grow(List<double[]> points, int depth, int deepest, Random random) {
        int features = points.size() < 2 || depth == deepest ? 0 : points.get(0).length;
        int first = features == 0 ? 0 : random.nextInt(features);
        for (int tried = 0; tried < features; tried++) {
            int feature = (first + tried) % features;
            double least = Double.POSITIVE_INFINITY;
            double greatest = Double.NEGATIVE_INFINITY;
            for (double[] point : points) {
                least = Math.min(least, point[feature]);
                greatest = Math.max(greatest, point[feature]);
            }
            if (least < greatest) {
                return split(
                        points,
                        feature,
                        least + random.nextDouble() * (greatest - least),
                        part -> grow(part, depth + 1, deepest, random));
            }
        }
        double expected = depth + searchDepth(points.size());
        return point -> expected;
    }

    private static Tree split(List<double[]> points, int feature, double cut, Function<List<double[]>, Tree> grow) {
        List<double[]> lower = new ArrayList<>();
        List<double[]> upper = new ArrayList<>();
        points.forEach(point -> (point[feature] <= cut ? lower : upper).add(point));
        Tree below = grow.apply(lower);
        Tree above = grow.apply(upper);
        return point -> (point[feature] <= cut ? below : above).depthOf(point);
    }

    /** The mean depth of a failed search in a binary tree of so many points. */
    private static double searchDepth(int points) {
        return points < 2
                ? 0
                : points == 2 ? 1 : 2 * (StrictMath.log(points - 1.0) + EULER) - 2.0 * (points - 1) / points;
    }
}
