package org.aeroir.carbon;

import java.util.List;
import org.aeroir.plugin.FileSource;
import org.aeroir.plugin.Parameter;

/** Two kinds of molecule, which are mixed in every proportion. */
public record MoleculeTables(
        @Parameter(
                label = "Primary",
                help =
                        "Tables with a column SMILES. If one has a column logC0, molecules above 3.5 are left out as volatile.")
        List<FileSource> primary,

        @Parameter(label = "Secondary", help = "The same, of the products of oxidation.")
        List<FileSource> secondary,

        @Parameter(label = "Seed", defaultValue = "1", help = "For the random mixtures.")
        int seed) {}
