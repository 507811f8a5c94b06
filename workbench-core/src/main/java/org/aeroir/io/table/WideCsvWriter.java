package org.aeroir.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.aeroir.Progress;
import org.aeroir.plugin.StoredSpectra;
import org.aeroir.plugin.Units;
import org.aeroir.spectra.Samples;
import org.aeroir.spectra.Spectra;
import org.aeroir.store.Transposer;
import org.aeroir.text.Words;

/** Writes spectra with {@code Wavenumber} first and one column for each sample. Every number reads back unchanged. */
public final class WideCsvWriter {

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
        write(StoredSpectra.descending(spectra), file, progress);
    }

    /** Writes in the order in which the spectra were stored. */
    public static void write(StoredSpectra spectra, Path file, Progress progress) throws IOException {
        String activity = "Writing " + file.getFileName();
        double[] axis = spectra.axis();
        int count = spectra.samples().size();
        // A run writes as many files at once as there are cores.
        try (Transposer rows = new Transposer(axis.length, Runtime.getRuntime().availableProcessors());
                OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 18)) {
            for (int sample = 0; sample < count; sample++) {
                progress.advance(activity, 0.5 * sample / count);
                rows.add(spectra.values(sample));
            }
            out.write(CsvWriter.line(header(spectra.units(), spectra.samples())).getBytes(UTF_8));
            NumberLine line = new NumberLine(count + 1);
            rows.drain((values, point) -> {
                try {
                    line.write(axis[point], values, out);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                progress.advance(activity, 0.5 + 0.5 * (point + 1) / axis.length);
            });
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }
}
