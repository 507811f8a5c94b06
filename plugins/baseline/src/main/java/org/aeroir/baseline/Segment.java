package org.aeroir.baseline;

import org.aeroir.InputException;
import org.aeroir.plugin.Parameter;
import org.aeroir.spectra.Range;
import org.jspecify.annotations.Nullable;

/** A range of wavenumbers with one spline, which is fitted to the background on both sides of an analyte region. */
public record Segment(
        @Parameter(label = "Range", unit = "cm⁻¹", help = "The wavenumbers that the segment corrects.")
        Range range,

        @Parameter(
                label = "Analyte region",
                unit = "cm⁻¹",
                help =
                        "Points strictly inside it are left out of the fit. It must leave background at both ends of the range.")
        Range analyte,

        @Parameter(
                label = "Upper bound's step",
                unit = "cm⁻¹",
                defaultValue = "0",
                min = 0,
                help =
                        "The analyte's upper bound falls by this step while the corrected absorbance within one step below it sums to less than zero. Zero keeps the bound fixed.")
        double upperStep,

        @Parameter(
                label = "Lower bound's window",
                unit = "cm⁻¹",
                help = "If given, the analyte's lower bound is each spectrum's lowest point in this window.")
        @Nullable
        Range minimumWithin,

        @Parameter(
                label = "Subtract the chord",
                defaultValue = "false",
                help = "Whether the line between the segment's ends is subtracted before that lowest point is sought.")
        boolean subtractChord,

        @Parameter(
                label = "Points past the minimum",
                defaultValue = "0",
                min = 0,
                max = 100_000,
                help = "The fit ends this many points below that lowest point. Below the fit the result is zero.")
        int pointsPastMinimum,

        @Parameter(
                label = "Left out of the metrics",
                unit = "cm⁻¹",
                help = "A range that NAF and blank absorbance leave out, such as the band of carbon dioxide.")
        @Nullable
        Range ignore) {

    public Segment {
        if (analyte.lower() <= range.lower() || analyte.upper() >= range.upper()) {
            throw new InputException("The analyte region " + analyte + " must lie inside the range " + range
                    + ", with background at both ends.");
        }
        if (minimumWithin != null
                && (minimumWithin.lower() < analyte.lower() || minimumWithin.upper() >= analyte.upper())) {
            throw new InputException("The window " + minimumWithin
                    + " of the lower bound must lie inside the analyte region " + analyte + ".");
        }
        if (!(upperStep == 0 || (upperStep >= analyte.width() / 1000 && upperStep < analyte.width()))) {
            throw new InputException(
                    "The upper bound's step must be zero, or from a thousandth of the analyte region's width up to that width.");
        }
        if (pointsPastMinimum < 0 || (minimumWithin == null && (subtractChord || pointsPastMinimum > 0))) {
            throw new InputException(
                    "\"subtractChord\" and a positive \"pointsPastMinimum\" need the window \"minimumWithin\".");
        }
    }

    /** A segment whose bounds are the same for every spectrum. */
    public static Segment fixed(Range range, Range analyte) {
        return new Segment(range, analyte, 0, null, false, 0, null);
    }
}
