package org.aeroir.monitoring.detect;

import org.aeroir.plugin.Parameter;

/** The detectors' own settings. */
public record Tuning(
        @Parameter(
                label = "Neighbours",
                defaultValue = "5",
                min = 1,
                help = "Set the width of the potential function's kernels. More smooth it.")
        int neighbours,

        @Parameter(
                label = "ν",
                defaultValue = "0.1",
                min = 0.001,
                max = 0.99,
                help = "The share of the calibration set that the SVM may leave outside.")
        double nu,

        @Parameter(
                label = "γ",
                defaultValue = "1",
                min = 0.001,
                max = 1000,
                help =
                        "The SVM's kernel coefficient, times the total variance. A higher one follows the set more closely.")
        double gamma,

        @Parameter(
                label = "Trees",
                defaultValue = "200",
                min = 10,
                max = 5000,
                help = "More steady the isolation forest's scores.")
        int trees,

        @Parameter(label = "Seed", defaultValue = "1", help = "For the isolation forest.")
        int seed) {}
