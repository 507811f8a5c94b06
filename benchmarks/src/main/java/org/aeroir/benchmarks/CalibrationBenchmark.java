package org.aeroir.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.aeroir.io.table.CsvWriter;
import org.aeroir.samples.Campaign;
import org.aeroir.spectra.Samples;
import org.aeroir.table.Table;

/** A calibration of 2,500 simulated spectra with 40 components and 10 folds, beside R's pls. Run from the project's root. */
public final class CalibrationBenchmark {
    private static final int SPECTRA = 2500;

    private CalibrationBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        Commands.run("./aeroir", "sample", folder, "--count", SPECTRA);
        Samples samples = Campaign.of(SPECTRA, Campaign.USUAL_SEED).spectra().samples();
        CsvWriter.write(
                Table.builder()
                        .text(Table.SAMPLE, samples.names())
                        .text(
                                "Set",
                                IntStream.range(0, SPECTRA)
                                        .mapToObj(i -> i % 3 == 2 ? "test" : "calibration")
                                        .toList())
                        .build(),
                folder.resolve("cases.csv"));
        Path parameters = Files.writeString(folder.resolve("benchmark.json"), """
                {"package": "calibration", "spectra": "simulated_spectra.csv", "metadata": "simulated_samples.csv",
                 "responses": "simulated_reference.csv", "cases": "cases.csv", "variables": ["OC"], "maxComponents": 40,
                 "figures": false}""");

        Timings peer = Timings.repeated(3, () -> Commands.run("Rscript", "benchmarks/calibration.R", folder));
        Timings ours =
                Timings.repeated(7, () -> Commands.run("./aeroir", "run", parameters, "--out", folder.resolve("ours")));

        System.out.println("| Work | R, median of 3 | AeroIR, median of 7 | Ratio |\n|---|---|---|---|");
        Commands.printRatio("Whole command with figures off", peer.percentile(50), ours.percentile(50));
        Targets.timesR("Calibration of 2,500 spectra, whole command", 6, 20, peer.percentile(50), ours.percentile(50));
        System.out.printf(
                Locale.ROOT,
                "%nLargest difference from R, over the largest value: RMSECV %.0e, predictions %.0e, coefficients %.0e.%n%n",
                difference(folder, "rmsep.csv", "RMSECV"),
                difference(folder, "prediction_table.csv", "Predicted"),
                difference(folder, "wavenumber_table.csv", "Coefficient"));
    }

    private static double difference(Path folder, String table, String column) throws IOException {
        double[] ours = Commands.column(folder.resolve("ours").resolve(table), column);
        double[] peer = Commands.column(folder.resolve("r").resolve(table), column);
        return IntStream.range(0, peer.length)
                        .mapToDouble(i -> Math.abs(ours[i] - peer[i]))
                        .max()
                        .orElseThrow()
                / Arrays.stream(peer).map(Math::abs).max().orElseThrow();
    }
}
