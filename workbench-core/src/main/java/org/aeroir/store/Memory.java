package org.aeroir.store;

import org.aeroir.InputException;

/** How the heap is shared out, and the refusal of work that cannot fit. */
public final class Memory {
    private static final long MEGABYTE = 1 << 20;
    /** The rest is for the stores, the samples' tables and the collector's own room. */
    private static final double SHARE_FOR_WORK = 0.65;

    private Memory() {}

    /** The bytes that one store or cache may hold. A job has a few of them at a time. */
    public static long share() {
        return Runtime.getRuntime().maxMemory() / 12;
    }

    public static long ofNumbers(long rows, long columns) {
        return Double.BYTES * rows * columns;
    }

    /** Refuses work, named as in "Clustering 500 spectra", whose arrays take more than there is room for. */
    public static void require(String work, long bytes, String remedy) {
        long needed = (long) (bytes / SHARE_FOR_WORK);
        if (needed > Runtime.getRuntime().maxMemory()) {
            throw new InputException(work + " needs about " + needed / MEGABYTE + " MB of memory, and Java may use "
                    + Runtime.getRuntime().maxMemory() / MEGABYTE + " MB. " + remedy + ", or "
                    + howToAllow(needed + needed / 8) + ".");
        }
    }

    /** How many pieces of work of this size may run side by side, beside the bytes that they share. */
    public static int workersFor(long bytesEach, long bytesShared) {
        double room = SHARE_FOR_WORK * Runtime.getRuntime().maxMemory() - bytesShared;
        return (int) Math.max(1, Math.min(Runtime.getRuntime().availableProcessors(), room / bytesEach));
    }

    /** The end of a sentence that says how to raise the limit to so many bytes. */
    public static String howToAllow(long bytes) {
        return "allow more by setting AEROIR_JAVA_OPTIONS to -Xmx" + (1 + bytes / (1024 * MEGABYTE)) + "g";
    }
}
