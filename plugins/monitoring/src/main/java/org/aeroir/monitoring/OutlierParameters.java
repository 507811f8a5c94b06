package org.aeroir.monitoring;

import org.aeroir.InputException;
import org.aeroir.monitoring.detect.Detector;
import org.aeroir.monitoring.detect.Tuning;
import org.aeroir.plugin.FileSource;
import org.aeroir.plugin.Parameter;
import org.aeroir.plugin.SpectraSource;
import org.jspecify.annotations.Nullable;

/** The keys of the package {@code outliers}. */
public record OutlierParameters(
        @Parameter(label = "Model", help = "The model.json of a calibration.")
        FileSource model,

        @Parameter(label = "Spectra", help = "New spectra. Any of the model's own calibration samples are left out.")
        SpectraSource spectra,

        @Parameter(
                label = "Responses",
                help =
                        "Reference values by Sample, for as many as have one. If left out, they are taken from the metadata.")
        @Nullable
        FileSource responses,

        @Parameter(label = "Variable", help = "The model's first if not given.") @Nullable
        String variable,

        @Parameter(
                label = "Significance",
                defaultValue = "0.05",
                min = 0.0001,
                max = 0.5,
                help = "The share of familiar samples that a usual limit flags, and that an interval misses.")
        double significance,

        @Parameter(
                label = "Detector",
                help = "The one to flag with and to save. If not given, the model's own, or else q.")
        @Nullable
        Detector detector,

        @Parameter(
                label = "Limit",
                help = "The score above which it flags. If not given, the saved limit, or else the usual one.")
        @Nullable
        Double limit,

        @Parameter(label = "Tuning", help = "If not given, that of the model's detector, or else these defaults.")
        @Nullable
        Tuning tuning,

        @Parameter(
                label = "Prediction outliers",
                defaultValue = "uncertainty",
                help = "Errors beyond the combined uncertainty of model and reference, or beyond a threshold.")
        ErrorRule errorRule,

        @Parameter(
                label = "Reference's constant error",
                defaultValue = "0",
                min = 0,
                help = "Its standard error at zero, in its own unit.")
        double referenceError,

        @Parameter(
                label = "Reference's relative error",
                unit = "%",
                defaultValue = "0",
                min = 0,
                help = "Is added in quadrature. Thermal-optical OC has about 7, and EC about 14.")
        double referenceRelativeError,

        @Parameter(
                label = "Threshold",
                min = 0,
                help =
                        "For that rule. If not given, the largest error of the model's test set, or else of its cross-validation.")
        @Nullable
        Double errorThreshold,

        @Parameter(
                label = "Samples to suggest",
                defaultValue = "20",
                min = 1,
                help = "How many to suggest for reference analysis.")
        int suggest) {
    /** What makes an error a prediction outlier. */
    public enum ErrorRule {
        UNCERTAINTY,
        THRESHOLD
    }

    public OutlierParameters {
        if (limit != null && detector == null) {
            throw new InputException("A \"limit\" belongs to one detector. Name it under \"detector\".");
        }
    }
}
