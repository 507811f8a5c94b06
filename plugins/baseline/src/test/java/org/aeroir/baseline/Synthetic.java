package org.aeroir.baseline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aeroir.spectra.Samples;
import org.aeroir.spectra.Spectra;
import org.aeroir.spectra.Wavenumbers;

/** Simulated spectra for tests: a curved background, a few bands, a dip that moves W1, and noise. */
public final class Synthetic {
    private Synthetic() {}

    public static Wavenumbers even(double lowest, double highest, double step) {
        return Wavenumbers.of(IntStream.rangeClosed(0, (int) ((highest - lowest) / step))
                .mapToDouble(i -> lowest + i * step)
                .toArray());
    }

    public static Wavenumbers uneven(long seed) {
        Random random = new Random(seed);
        return Wavenumbers.of(DoubleStream.iterate(1400, x -> x < 4010, x -> x + x / 1000 * (0.5 + random.nextDouble()))
                .map(x -> Math.rint(1e4 * x) / 1e4)
                .toArray());
    }

    public static Spectra spectra(Wavenumbers axis, int count) {
        Random random = new Random(count);
        List<double[]> rows = new ArrayList<>();
        for (int sample = 0; sample < count; sample++) {
            double load = 0.5 + random.nextDouble();
            double dip = sample % 2 * 0.004;
            rows.add(Arrays.stream(axis.toArray())
                    .map(x -> 0.2 * load * Math.pow(x / 4000, 2)
                            + 0.001 * Math.sin(load * x / 200)
                            + 2e-5 * random.nextGaussian()
                            + load
                                    * (band(x, 3150, 170, 0.04)
                                            + band(x, 2920, 15, 0.01)
                                            + band(x, 1700, 45, 0.03)
                                            + band(x, 1430, 45, 0.03))
                            - band(x, 3560, 90, dip))
                    .toArray());
        }
        return Spectra.of(
                axis,
                Samples.named(IntStream.range(0, count)
                        .mapToObj(sample -> "S" + sample)
                        .toList()),
                rows);
    }

    public static double band(double x, double centre, double sigma, double height) {
        return height * Math.exp(-Math.pow((x - centre) / sigma, 2) / 2);
    }
}
