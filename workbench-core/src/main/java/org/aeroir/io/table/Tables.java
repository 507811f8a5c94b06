package org.aeroir.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.aeroir.InputException;
import org.aeroir.io.ImportOptions;
import org.aeroir.io.Reading;
import org.aeroir.io.SizeLimits;
import org.aeroir.io.Zips;
import org.aeroir.numeric.Statistics;
import org.aeroir.plugin.SpectraReader;
import org.aeroir.spectra.Samples;
import org.aeroir.table.Table;
import org.aeroir.text.Words;

/** Reads tables other than spectra, as text cells with decimal points and year-month-day dates. */
public final class Tables {
    private static final int BYTES_PER_CELL = 120;

    private Tables() {}

    /** Whether a file that starts with these bytes is text or a workbook. */
    public static boolean mayBeTable(byte[] head) {
        return Zips.isWorkbook(head)
                || Decoding.head(head)
                                .chars()
                                .limit(2000)
                                .filter(next -> next < '\t' || (next > '\r' && next < 0x1A))
                                .count()
                        < 3;
    }

    /** Whether its start looks like a table of spectra or of samples, so that reading all of it is worth while. */
    public static boolean holdsTable(byte[] head, ImportOptions options) {
        if (Zips.isWorkbook(head)) {
            return true;
        }
        // JSON and XML, such as the parameter files in a folder.
        if (Decoding.head(head).stripLeading().matches("(?s)(\\{|<[?!a-zA-Z]|\\[\\s*[\"{]).*")) {
            return false;
        }
        try {
            List<Sheet.Row> top = new TextSheet(TableText.of(head), Reading.quiet()).top();
            boolean cutOff = head.length == SpectraReader.HEAD_LENGTH
                    && top.size() < 6
                    && !top.isEmpty()
                    && top.get(0).width() > 100;
            return cutOff
                    || headerOf(top) >= 0
                    || TableLayout.of(top, options.layout()).isPresent();
        } catch (InputException explainedWhenItIsRead) {
            return true;
        }
    }

    public static List<Sheet> sheets(byte[] bytes, Reading reading) {
        return Zips.isWorkbook(bytes) ? WorkbookSheet.all(bytes, reading) : sheets(TableText.of(bytes), reading);
    }

    public static List<Sheet> sheets(TableText text, Reading reading) {
        return List.of(new TextSheet(text, reading));
    }

    /** The first sheet with a column of sample names, or else the first that holds anything. */
    public static Table read(byte[] bytes, Reading reading) {
        if (!mayBeTable(Arrays.copyOf(bytes, Math.min(bytes.length, SpectraReader.HEAD_LENGTH)))) {
            throw new InputException("This is no table. Give CSV, TSV or xlsx.");
        }
        List<Sheet> sheets = sheets(bytes, reading);
        return keyed(sheets, reading)
                .orElseGet(() -> read(
                        chosen(sheets, reading).stream()
                                .filter(sheet -> !sheet.top().isEmpty())
                                .findFirst()
                                .orElseThrow(() -> new InputException("The table is empty.")),
                        reading));
    }

    /** The first sheet with a column of sample names, if there is one. */
    public static Optional<Table> keyed(List<Sheet> sheets, Reading reading) {
        return chosen(sheets, reading).stream()
                .filter(sheet -> headerOf(sheet.top()) >= 0)
                .findFirst()
                .map(sheet -> {
                    noteSheet(sheet, sheets, reading);
                    return read(sheet, reading);
                });
    }

    /** A list of samples: a table's {@code Sample} column, or else the first cell of each line. */
    public static List<String> readNames(byte[] bytes, Reading reading) {
        List<Sheet> sheets = sheets(bytes, reading);
        return keyed(sheets, reading)
                .map(table -> Samples.of(table).names())
                .orElseGet(() -> rows(chosen(sheets, reading).get(0)).stream()
                        .map(row -> row.get(0))
                        .toList());
    }

    static Table read(Sheet sheet, Reading reading) {
        List<Sheet.Row> rows = rows(sheet);
        int keyed = headerOf(rows.subList(0, Math.min(rows.size(), 100)));
        int top = keyed >= 0 ? keyed : firstFullRow(rows);
        Sheet.Row header =
                top + 1 < rows.size() ? TableLayout.aligned(rows.get(top), rows.get(top + 1)) : rows.get(top);
        int named = Headings.sampleColumn(header.cells());
        int key = named >= 0 || keyed < 0 ? named : 0;
        boolean hasUnits = key >= 0
                && top + 2 < rows.size()
                && Headings.isNoUnit(rows.get(top + 1).get(key))
                && rows.get(top + 1).cells().stream().noneMatch(Cells::isNumber);
        if (hasUnits) {
            reading.warn("Line " + rows.get(top + 1).line()
                    + " has no sample and no number, and was taken for units. The numbers were not converted.");
        }
        List<Sheet.Row> body = body(rows.subList(top + (hasUnits ? 2 : 1), rows.size()), header, reading);
        if (key >= 0 && !Headings.isSample(header.get(key))) {
            reading.warn("It has no column Sample, so "
                    + (header.get(key).isEmpty() ? "its row names were" : header.get(key) + " was")
                    + " taken for the samples' names.");
        }
        Table.Builder table = Table.builder();
        Set<String> taken = new HashSet<>();
        TableColumns values = new TableColumns(sheet, body, column -> column != key, header.width(), reading);
        for (int column = 0; column < header.width(); column++) {
            String heading = column == key ? Table.SAMPLE : header.get(column);
            if (!heading.isEmpty() && !taken.add(heading)) {
                throw new InputException(
                        "The heading \"" + Words.clipped(heading) + "\" appears twice. Rename or remove one.");
            }
            // A column with no heading is R's row numbers, or a spreadsheet's spare one.
            if (!heading.isEmpty()) {
                table.text(
                        heading,
                        column == key ? body.stream().map(row -> row.get(key)).toList() : values.of(column, heading));
            }
        }
        return table.build();
    }

