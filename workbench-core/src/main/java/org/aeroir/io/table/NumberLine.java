package org.aeroir.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import org.aeroir.text.Numbers;

/** Formats one line of a wide table as bytes. Formatting is most of the time that a baseline command takes. */
final class NumberLine {
    private static final int LONGEST_CELL = 26;
    private static final int BILLION = 1_000_000_000;
    private static final byte[] THREE_DIGITS = new byte[3000];

    static {
        for (int i = 0; i < 1000; i++) {
            THREE_DIGITS[3 * i] = (byte) ('0' + i / 100);
            THREE_DIGITS[3 * i + 1] = (byte) ('0' + i / 10 % 10);
            THREE_DIGITS[3 * i + 2] = (byte) ('0' + i % 10);
        }
    }

    private final byte[] bytes;

    NumberLine(int cells) {
        bytes = new byte[cells * LONGEST_CELL];
    }

    void write(double wavenumber, double[] values, OutputStream out) throws IOException {
        int end = putExact(wavenumber, 0);
        for (double value : values) {
            bytes[end] = ',';
            end = put(value, end + 1);
        }
        bytes[end] = '\n';
        out.write(bytes, 0, end + 1);
    }

    /** Absorbances are nearly always below 10 with at most nine decimals, and those need only integer arithmetic. */
    private int put(double value, int start) {
        double size = Math.abs(value);
        long billionths = (long) (size * BILLION + 0.5);
        if (size >= 10 || billionths / (double) BILLION != size) {
            return putExact(value, start);
        }
        bytes[start] = '-';
        int end = value < 0 ? start + 1 : start;
        int fraction = (int) (billionths % BILLION);
        bytes[end] = (byte) ('0' + billionths / BILLION);
        bytes[end + 1] = '.';
        putThreeDigits(fraction / 1_000_000, end + 2);
        putThreeDigits(fraction / 1000 % 1000, end + 5);
        putThreeDigits(fraction % 1000, end + 8);
        end += 11;
        while (bytes[end - 1] == '0') {
            end--;
        }
        return bytes[end - 1] == '.' ? end - 1 : end;
    }

    private void putThreeDigits(int number, int start) {
        bytes[start] = THREE_DIGITS[3 * number];
        bytes[start + 1] = THREE_DIGITS[3 * number + 1];
        bytes[start + 2] = THREE_DIGITS[3 * number + 2];
    }

    private int putExact(double value, int start) {
        byte[] text = (Double.isFinite(value) ? Numbers.exact(value) : "NA").getBytes(UTF_8);
        System.arraycopy(text, 0, bytes, start, text.length);
        return start + text.length;
    }
}
