package org.aeroir.io.table;

import org.aeroir.Progress;

import static java.util.stream.Collectors.joining;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.aeroir.table.Table;

/** Writes tables other than spectra. */
public final class CsvWriter {
    private static final int ROWS_BETWEEN_REPORTS = 1024;

private CsvWriter() {}

    /** Writes UTF-8 with decimal points, and NA for a missing number. */
    public static void write(Table table, Path file) throws IOException { write(table, file, Progress.NONE); }

public static void write(Table table, Path file, Progress progress) throws IOException {
String activity = "Writing " + file.getFileName();
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            out.write(line(table.columns()));
            for (int row = 0; row < table.rowCount(); row++) {
                if (row % ROWS_BETWEEN_REPORTS == 0) { progress.advance(activity, row / (double) table.rowCount()); }
StringJoiner line = new StringJoiner(",", "", "\n");
                for (String column : table.columns()) {
                    String cell = table.text(row, column);
                    line.add(!table.isNumeric(column) ? Cells.toCsv(cell) : cell.isEmpty() ? "NA" : cell);
                }
                out.write(line.toString());
            }
        }
    }

    /** Some rows with their headings, as spreadsheets take them from the clipboard. */
    public static String tabSeparated(Table table, List<Integer> rows) {
        return Stream.concat(
                        Stream.of(table.columns()),
                        rows.stream()
                                .map(row -> table.columns().stream()
                                        .map(column -> table.text(row, column))
                                        .toList()))
                .map(cells -> cells.stream().map(Cells::toCsv).collect(joining("\t", "", "\n")))
                .collect(joining());
    }

    static String line(List<String> texts) {
        return texts.stream().map(Cells::toCsv).collect(joining(",", "", "\n"));
    }
}
