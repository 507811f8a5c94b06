package org.aeroir.figure.draw;

import java.util.stream.DoubleStream;
import org.aeroir.text.Numbers;

/** Round steps and their labels, the same on screen and on paper and in every locale. */
public final class Ticks {
    private Ticks() {}

    /** The least of 1, 2 and 5 times a power of ten that gives no more ticks than there is room for. */
    public static double step(double span, double room) {
        double least = span / Math.max(4, Math.min(12, room));
        double power = StrictMath.pow(10, Math.floor(StrictMath.log10(least)));
        return DoubleStream.of(1, 2, 5)
                .map(multiple -> multiple * power)
                .filter(step -> step >= least)
                .findFirst()
                .orElse(10 * power);
    }

    /** A tick's value, with as many decimals as the step has. */
    public static String label(double value, double step) {
        return Numbers.fixed(value, (int) Math.max(0, Math.min(15, Math.ceil(-StrictMath.log10(step) - 1e-9))))
                .replace('-', '−');
    }
}
