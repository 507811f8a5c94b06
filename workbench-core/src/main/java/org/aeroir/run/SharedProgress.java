package org.aeroir.run;

import org.aeroir.Progress;

/** Reports the mean progress of parts that run side by side. */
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
            public void report(String ignored, double fraction) {
                whole.report(activity, update(index, fraction));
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