    /** Samples whose metadata is some columns of a spectra table. */
    static Samples described(
            List<String> names,
            List<String> headings,
            List<Sheet.Row> rows,
            IntPredicate wanted,
            Sheet sheet,
            Reading reading) {
        Samples samples = Samples.named(names);
        TableColumns values = new TableColumns(sheet, rows, wanted, headings.size(), reading);
        for (int column = 0; column < headings.size(); column++) {
            String heading = headings.get(column);
            if (wanted.test(column) && !heading.isEmpty() && !heading.equalsIgnoreCase(Table.SAMPLE)) {
                samples = samples.withColumn(heading, values.of(column, heading));
            }
        }
        return samples;
    }

    /** The sheets to look in: the one that the options name, or all. */
    static List<Sheet> chosen(List<Sheet> sheets, Reading reading) {
        String wanted = reading.options().sheet();
        if (sheets.isEmpty()) {
            throw new InputException("The workbook has no sheet.");
        }
        if (wanted == null || sheets.get(0).name().isEmpty()) {
            return sheets;
        }
        return List.of(sheets.stream()
                .filter(sheet -> sheet.name().equalsIgnoreCase(wanted))
                .findFirst()
                .orElseThrow(() -> new InputException("It has no sheet \"" + wanted + "\". "
                        + Words.suggest(wanted, sheets.stream().map(Sheet::name).toList()))));
    }

    static void noteSheet(Sheet sheet, List<Sheet> all, Reading reading) {
        if (!sheet.name().isEmpty()) {
            reading.guess("sheet", sheet.name());
        }
        if (all.size() > 1 && reading.options().sheet() == null) {
            reading.warn("The sheet \"" + sheet.name() + "\" was read. For another, set " + ImportOptions.named("sheet")
                    + ".");
        }
    }

    /** The row that heads a column of sample names, or that leaves R's row names without a heading; or -1. */
    private static int headerOf(List<Sheet.Row> top) {
        int widest = top.stream().mapToInt(Sheet.Row::width).max().orElse(0);
        int full = firstFullRow(top);
        return IntStream.range(0, top.size())
                .filter(row -> 2 * top.get(row).width() > widest
                        && Headings.namesSamples(top.get(row).cells()))
                .findFirst()
                .orElse(
                        widest > 1
                                        && full + 1 < top.size()
                                        && (Headings.sampleColumn(top.get(full).cells()) >= 0
                                                || hasRowNames(top.get(full), top.get(full + 1)))
                                ? full
                                : -1);
    }

    private static boolean hasRowNames(Sheet.Row header, Sheet.Row first) {
        return header.get(0).isEmpty()
                && header.width() == first.width()
                && !first.get(0).isEmpty()
                && !first.get(0).matches("[01]");
    }

    /** Past any title, which fills fewer cells than the rows of the table. */
    private static int firstFullRow(List<Sheet.Row> rows) {
        int usual = (int) Statistics.median(
                rows.stream().limit(100).mapToDouble(Sheet.Row::width).toArray());
        return IntStream.range(0, rows.size())
                .filter(row -> rows.get(row).width() >= usual - (usual > 2 ? 1 : 0)
                        && !rows.get(row).get(0).startsWith("# "))
                .findFirst()
                .orElse(0);
    }

    /** Without comments and repeats of the header. */
    private static List<Sheet.Row> body(List<Sheet.Row> rows, Sheet.Row header, Reading reading) {
        List<Sheet.Row> body = new ArrayList<>();
        for (Sheet.Row row : rows) {
            if (row.get(0).startsWith("# ")
                    || (row.get(0).startsWith("#") && row.cells().size() < header.width())
                    || row.cells().equals(header.cells())) {
                reading.warn("Comments and repeats of the header were passed over.");
            } else if (row.width() > header.cells().size()
                    || (row.width() > header.width() && header.cells().size() > header.width() + 1)) {
                throw new InputException("Line " + row.line() + " has more cells than the " + header.width()
                        + " of the header. Put quotation marks around text that contains the separator.");
            } else {
                body.add(row);
            }
        }
        return body;
    }

    private static List<Sheet.Row> rows(Sheet sheet) {
        List<Sheet.Row> rows = new ArrayList<>();
        long[] cells = {0};
        sheet.forEachRow(row -> {
            cells[0] += Math.max(
                            row.cells().size(),
                            rows.isEmpty() ? 0 : rows.get(0).cells().size())
                    + 1;
            SizeLimits.requireMemory(BYTES_PER_CELL * cells[0]);
            return rows.add(row);
        });
        if (rows.isEmpty()) {
            throw new InputException("The table is empty.");
        }
        return rows;
    }
}
