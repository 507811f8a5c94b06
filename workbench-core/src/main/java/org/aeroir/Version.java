package org.aeroir;

import org.aeroir.text.Resources;

/** The release of AeroIR Workbench that is running. */
public final class Version {
    private Version() {}

    /** Such as {@code 1.2.0}. */
    public static String current() {
        return Resources.text(Version.class, "version.txt").strip();
    }
}
