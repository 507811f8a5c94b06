package org.aeroir.io.csv;

import static java.util.stream.Collectors.joining;

import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aeroir.InputException;
import org.aeroir.spectra.Samples;
import org.aeroir.table.Table;

/** Reads and writes tables other than spectra. */
public final class CsvTables {
    private static final Pattern SAMPLE_HEADING =
            Pattern.compile("(^|[,;\\t])[ \"]*sample[ \"]*([,;\\t]|$)", Pattern.CASE_INSENSITIVE);
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[+-]?\\d+,\\d+([eE][+-]?\\d+)?");

    private CsvTables() {}

    /** Whether a file that starts with these bytes is a table with a {@code Sample} column. */
    public static boolean isKeyedBySample(byte[] head) {
        return CsvText.firstLines(head).stream()
                .anyMatch(line -> SAMPLE_HEADING.matcher(line).find());
    }

    /** Reads every cell as text. The header is the first row with a {@code Sample} cell, or else the first row. */
    public static Table read(byte[] bytes, Consumer<String> warnings) {
        CsvText text = CsvText.of(bytes, warnings);
        List<CsvRecord> records = records(text);
        int top = IntStream.range(0, records.size())
                .filter(row -> cells(records.get(row)).stream().anyMatch(Table.SAMPLE::equalsIgnoreCase))
                .findFirst()
                .orElse(0);
        List<String> header = cells(records.get(top));
        List<CsvRecord> body = records.subList(top + 1, records.size());
        for (CsvRecord record : body) {
            if (cells(record).stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())) {
                throw new InputException(
                        "Line " + record.getStartingLineNumber() + " has more cells than the " + header.size()
                                + " of the header. Put quotation marks around text that contains the separator.");
            }
        }
        Table.Builder table = Table.builder();
        boolean decimalCommas = text.separator() != ',';
        for (int column = 0; column < header.size(); column++) {
            String heading = header.get(column);
            if (heading.isEmpty()) {
                // R's row numbers, or a spreadsheet's spare column.
                continue;
            }
            if (header.indexOf(heading) < column) {
                throw new InputException("The heading \"" + heading + "\" appears twice. Rename or remove one.");
            }
            List<String> values = new ArrayList<>();
            for (CsvRecord record : body) {
                String cell = column < record.getFieldCount() ? CsvText.fromCell(record.getField(column)) : "";
                values.add(heading.equalsIgnoreCase(Table.SAMPLE) ? cell : value(cell, decimalCommas));
            }
            table.text(heading, values);
        }
        return table.build();
    }

    /** Reads a list of samples: a table's {@code Sample} column, or else the first cell of each line. */
    public static List<String> readNames(byte[] bytes, Consumer<String> warnings) {
        if (isKeyedBySample(bytes)) {
            return Samples.of(read(bytes, warnings)).names();
        }
        return records(CsvText.of(bytes, warnings)).stream()
                .map(record -> cells(record).get(0))
                .toList();
    }

    /** The text of a file in any of the encodings in which editors and shells save it. */
    public static String decode(byte[] bytes) {
        return CsvText.of(bytes, warning -> {}).text();
    }

    /** Writes UTF-8 with decimal points, and NA for a missing number. */
    public static void write(Table table, Path file) throws IOException {
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            out.write(line(table.columns()));
            for (int row = 0; row < table.rowCount(); row++) {
                StringJoiner line = new StringJoiner(",", "", "\n");
                for (String column : table.columns()) {
                    String cell = table.text(row, column);
                    line.add(!table.isNumeric(column) ? CsvText.toCell(cell) : cell.isEmpty() ? "NA" : cell);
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
                .map(cells -> cells.stream().map(CsvText::toCell).collect(joining("\t", "", "\n")))
                .collect(joining());
    }

    static String line(List<String> texts) {
        return texts.stream().map(CsvText::toCell).collect(joining(",", "", "\n"));
    }

    private static List<CsvRecord> records(CsvText text) {
        List<CsvRecord> records = new ArrayList<>();
        text.forEachRecord(CsvRecordHandler.of(), records::add);
        records.removeIf(record -> cells(record).stream().allMatch(String::isEmpty));
        if (records.isEmpty()) {
            throw new InputException("The table is empty.");
        }
        return records;
    }

    private static List<String> cells(CsvRecord record) {
        return record.getFields().stream().map(CsvText::fromCell).toList();
    }

    private static String value(String cell, boolean decimalCommas) {
        String value = decimalCommas && DECIMAL_COMMA.matcher(cell).matches() ? cell.replace(',', '.') : cell;
        return CsvText.isMissing(value) || value.matches("-999(\\.0*)?") ? "" : value;
    }
}
