package org.aeroir.carbon;

import java.util.List;
import org.aeroir.clustering.Clustering;
import org.aeroir.plugin.FileSource;
import org.aeroir.plugin.Parameter;
import org.aeroir.plugin.Recipe;
import org.aeroir.plugin.ReferenceSpectra;
import org.aeroir.plugin.SpectraSource;
import org.aeroir.spectra.Range;
import org.jspecify.annotations.Nullable;

/** The keys of the {@code bayesian-carbon} package. */
public record CarbonParameters(
        @Parameter(label = "Standards", help = "Spectra of laboratory standards.")
        ReferenceSpectra standards,

        @Parameter(
                label = "Standards' moles",
                unit = "µmol/cm²",
                help =
                        "A table of Sample, aCH, aCOH and COOH, and any of naCO, oxOCO and aNH2. If left out, they are taken from the standards' metadata.")
        @Nullable
        FileSource standardMoles,

        @Parameter(label = "Spectra", help = "The ambient spectra.")
        SpectraSource spectra,

        @Parameter(
                label = "Responses",
                help = "A table of reference carbon by Sample. If left out, it is taken from the spectra's metadata.")
        @Nullable
        FileSource responses,

        @Parameter(label = "Variable", unit = "µg/cm²", defaultValue = "OC", help = "The column of reference carbon.")
        String variable,

        @Parameter(
                label = "Clusters",
                defaultValue = "1",
                min = 1,
                max = Clustering.MOST_CLUSTERS,
                help = "Each has its own parameters. They are made by pca-complete.")
        int clusters,

        @Parameter(
                label = "Steps",
                defaultValue = "[]",
                help = "What is done to the standards and the spectra first. Raw ones need a baseline.")
        Recipe steps,

        @Parameter(
                label = "Ranges",
                unit = "cm⁻¹",
                help = "The wavenumbers to use, after the steps; all of them if left out.")
        @Nullable
        List<Range> ranges,

        @Parameter(
                label = "Most components",
                defaultValue = "15",
                min = 1,
                max = 40,
                help = "For each group. The time of the screening grows with its cube.")
        int maxComponents,

        @Parameter(label = "Priors", defaultValue = "{}", help = "Those that are left out take the defaults.")
        PriorChoice priors,

        @Parameter(
                label = "Constant error",
                unit = "µg/cm²",
                defaultValue = "0.37",
                min = 1e-6,
                help = "σ₀, the reference's error near zero.")
        double sigma0,

        @Parameter(
                label = "Error grows with",
                defaultValue = "observed",
                help =
                        "observed is the paper's choice, and lowers the carbon by about 2κ². predicted has no such bias.")
        Level errorGrowsWith,

        @Parameter(label = "Chains", defaultValue = "4", min = 2, max = 16, help = "R-hat compares them.")
        int chains,

        @Parameter(
                label = "Warm-up",
                defaultValue = "500",
                min = 0,
                max = 100_000,
                help = "Iterations that each chain discards.")
        int warmUp,

        @Parameter(
                label = "Draws",
                defaultValue = "2000",
                min = 10,
                max = 100_000,
                help = "Iterations that each chain keeps. Raise it if a run has not converged.")
        int draws,

        @Parameter(label = "Seed", defaultValue = "1", help = "For the chains.")
        int seed) {
    /** The carbon of which κ is a share. */
    public enum Level {
        OBSERVED,
        PREDICTED
    }
}
