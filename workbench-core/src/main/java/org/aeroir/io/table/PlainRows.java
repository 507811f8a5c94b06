package org.aeroir.io.table;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aeroir.Progress;
import org.aeroir.io.SizeLimits;
import org.aeroir.numeric.Parallel;

/**
 * Reads the body of a wide table on all cores, if it holds nothing but numbers with decimal points, as programs write it.
 * At anything else it gives up, and {@link SpectraInColumns} reads the file and explains what is wrong.
 */
final class PlainRows {
    private static final int LINES_PER_TASK = 32;

    /** Up to here a decimal is a whole number over a power of ten, both exact, so one division rounds it correctly. */
    private static final int EXACT_DIGITS = 15;

    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> 10 * power).limit(EXACT_DIGITS + 1).toArray();

    private final byte[] bytes;
    private final char separator;
    private final double[][] columns;

    private PlainRows(byte[] bytes, char separator, int columnCount, int lineCount) {
        this.bytes = bytes;
        this.separator = separator;
        columns = new double[columnCount][lineCount];
    }

    /** The columns of the lines that start at {@code start}, each of which must end in a line feed. */
    static Optional<double[][]> read(
            byte[] bytes, int start, char separator, int columnCount, String activity, Progress progress) {
        IntStream.Builder found = IntStream.builder();
        int count = 0;
        for (int line = start; line < bytes.length; line = lineAfter(bytes, line)) {
            found.add(line);
            if (++count > SizeLimits.MOST_POINTS) {
                return Optional.empty();
            }
        }
        int[] lines = found.build().toArray();
        // A cell takes two bytes or more, so a ragged file cannot ask for more memory than a whole one.
        if (lines.length < 2 || bytes[bytes.length - 1] != '\n' || 2L * lines.length * columnCount > bytes.length) {
            return Optional.empty();
        }
        SizeLimits.requireValues((long) lines.length * (columnCount + 8));
        SizeLimits.requirePoints(lines.length);
        PlainRows rows = new PlainRows(bytes, separator, columnCount, lines.length);
        List<Boolean> plain =
                Parallel.map((lines.length + LINES_PER_TASK - 1) / LINES_PER_TASK, activity, progress, task -> {
                    for (int line = task * LINES_PER_TASK;
                            line < Math.min(lines.length, (task + 1) * LINES_PER_TASK);
                            line++) {
                        if (!rows.readLine(line, lines[line])) {
                            return false;
                        }
                    }
                    return true;
                });
        boolean distinct = Arrays.stream(rows.columns[0]).distinct().count() == lines.length;
        return distinct && !plain.contains(false) ? Optional.of(rows.columns) : Optional.empty();
    }

    /** Where the next line starts, or the end of the bytes. */
    static int lineAfter(byte[] bytes, int start) {
        int at = start;
        while (at < bytes.length && bytes[at] != '\n') {
            at++;
        }
        return Math.min(at + 1, bytes.length);
    }

    private boolean readLine(int line, int start) {
        int end = start - 1;
        for (int column = 0; column < columns.length; column++) {
            end = readCell(end + 1, columns[column], line);
            if (end < 0 || (bytes[end] == separator) == (column == columns.length - 1)) {
                return false;
            }
        }
        return bytes[end] == '\n' || bytes[end + 1] == '\n';
    }

    /** Returns the place of the byte that ends the cell, or -1 if the cell is not a plain number. */
    private int readCell(int start, double[] column, int line) {
        int first = bytes[start] == '-' ? start + 1 : start;
        int at = first;
        int point = -1;
        long whole = 0;
        for (byte next = bytes[at]; (next >= '0' && next <= '9') || (next == '.' && point < 0); next = bytes[++at]) {
            if (next == '.') {
                point = at;
            } else {
                whole = 10 * whole + (next - '0');
            }
        }
        int digits = at - first - (point < 0 ? 0 : 1);
        if (digits == 0 || digits > EXACT_DIGITS || !endsCell(bytes[at])) {
            return readLongCell(start, column, line);
        }
        double size = whole / POWERS_OF_TEN[point < 0 ? 0 : at - point - 1];
        column[line] = first == start ? size : -size;
        return column[line] == Cells.MISSING_CODE ? -1 : at;
    }

    private int readLongCell(int start, double[] column, int line) {
        int end = start;
        while (!endsCell(bytes[end])) {
            end++;
        }
        if (end == start || !Character.isDigit(bytes[end - 1])) {
            return -1;
        }
        try {
            column[line] = JavaDoubleParser.parseDouble(bytes, start, end - start);
        } catch (NumberFormatException e) {
            return -1;
        }
        return Double.isFinite(column[line]) && column[line] != Cells.MISSING_CODE ? end : -1;
    }

    private boolean endsCell(byte next) {
        return next == separator || next == '\n' || next == '\r';
    }
}
