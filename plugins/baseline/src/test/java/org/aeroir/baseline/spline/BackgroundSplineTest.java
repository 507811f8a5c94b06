package org.aeroir.baseline.spline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.aeroir.baseline.Synthetic;
import org.aeroir.io.table.CsvWriter;
import org.aeroir.spectra.Wavenumbers;
import org.aeroir.table.Table;
import org.aeroir.testing.Outside;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BackgroundSplineTest {
    @TempDir
    Path folder;

    private final Random random = new Random(7);
    private final double[] x = Synthetic.uneven(1).toArray();
    private final double[] y = Synthetic.spectra(Synthetic.uneven(1), 1).absorbance(0);
    private final boolean[] background = outside(2220, 3600);

    @Test
    void theStiffnessLimitIsRsLambdaAtItsHighestSpar() throws IOException {
        double expected = Outside.numbers(Outside.rscript(
                "-e",
                "d <- read.csv(commandArgs(TRUE)); cat(sprintf('%.17g', smooth.spline(d$x, d$y, w = d$w, spar = 1.5, all.knots = TRUE)$lambda))",
                points()))[0];
        BackgroundSpline spline = BackgroundSpline.of(x, background, 2, true);
        assertThat(spline.isAtLimit()).isTrue();
        assertThat(spline.lambda()).isCloseTo(expected, withinPercentage(1e-7));
    }

    @ParameterizedTest
    @ValueSource(doubles = {8, 20, 60})
    void equalsSciPysSplineAtTheSameLambda(double edf) throws IOException {
        BackgroundSpline spline = BackgroundSpline.of(x, background, edf, false);
        double[] expected = Outside.numbers(Outside.scipy("""
                import sys, numpy, scipy.interpolate
                x, y, w = numpy.loadtxt(sys.argv[1], delimiter=',', skiprows=1).T
                x = (x - x[0]) / (x[-1] - x[0])
                print(*(y - scipy.interpolate.make_smoothing_spline(x[w > 0], y[w > 0], lam=float(sys.argv[2]))(x)))
                """, points(), spline.lambda()));
        assertThat(corrected(spline, y)).containsExactly(expected, within(1e-7));
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 2.000001, 2.1, 4, 12, 100})
    void theEdfIsTheTraceOfTheSmoother(double edf) {
        BackgroundSpline spline = BackgroundSpline.of(x, background, edf, false);
        double trace = 0;
        for (int i = 0; i < x.length; i++) {
            double[] impulse = new double[x.length];
            impulse[i] = 1;
            trace += 1 - corrected(spline, impulse)[i];
        }
        assertThat(trace).isCloseTo(edf, within(1e-7));
        assertThat(spline.effectiveDegreesOfFreedom()).isCloseTo(edf, within(1e-7));
    }

    @Test
    void withoutTheLimitEdfTwoIsTheLeastSquaresLine() {
        SimpleRegression line = new SimpleRegression();
        IntStream.range(0, x.length).filter(i -> background[i]).forEach(i -> line.addData(x[i], y[i]));
        assertThat(corrected(BackgroundSpline.of(x, background, 2, false), y))
                .containsExactly(
                        IntStream.range(0, x.length)
                                .mapToDouble(i -> y[i] - line.predict(x[i]))
                                .toArray(),
                        within(1e-11));
    }

    @Test
    void theDotProductEqualsTheSumOfTheCorrectedPoints() {
        for (int trial = 0; trial < 50; trial++) {
            double upper = random.nextDouble(2400, 3900);
            BackgroundSpline spline =
                    BackgroundSpline.of(x, outside(2220, upper), random.nextDouble(2, 40), random.nextBoolean());
            int to = Wavenumbers.of(x).firstAtOrAbove(upper);
            int from = to - random.nextInt(12);
            assertThat(spline.correctedSum(from, to).of(y, 0))
                    .isCloseTo(Arrays.stream(corrected(spline, y), from, to).sum(), within(1e-9));
        }
    }

    private static double[] corrected(BackgroundSpline spline, double[] values) {
        double[] corrected = new double[values.length];
        spline.subtract(values, 0, corrected, 0);
        return corrected;
    }

    private boolean[] outside(double lower, double upper) {
        boolean[] flags = new boolean[x.length];
        IntStream.range(0, x.length).forEach(i -> flags[i] = x[i] <= lower || x[i] >= upper);
        return flags;
    }

    private Path points() throws IOException {
        Path file = folder.resolve("points.csv");
        CsvWriter.write(
                Table.builder()
                        .numbers("x", x)
                        .numbers("y", y)
                        .numbers(
                                "w",
                                IntStream.range(0, x.length)
                                        .mapToDouble(i -> background[i] ? 1 : 0)
                                        .toArray())
                        .build(),
                file);
        return file;
    }
}
