package org.aeroir.preprocess.fourier;

import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** Commons Math's transform, in place on a pair of real and imaginary parts. */
final class Fourier {
    private Fourier() {}

    static int powerOfTwoFrom(int count) {
        return count <= 1 ? 1 : Integer.highestOneBit(count - 1) * 2;
    }

    static double[][] forward(double[] real) {
        double[][] parts = {real, new double[real.length]};
        FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.FORWARD);
        return parts;
    }

    static double[] inverse(double[][] parts) {
        FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.INVERSE);
        return parts[0];
    }
}
