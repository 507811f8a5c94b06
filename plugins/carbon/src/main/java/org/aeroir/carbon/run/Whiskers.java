package org.aeroir.carbon.run;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aeroir.figure.Series;

/** Intervals as one broken line. */
final class Whiskers {
    private Whiskers() {}

    static Series of(double[] x, double[] lower, double[] upper) {
        return Series.of(
                Arrays.stream(x).flatMap(at -> DoubleStream.of(at, at, at)).toArray(),
                IntStream.range(0, x.length)
                        .boxed()
                        .flatMapToDouble(i -> DoubleStream.of(lower[i], upper[i], Double.NaN))
                        .toArray());
    }
}
