package org.aeroir;

import java.util.concurrent.CancellationException;

/** Hears how far a job is, and tells it when to stop. Called from any thread. */
public interface Progress {
    /** Ignores reports and never cancels. */
    Progress NONE = (activity, fraction) -> {};

    /** Hears that {@code fraction}, from 0 to 1, of an activity such as "Fitting baselines" is done. */
    void report(String activity, double fraction);

    default boolean isCancelled() {
        return false;
    }

    /** Reports, or throws {@link CancellationException} if the job should stop. Call it several times a second. */
    default void advance(String activity, double fraction) {
        if (isCancelled()) {
            throw new CancellationException();
        }
        report(activity, fraction);
    }
}
