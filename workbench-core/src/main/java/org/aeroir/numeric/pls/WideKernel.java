package org.aeroir.numeric.pls;

import static org.aeroir.numeric.Matrices.combine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aeroir.Progress;
import org.aeroir.numeric.Matrices;

/** PLS from XXᵀ, which is formed once and serves every fold. It suits spectra with more points than there are samples. */
final class WideKernel {
    /** Below this share of the trace of XXᵀ, a product with it is rounding error. */
    private static final double EXHAUSTED = 1e-14;

    /** Below this share of Y, its residual is. */
    private static final double FITTED = 1e-13;

    private final double[][] gram;
    private final double trace;

    WideKernel(double[][] x, Progress progress) {
        gram = Matrices.gram(x, progress);
        trace = IntStream.range(0, x.length).mapToDouble(i -> gram[i][i]).sum();
    }

    /**
     * Fills a regression with components, and returns each one's weights as a mix u of the training rows: w = Xᵀu. As u sums
     * to zero, X needs no centring on those rows.
     */
    List<double[]> fit(Regression regression, int[] training, int count, Runnable checkpoint) {
        double[][] rows = Matrices.select(gram, training);
        double[][] residuals = regression.residuals();
        double leastResidual = FITTED * Matrices.norm(residuals);
        List<double[]> mixes = new ArrayList<>();
        while (mixes.size() < count && Matrices.norm(residuals) > leastResidual) {
            checkpoint.run();
            double[][] products = Arrays.stream(residuals)
                    .map(residual -> combine(rows, residual))
                    .toArray(double[][]::new);
            double[] responses = Directions.leadingMix(
                    residuals,
                    Arrays.stream(products)
                            .map(product -> Matrices.select(product, training))
                            .toArray(double[][]::new));
            double[] mix = combine(residuals, responses);
            if (!regression.include(combine(products, responses), EXHAUSTED * trace * Matrices.norm(mix))) {
                break;
            }
            mixes.add(mix);
        }
        return mixes;
    }
}
