package org.aeroir.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.aeroir.Progress;
import org.aeroir.plugin.StoredSpectra;
import org.aeroir.plugin.Units;
import org.aeroir.spectra.Samples;
import org.aeroir.spectra.Spectra;
import org.aeroir.text.Words;

/** Writes spectra with {@code Wavenumber} first and one column for each sample. Every number reads back unchanged. */
public final class WideCsvWriter {
    /** The most values held at once while rows are turned into columns: 64 MB. */
    private static final int BLOCK_VALUES = 8 << 20;

    /** Marks, in a heading, values that are no kind of spectrum. */
    static final String OTHER_UNIT = "as stored: ";

    private WideCsvWriter() {}

    /** Values that are not absorbance say so beside their names, so that they are never read back as it. */
    static List<String> header(Units units, Samples samples) {
        String axis = switch (units.x()) {
            case WAVENUMBER -> "Wavenumber";
            case NANOMETRE -> "Wavelength (nm)";
            case MICROMETRE -> "Wavelength (µm)";
            case POINT -> "Point";
            case OTHER, UNSTATED -> "X";
        };
        String unit = switch (units.y()) {
            case ABSORBANCE, UNSTATED -> "";
            case OTHER -> " [" + OTHER_UNIT + Words.clipped(units.yLabel().replaceAll("[\\[(]", " "), 25) + "]";
            default -> " [" + Units.of(units.x(), units.y()).yLabel() + "]";
        };
        return Stream.concat(Stream.of(axis), samples.names().stream().map(name -> name + unit))
                .toList();
    }

    /** Writes from high to low wavenumber. */
    public static void write(Spectra spectra, Path file, Progress progress) throws IOException {
        write(
                spectra.wavenumbers().toArray(),
                true,
                header(Units.ABSORBANCE, spectra.samples()),
                spectra::absorbance,
                file,
                progress);
    }

    /** Writes in the order in which the spectra were stored. */
    public static void write(StoredSpectra spectra, Path file, Progress progress) throws IOException {
        write(spectra.axis(), false, header(spectra.units(), spectra.samples()), spectra::values, file, progress);
    }

    private static void write(
            double[] axis,
            boolean reversed,
            List<String> header,
            IntFunction<double[]> rows,
            Path file,
            Progress progress)
            throws IOException {
        String activity = "Writing " + file.getFileName();
        int blockLines = Math.max(1, BLOCK_VALUES / header.size());
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 18)) {
            out.write(CsvWriter.line(header).getBytes(UTF_8));
            NumberLine line = new NumberLine(header.size());
            for (int written = 0; written < axis.length; written += blockLines) {
                int lines = Math.min(blockLines, axis.length - written);
                int from = reversed ? axis.length - written - lines : written;
                double[][] block = new double[header.size() - 1][];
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
