package org.aeroir.run;

import org.aeroir.Progress;

/** Reports the mean progress of parts that run side by side, and then that of the last, which may be most of the time. */
final class SharedProgress {
    private final Progress whole;
    private final String activity;
    private final double[] fractions;

    SharedProgress(Progress whole, String activity, int parts) {
        this.whole = whole;
        this.activity = activity;
        fractions = new double[parts];
    }

    Progress part(int index) {
        return new Progress() {
            @Override
            public void report(String own, double fraction) {
                double mean = update(index, fraction);
                boolean alone =
                        fraction < 1 && Math.abs(mean * fractions.length - fraction - (fractions.length - 1)) < 1e-9;
                whole.report(alone ? own : activity, alone ? fraction : mean);
            }

            @Override
            public boolean isCancelled() {
                return whole.isCancelled();
            }
        };
    }

    private synchronized double update(int index, double fraction) {
        fractions[index] = fraction;
        double sum = 0;
        for (double each : fractions) {
            sum += each;
        }
        return sum / fractions.length;
    }
}
