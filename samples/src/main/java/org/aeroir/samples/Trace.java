package org.aeroir.samples;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.aeroir.spectra.Wavenumbers;

/** A simulated spectrum while it is built up, on the grid of the IMPROVE network's spectrometer. */
final class Trace {
    private static final int POINTS = 2784;
    private static final long HIGHEST_MILLIONTHS = 3_998_423_206L;
    private static final long STEP_MILLIONTHS = 1_285_667;

    static final Wavenumbers AXIS = Wavenumbers.of(IntStream.range(0, POINTS)
            .mapToDouble(i -> (HIGHEST_MILLIONTHS - STEP_MILLIONTHS * (POINTS - 1 - i)) / 1e6)
            .toArray());

    private static final double REACH_IN_SIGMAS = 5.5;

    private final double[] absorbance = new double[POINTS];

    void addGaussian(double centre, double sigma, double height) {
        int end = AXIS.firstAbove(centre + REACH_IN_SIGMAS * sigma);
        for (int i = AXIS.firstAbove(centre - REACH_IN_SIGMAS * sigma); i < end && height != 0; i++) {
            double distance = (AXIS.get(i) - centre) / sigma;
            absorbance[i] += height * StrictMath.exp(-distance * distance / 2);
        }
    }

    /** Adds a function of wavenumber, which is called in ascending order. */
    void add(DoubleUnaryOperator curve) {
        for (int i = 0; i < POINTS; i++) {
            absorbance[i] += curve.applyAsDouble(AXIS.get(i));
        }
    }

    void add(Trace other, double scale) {
        for (int i = 0; i < POINTS; i++) {
            absorbance[i] += scale * other.absorbance[i];
        }
    }

    /** To the seven decimals that the instrument exports. */
    double[] exported() {
        return Arrays.stream(absorbance)
                .map(value -> Math.rint(value * 1e7) / 1e7 + 0.0)
                .toArray();
    }
}
