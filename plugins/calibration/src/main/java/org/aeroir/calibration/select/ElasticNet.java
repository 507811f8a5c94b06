package org.aeroir.calibration.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.aeroir.Progress;
import org.aeroir.numeric.Matrices;

/**
 * The exact path of ½‖y − Xb‖² + λ‖b‖₁ + ½ρ‖b‖² as λ falls, with each column centred and of unit length.
 *
 * <p>It follows the path from kink to kink, since coordinate descent crawls on neighbouring wavenumbers that are nearly equal.
 */
final class ElasticNet {
    private final double[][] rows;
    private final double ridge;
    private final double[] coefficients;
    private final double[] correlations;
    private final List<Integer> active = new ArrayList<>();
    /** Each active point's row of XᵀX + ρI. */
    private final List<double[]> products = new ArrayList<>();
    /** The Cholesky factor of those rows' active part. */
    private final List<double[]> factor = new ArrayList<>();

    private final boolean[] isActive;
    private double penalty;
    private int justDropped = -1;

    ElasticNet(double[][] x, double[] y, double ridge) {
        this.ridge = ridge;
        double[][] columns = Matrices.transpose(Matrices.less(x, Matrices.mean(x)));
        double least = 1e-12 * Matrices.norm(x[0]);
        Arrays.stream(columns)
                .forEach(column ->
                        Matrices.scale(column, Matrices.norm(column) > least ? 1 / Matrices.norm(column) : 0));
        rows = Matrices.transpose(columns);
        correlations = Matrices.times(columns, y);
        coefficients = new double[columns.length];
        isActive = new boolean[columns.length];
        penalty = Arrays.stream(correlations).map(Math::abs).max().orElseThrow();
    }

    /** The points in use when they first number a quarter, a half and all of {@code most}, or when the path ends. */
    List<int[]> supports(int most, Progress progress) {
        List<int[]> found = new ArrayList<>();
        int steps = 0;
        for (int size : new int[] {most / 4, most / 2, most}) {
            // The limit is far above any real path's length, and ends one that ties have caught in a circle.
            while (active.size() < Math.max(Trials.FEWEST_POINTS, size) && penalty > 0 && steps++ < 100 + 20 * most) {
                progress.advance("", 0);
                advance();
            }
            found.add(active.stream().mapToInt(point -> point).sorted().toArray());
        }
        return found;
    }

    double penalty() {
        return penalty;
    }

    double[] coefficients() {
        return coefficients.clone();
    }

    /** Lowers λ until a point enters or leaves. */
    private void advance() {
        double[] direction = solve(active.stream()
                .mapToDouble(point -> Math.signum(correlations[point]))
                .toArray());
        double[] slopes = active.isEmpty()
                ? new double[correlations.length]
                : Matrices.combine(products.toArray(double[][]::new), direction);
        double step = penalty;
        int event = -1;
        for (int point = 0; point < slopes.length; point++) {
            for (int sign = -1; sign <= 1 && !isActive[point]; sign += 2) {
                double closing = 1 - sign * slopes[point];
                double gap = Math.max(0, penalty - sign * correlations[point]);
                if (closing > 1e-12
                        && gap < step * closing
                        && !(point == justDropped && sign * correlations[point] > 0)) {
                    step = gap / closing;
                    event = point;
                }
            }
        }
        for (int a = 0; a < direction.length; a++) {
            double reach = -coefficients[active.get(a)] / direction[a];
            if (reach > 0 && reach < step) {
                step = reach;
                event = active.get(a);
            }
        }
        for (int a = 0; a < direction.length; a++) {
            coefficients[active.get(a)] += step * direction[a];
        }
        Matrices.add(correlations, -step, slopes);
        penalty -= step;
        justDropped = -1;
        if (event >= 0 && isActive[event]) {
            drop(event);
        } else if (event >= 0) {
            admit(event);
        }
    }

    private void admit(int point) {
        double[] own = Matrices.combine(
                rows, Arrays.stream(rows).mapToDouble(row -> row[point]).toArray());
        own[point] += ridge;
        isActive[point] = true;
        active.add(point);
        products.add(own);
        extendFactor();
    }

    private void drop(int point) {
        int place = active.indexOf(point);
        active.remove(place);
        products.remove(place);
        factor.subList(place, factor.size()).clear();
        extendFactor();
        isActive[point] = false;
        coefficients[point] = 0;
        justDropped = point;
    }

    private void extendFactor() {
        for (int i = factor.size(); i < active.size(); i++) {
            double[] row = new double[i + 1];
            for (int j = 0; j < i; j++) {
                row[j] = (products.get(i)[active.get(j)] - Matrices.dot(row, factor.get(j), 0, j)) / factor.get(j)[j];
            }
            row[i] = Math.sqrt(Math.max(ridge, products.get(i)[active.get(i)] - Matrices.dot(row, row, 0, i)));
            factor.add(row);
        }
    }

    private double[] solve(double[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = (values[i] - Matrices.dot(factor.get(i), values, 0, i)) / factor.get(i)[i];
        }
        for (int i = values.length - 1; i >= 0; i--) {
            values[i] /= factor.get(i)[i];
            for (int j = 0; j < i; j++) {
                values[j] -= factor.get(i)[j] * values[i];
            }
        }
        return values;
    }
}
