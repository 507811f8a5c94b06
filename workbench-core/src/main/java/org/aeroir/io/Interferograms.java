package org.aeroir.io;

import java.util.Map;

/** The metadata columns that say how an interferogram was recorded, and how its instrument transformed it. */
public final class Interferograms {
    /** The wavenumber at which its sampling folds. */
    public static final String FOLDING_LIMIT = "FoldingLimit";

    /** OPUS's code, in which DD and SD hold a forward and a backward scan. */
    public static final String ACQUISITION = "Acquisition";

    /** OPUS's keys, and the columns that they become. */
    public static final Map<String, String> OPUS_KEYS = Map.of(
            "HFL",
            FOLDING_LIMIT,
            "LFL",
            "LowFoldingLimit",
            "AQM",
            ACQUISITION,
            "APF",
            "Apodisation",
            "ZFF",
            "ZeroFilling",
            "PHR",
            "PhaseResolution",
            "PHZ",
            "PhaseCorrection");

    private Interferograms() {}
}
