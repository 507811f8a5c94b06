package org.aeroir.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.aeroir.numeric.Statistics;

/** Times of repeated work, in seconds. */
final class Timings {
    private final List<Double> seconds = new ArrayList<>();

    static double of(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    static Timings repeated(int times, Runnable work) {
        Timings timings = new Timings();
        IntStream.range(0, times).forEach(time -> timings.add(of(work)));
        return timings;
    }

    void add(double time) {
        seconds.add(time);
    }

    double first() {
        return seconds.get(0);
    }

    double percentile(double percent) {
        return Statistics.percentile(
                seconds.stream().mapToDouble(Double::doubleValue).toArray(), percent);
    }
}
