package org.aeroir.io.csv;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.aeroir.numeric.Statistics;
import org.aeroir.plugin.Feedback;
import org.aeroir.plugin.SpectraReader;
import org.aeroir.plugin.StoredSpectra;

/** Reads a table with {@code Wavenumber} first and one column for each sample. */
public final class WideCsvReader implements SpectraReader {
    private static final Pattern HEADING =
            Pattern.compile("[\\s\"]*(wave[ _.-]?num|(wn|cm-1|cm⁻¹|1/cm)[\\s\"]*[,;\\t])", Pattern.CASE_INSENSITIVE);
    /** No detector reaches this absorbance, while percent transmittance nearly always exceeds it. */
    private static final double IMPLAUSIBLE_ABSORBANCE = 10;

    @Override
    public String id() {
        return "wide-csv";
    }

    @Override
    public String label() {
        return "Spectra table";
    }

    @Override
    public String description() {
        return "A CSV table with Wavenumber first and one column of absorbance for each sample.";
    }

    @Override
    public boolean recognises(byte[] head) {
        return CsvText.firstLines(head).stream().anyMatch(WideCsvReader::isHeader);
    }

    @Override
    public List<StoredSpectra> read(Path file, Feedback feedback) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        String activity = "Reading " + file.getFileName();
        StoredSpectra spectra = readPlain(bytes, activity, feedback).orElseGet(() -> {
            WideRows rows = new WideRows();
            CsvText.of(bytes, feedback::warn)
                    .forEachRecord(
                            rows,
                            characters -> feedback.progress()
                                    .advance(activity, Math.min(1, characters / (double) bytes.length)));
            return rows.toSpectra(feedback);
        });
        if (Statistics.mean(Arrays.stream(spectra.values(0))
                        .filter(Double::isFinite)
                        .toArray())
                > IMPLAUSIBLE_ABSORBANCE) {
            feedback.warn(
                    "The values were read as absorbance, but are too large for it. If they are transmittance, convert them first.");
        }
        return List.of(spectra);
    }

    /** The quick way, for a table whose first line is its header and whose other lines are plain numbers. */
    private static Optional<StoredSpectra> readPlain(byte[] bytes, String activity, Feedback feedback) {
        int body = PlainRows.lineAfter(bytes, 0);
        List<String> encodingWarnings = new ArrayList<>();
        CsvText firstLine = CsvText.of(Arrays.copyOf(bytes, body), encodingWarnings::add);
        String text = firstLine.text();
        if (!encodingWarnings.isEmpty()
                || text.lines().count() > 1
                || text.chars().filter(c -> c == '"').count() % 2 != 0) {
            return Optional.empty();
        }
        WideRows header = new WideRows();
        firstLine.forEachRecord(header, characters -> {});
        return header.columnCount() < 2
                ? Optional.empty()
                : PlainRows.read(
                                bytes, body, firstLine.separator(), header.columnCount(), activity, feedback.progress())
                        .map(columns -> header.name(columns, feedback));
    }

    static boolean isHeader(String line) {
        return HEADING.matcher(line).lookingAt();
    }
}
