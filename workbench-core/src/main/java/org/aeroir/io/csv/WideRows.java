package org.aeroir.io.csv;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.aeroir.InputException;
import org.aeroir.plugin.Feedback;
import org.aeroir.plugin.StoredSpectra;
import org.aeroir.spectra.Samples;
import org.aeroir.text.Numbers;
import org.aeroir.text.Words;

/**
 * Collects the header and the numbers of a wide table as FastCSV finds them, making no string for a number. Each
 * record yields the count of characters read so far.
 */
final class WideRows extends AbstractBaseCsvCallbackHandler<Long> {
    /** Monitoring networks write this for a missing value. */
    static final double MISSING_CODE = -999;

    private final List<String> header = new ArrayList<>();
    private final List<double[]> rows = new ArrayList<>();
    private final Map<Double, Long> lineOfWavenumber = new HashMap<>();
    private boolean pastHeader;
    private double[] row = {};
    private long characters;
    private long decimalPointLine;
    private long decimalCommaLine;

    @Override
    protected void handleBegin(long line) {
        if (pastHeader) {
            row = new double[header.size()];
            row[0] = Double.NaN; // An empty line has no field to set it.
        } else {
            header.clear();
        }
    }

    @Override
    protected void handleField(int column, char[] text, int offset, int length, boolean quoted) {
        characters += length + 1;
        if (!pastHeader) {
            header.add(CsvText.fromCell(new String(text, offset, length)));
        } else if (column < row.length) {
            row[column] = number(column, text, offset, length);
        } else if (!new String(text, offset, length).isBlank()) {
            throw new InputException("Line " + getStartingLineNumber() + " has more cells than the " + row.length
                    + " of the header. If the numbers have decimal commas, separate the cells with semicolons.");
        }
    }

    @Override
    protected Long buildRecord() {
        if (!pastHeader) {
            pastHeader = !header.isEmpty() && WideCsvReader.isHeader(header.get(0) + ",");
            while (pastHeader && header.get(header.size() - 1).isEmpty()) {
                header.remove(header.size() - 1);
            }
        } else if (!Arrays.stream(row, 0, Math.min(getFieldCount(), row.length)).allMatch(Double::isNaN)) {
            addRow(getStartingLineNumber());
        }
        return characters;
    }

    StoredSpectra toSpectra(Feedback feedback) {
        if (header.size() < 2 || !pastHeader) {
            throw new InputException(
                    "The header names no sample. Put one column for each sample after Wavenumber, separated by commas, semicolons or tabs.");
        }
        if (rows.size() < 2) {
            throw new InputException("There are " + rows.size()
                    + " rows below the header, and a spectrum needs at least two wavenumbers.");
        }
        if (decimalPointLine > 0 && decimalCommaLine > 0) {
            throw new InputException("Line " + decimalCommaLine + " has a comma in a number and line "
                    + decimalPointLine + " a point. Use one decimal mark and no thousands separator.");
        }
        double[][] columns = new double[header.size()][rows.size()];
        for (int point = 0; point < rows.size(); point++) {
            scatter(rows.get(point), columns, point);
        }
        return name(columns, feedback);
    }

    /** Zero until the header is found. */
    int columnCount() {
        return pastHeader ? header.size() : 0;
    }

    /** Columns of numbers, the wavenumbers first, under this header's names. */
    StoredSpectra name(double[][] columns, Feedback feedback) {
        return new StoredSpectra(
                columns[0],
                Samples.named(names(feedback)),
                Arrays.asList(columns).subList(1, columns.length));
    }

    private static void scatter(double[] row, double[][] columns, int point) {
        for (int column = 0; column < row.length; column++) {
            columns[column][point] = row[column];
        }
    }

    private List<String> names(Feedback feedback) {
        Set<String> names = new LinkedHashSet<>();
        for (int column = 1; column < header.size(); column++) {
            String heading = header.get(column);
            if (heading.isEmpty()) {
                throw new InputException("Column " + (column + 1) + " has no heading. Give it its sample's name.");
            }
            String name = Words.unique(heading, names::contains);
            if (!name.equals(heading)) {
                feedback.warn("Column " + (column + 1) + " repeats the name \"" + heading + "\", so it is called \""
                        + name + "\".");
            }
            names.add(name);
        }
        return List.copyOf(names);
    }

    private void addRow(long line) {
        if (getFieldCount() < row.length) {
            throw new InputException("Line " + line + " has " + getFieldCount() + " cells, but the header has "
                    + row.length + ". Check that the file is complete, and write NA for a missing value.");
        }
        if (Double.isNaN(row[0])) {
            throw new InputException("Line " + line + " has no wavenumber. Fill it in or remove the line.");
        }
        Long earlier = lineOfWavenumber.put(row[0], line);
        if (earlier != null) {
            throw new InputException("Line " + line + " repeats the wavenumber " + Numbers.exact(row[0]) + " of line "
                    + earlier + ". Remove one, or save the wavenumbers with more decimals.");
        }
        rows.add(row);
    }

    private double number(int column, char[] text, int offset, int length) {
        double value;
        // The fast parser also takes Java's spellings, such as 1d and NaN; a last digit rules those out.
        if (length > 0 && Character.isDigit(text[offset + length - 1]) && !hasComma(text, offset, length)) {
            try {
                value = JavaDoubleParser.parseDouble(text, offset, length);
            } catch (NumberFormatException e) {
                value = unusualNumber(column, new String(text, offset, length));
            }
            if (decimalPointLine == 0 && new String(text, offset, length).contains(".")) {
                decimalPointLine = getStartingLineNumber();
            }
        } else {
            value = unusualNumber(column, new String(text, offset, length));
        }
        return value == MISSING_CODE || Double.isInfinite(value) ? Double.NaN : value;
    }

    private static boolean hasComma(char[] text, int offset, int length) {
        for (int i = offset; i < offset + length; i++) {
            if (text[i] == ',') {
                return true;
            }
        }
        return false;
    }

    private double unusualNumber(int column, String field) {
        String cell = CsvText.fromCell(field);
        if (CsvText.isMissing(cell) || cell.toLowerCase(Locale.ROOT).matches("[+-]?inf(inity)?")) {
            return Double.NaN;
        }
        double value = Numbers.parseOrNaN(cell.replace(',', '.').replace('−', '-'));
        if (Double.isNaN(value)) {
            throw new InputException("Line " + getStartingLineNumber() + ", column " + (column + 1) + " ("
                    + header.get(column) + ") holds \"" + cell + "\". Write a number, or NA for a missing value.");
        }
        if (decimalCommaLine == 0 && cell.contains(",")) {
            decimalCommaLine = getStartingLineNumber();
        }
        return value;
    }
}
