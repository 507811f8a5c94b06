package org.aeroir.preprocess;

import static org.aeroir.preprocess.Stepping.apply;
import static org.aeroir.preprocess.Stepping.band;
import static org.aeroir.preprocess.Stepping.spectra;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aeroir.numeric.Matrices;
import org.aeroir.parameter.Kind;
import org.aeroir.preprocess.baseline.Wavelet;
import org.aeroir.spectra.Range;
import org.aeroir.spectra.Samples;
import org.aeroir.spectra.Spectra;
import org.aeroir.testing.Outside;
import org.aeroir.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BaselinesTest {
    @TempDir
    Path folder;

    private final Random random = new Random(7);

    @ParameterizedTest
    @CsvSource({"8192,9", "1001,5", "7,3"})
    void everyWaveletEqualsPyWavelets(int points, int levels) {
        Spectra noise = spectra(points, x -> random.nextGaussian());
        List<String> names =
                Arrays.stream(Wavelet.values()).map(Kind.Choice::id).toList();
        double[] expected = python(noise, """
            for name in sys.argv[3].split():
                c = pywt.wavedec(y, name, 'symmetric', int(sys.argv[2]))
                print(*pywt.waverec([0 * c[0]] + c[1:], name, 'symmetric')[:len(y)])
            """, levels, String.join(" ", names));
        assertThat(names.stream()
                        .flatMapToDouble(name -> Arrays.stream(
                                apply(noise, "'wavelet-baseline', 'wavelet': '" + name + "', 'levels': " + levels)
                                        .absorbance(0)))
                        .toArray())
                .containsExactly(expected, within(1e-9));
    }

    @Test
    void theWaveletBaselineIsLinear() {
        Spectra parts = spectra(999, x -> random.nextGaussian(), x -> band(x, 2000, 5));
        double[] sum = Matrices.combine(TestFiles.rows(parts).toArray(double[][]::new), new double[] {2, -30});
        assertThat(apply(
                                Spectra.of(parts.wavenumbers(), Samples.named(List.of("Sum")), List.of(sum)),
                                "'wavelet-baseline'")
                        .absorbance(0))
                .containsExactly(
                        Matrices.combine(
                                TestFiles.rows(apply(parts, "'wavelet-baseline'"))
                                        .toArray(double[][]::new),
                                new double[] {2, -30}),
                        within(1e-12));
    }

    @Test
    void arPlsAndTheRubberBandEqualSciPy() {
        Spectra spectrum =
                spectra(800, x -> Math.pow(x / 1000 - 1.7, 2) + band(x, 1500, 20) + 0.01 * random.nextGaussian());
        assertThat(apply(spectrum, "'arpls-baseline', 'stiffness': 5").absorbance(0))
                .containsExactly(python(spectrum, """
            D = np.diff(np.eye(len(y)), 2, axis=0)
            P, w = 1e5 * D.T @ D, np.ones(len(y))
            for _ in range(200):
                d = y - scipy.linalg.solve(np.diag(w) + P, w * y)
                m, s = d[d < 0].mean(), d[d < 0].std(ddof=1)
                w, old = scipy.special.expit(-2 * (d - (2 * s - m)) / s), w
                if np.linalg.norm(w - old) < 1e-3 * np.linalg.norm(old): break
            print(*d)
            """), within(1e-7));
        assertThat(apply(spectrum, "'rubber-band-baseline'").absorbance(0))
                .containsExactly(python(spectrum, """
            hull = scipy.spatial.ConvexHull(np.c_[x, y])
            v = np.unique(hull.simplices[hull.equations[:, 1] < 0])
            print(*(y - np.interp(x, x[v], y[v])))
            """), within(1e-12));
    }

    @Test
    void thePolynomialLeavesTheBandOnceAScaledBlankIsGone() {
        Spectra corrected = apply(
                spectra(1000, x -> 0.7 * band(x, 1200, 15) + 1e-4 * x + band(x, 2200, 20)),
                "'polynomial-baseline', 'regions': [[1500, 1900], [2600, 2900]], 'blank': '0', 'blankBand': [1100, 1300]",
                spectra(1000, x -> band(x, 1200, 15)));
        assertThat(corrected.wavenumbers().range()).isEqualTo(new Range(1500, 2900));
        assertThat(corrected.absorbance(0))
                .containsExactly(
                        Arrays.stream(corrected.wavenumbers().toArray())
                                .map(x -> band(x, 2200, 20))
                                .toArray(),
                        within(1e-10));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'wavelet-baseline'",
                "'arpls-baseline'",
                "'rubber-band-baseline'",
                "'snv'",
                "'lower-resolution'",
                "'polynomial-baseline', 'regions': [1000, 2000]"
            })
    void aMissingPointStaysMissingAndSpoilsNoOther(String step) {
        double[] values = apply(spectra(300, x -> x == 1200 ? Double.NaN : 0.1 * random.nextGaussian()), step)
                .absorbance(0);
        assertThat(IntStream.range(0, 300).filter(i -> !Double.isFinite(values[i])))
                .containsExactly(100);
    }

    private double[] python(Spectra spectra, String script, Object... arguments) {
        return Outside.numbers(Outside.scipy(
                """
            import sys, warnings, numpy as np, pywt, scipy.linalg, scipy.spatial, scipy.special
            warnings.simplefilter('ignore')
            x, y = np.loadtxt(sys.argv[1], delimiter=',', skiprows=1)[::-1].T
            """ + script,
                Stream.concat(Stream.of(TestFiles.write(folder.resolve("a.csv"), spectra)), Arrays.stream(arguments))
                        .toArray()));
    }
}
