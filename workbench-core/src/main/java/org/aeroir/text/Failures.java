package org.aeroir.text;

import org.aeroir.InputException;
import org.aeroir.store.Memory;

/** Puts any failure into words for the user. */
public final class Failures {
    private Failures() {}

    public static boolean isBug(Throwable failure) {
        return !(failure instanceof InputException || failure instanceof OutOfMemoryError);
    }

    public static String explain(Throwable failure) {
        if (failure instanceof InputException input) {
            return input.getMessage();
        }
        if (failure instanceof OutOfMemoryError) {
            return "Memory ran out, and nothing was changed. Work on fewer spectra, or "
                    + Memory.howToAllow(2 * Runtime.getRuntime().maxMemory()) + ".";
        }
        return "This is a bug in AeroIR Workbench or a plugin: " + failure + ".";
    }
}
