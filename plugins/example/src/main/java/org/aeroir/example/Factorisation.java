package org.aeroir.example;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.aeroir.Progress;

/**
 * Non-negative matrix factorisation: each row of X as a sum of a few profiles, by least squares with no negative
 * amount or profile. It is the coordinate descent of Cichocki and Phan (2009), from a random start.
 */
final class Factorisation {
    private final double[][] x;
    /** A row for each factor, and a column for each row of X. */
    private final double[][] amounts;
    /** A row for each factor, and a column for each column of X. */
    private final double[][] profiles;

    private boolean converged;

    private Factorisation(double[][] x, int factors) {
        this.x = x;
        amounts = new double[factors][x.length];
        profiles = new double[factors][x[0].length];
    }

    /**
     * Each profile peaks at 1, and the factor that contributes most comes first. A factor that is not needed may be zero.
     *
     * @param tolerance the fit stops when an iteration lowers the squared residual by less than this share of it
     */
    static Factorisation of(
            double[][] x, int factors, int maxIterations, double tolerance, long seed, Progress progress) {
        Factorisation fit = new Factorisation(x, factors);
        Random random = new Random(seed);
        for (double[] profile : fit.profiles) {
            Arrays.setAll(profile, point -> random.nextDouble());
        }
        double before = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < maxIterations && !fit.converged; iteration++) {
            progress.advance("Fitting factors", (double) iteration / maxIterations);
            fit.iterate(progress.silent());
            double after = Arrays.stream(fit.squaredResiduals()).sum();
            fit.converged = before - after <= tolerance * after;
            before = after;
        }
        fit.normalise();
        return fit;
    }

    double[] amounts(int factor) {
        return amounts[factor].clone();
    }

    double[] profile(int factor) {
        return profiles[factor].clone();
    }

    boolean converged() {
        return converged;
    }

    /** The sum of squares that the factors leave in each row of X. */
    double[] squaredResiduals() {
        return IntStream.range(0, x.length)
                .mapToDouble(row -> {
                    double[] residual = x[row].clone();
                    for (int factor = 0; factor < profiles.length; factor++) {
                        add(residual, -amounts[factor][row], profiles[factor]);
                    }
                    return dot(residual, residual);
                })
                .toArray();
    }

    private void iterate(Progress progress) {
        for (int factor = 0; factor < profiles.length; factor++) {
            progress.advance("", 0);
            double[] profile = profiles[factor];
            improve(
                    amounts,
                    profiles,
                    factor,
                    Arrays.stream(x).mapToDouble(row -> dot(row, profile)).toArray());
        }
        for (int factor = 0; factor < profiles.length; factor++) {
            progress.advance("", 0);
            double[] projection = new double[x[0].length];
            for (int row = 0; row < x.length; row++) {
                add(projection, amounts[factor][row], x[row]);
            }
            improve(profiles, amounts, factor, projection);
        }
    }

    /** The exact best of one factor's row in {@code free}, given X's projection on its row in {@code held}. */
    private static void improve(double[][] free, double[][] held, int factor, double[] projection) {
        double weight = dot(held[factor], held[factor]);
        if (weight == 0) {
            return;
        }
        for (int other = 0; other < free.length; other++) {
            if (other != factor) {
                add(projection, -dot(held[factor], held[other]), free[other]);
            }
        }
        Arrays.setAll(free[factor], i -> Math.max(0, projection[i] / weight));
    }

    /** The fit leaves the factors' scale and order open. */
    private void normalise() {
        for (int factor = 0; factor < profiles.length; factor++) {
            double[] profile = profiles[factor];
            double[] amount = amounts[factor];
            double peak =
                    dot(amount, amount) == 0 ? 0 : Arrays.stream(profile).max().orElseThrow();
            Arrays.setAll(profile, i -> peak == 0 ? 0 : profile[i] / peak);
            Arrays.setAll(amount, i -> amount[i] * peak);
        }
        List<double[][]> ordered = IntStream.range(0, profiles.length)
                .mapToObj(factor -> new double[][] {amounts[factor], profiles[factor]})
                .sorted(Comparator.comparingDouble(pair -> -dot(pair[0], pair[0]) * dot(pair[1], pair[1])))
                .toList();
        Arrays.setAll(amounts, factor -> ordered.get(factor)[0]);
        Arrays.setAll(profiles, factor -> ordered.get(factor)[1]);
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    private static void add(double[] sum, double scale, double[] term) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += scale * term[i];
        }
    }
}
