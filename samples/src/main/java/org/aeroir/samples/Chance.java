package org.aeroir.samples;

import java.util.Random;
import java.util.SplittableRandom;

/** Random draws that are the same on every JDK. Each purpose has its own stream, so that adding one moves no other. */
final class Chance {
    private final Random random;

    Chance(long seed, String purpose) {
        // Random's first draws follow its seed closely, so the seed is scrambled.
        random = new Random(new SplittableRandom(seed * 0x9E3779B97F4A7C15L + purpose.hashCode()).nextLong());
    }

    double normal(double deviation) {
        return deviation * random.nextGaussian();
    }

    /** A log-normal factor whose median is 1. */
    double factor(double logDeviation) {
        return StrictMath.exp(normal(logDeviation));
    }

    double uniform() {
        return random.nextDouble();
    }
}
