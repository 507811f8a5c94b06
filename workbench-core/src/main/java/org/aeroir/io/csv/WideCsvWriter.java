package org.aeroir.io.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.aeroir.Progress;
import org.aeroir.plugin.StoredSpectra;
import org.aeroir.spectra.Samples;
import org.aeroir.spectra.Spectra;

/** Writes spectra with {@code Wavenumber} first and one column for each sample. Every number reads back unchanged. */
public final class WideCsvWriter {
    /** The most values held at once while rows are turned into columns: 64 MB. */
    private static final int BLOCK_VALUES = 8 << 20;

    private WideCsvWriter() {}

    /** Writes from high to low wavenumber. */
    public static void write(Spectra spectra, Path file, Progress progress) throws IOException {
        write(spectra.wavenumbers().toArray(), true, spectra.samples(), spectra::absorbance, file, progress);
    }

    /** Writes in the order in which the spectra were stored. */
    public static void write(StoredSpectra spectra, Path file, Progress progress) throws IOException {
        write(spectra.axis(), false, spectra.samples(), spectra::values, file, progress);
    }

    private static void write(
            double[] axis, boolean reversed, Samples samples, IntFunction<double[]> rows, Path file, Progress progress)
            throws IOException {
        String activity = "Writing " + file.getFileName();
        int blockLines = Math.max(1, BLOCK_VALUES / Math.max(1, samples.size()));
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 18)) {
            out.write(CsvTables.line(Stream.concat(Stream.of("Wavenumber"), samples.names().stream())
                            .toList())
                    .getBytes(UTF_8));
            NumberLine line = new NumberLine(samples.size() + 1);
            for (int written = 0; written < axis.length; written += blockLines) {
                int lines = Math.min(blockLines, axis.length - written);
                int from = reversed ? axis.length - written - lines : written;
                double[][] block = new double[samples.size()][];
                Arrays.setAll(
                        block,
                        sample -> lines == axis.length
                                ? rows.apply(sample)
                                : Arrays.copyOfRange(rows.apply(sample), from, from + lines));
                for (int i = 0; i < lines; i++) {
                    int point = reversed ? lines - 1 - i : i;
                    line.write(axis[from + point], block, point, out);
                    progress.advance(activity, (written + i + 1.0) / axis.length);
                }
            }
        }
    }
}
