package org.aeroir.io.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.aeroir.InputException;
import org.aeroir.text.Numbers;

/** Decodes the bytes of a text table and finds its separator. */
final class CsvText {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
    private static final Pattern FORMULA_START = Pattern.compile("'*[=+@\\t\\r-].*", Pattern.DOTALL);
    private static final Set<String> MISSING = Set.of("", "na", "n/a", "#n/a", "nan", "null");
    private static final int SNIFFED_BYTES = 256 * 1024;
    private static final int SNIFFED_LINES = 40;

    private final byte[] bytes;
    private final Charset charset;

    private CsvText(byte[] bytes, Charset charset) {
        this.bytes = bytes;
        this.charset = charset;
    }

    static CsvText of(byte[] bytes, Consumer<String> warnings) {
        Charset charset = unicodeOf(bytes);
        if (charset.equals(UTF_8) && !isUtf8(bytes)) {
            warnings.accept(
                    "The text is not UTF-8, so it was read as Windows-1252. If accented names look wrong, save it as UTF-8.");
            charset = WESTERN;
        }
        return new CsvText(bytes, charset);
    }

    /** The first lines that hold something, each cut short if it is very long. */
    static List<String> firstLines(byte[] bytes) {
        return new String(bytes, 0, Math.min(bytes.length, SNIFFED_BYTES), unicodeOf(bytes))
                .replace("\uFEFF", "")
                .lines()
                .filter(line -> !line.isBlank())
                .limit(SNIFFED_LINES)
                .toList();
    }

    String text() {
        return new String(bytes, charset).replace("\uFEFF", "");
    }

    /** Tabs and semicolons are tried first, because the files that use them may also have decimal commas. */
    char separator() {
        List<String> lines = firstLines(bytes).stream()
                .map(line -> QUOTED.matcher(line).replaceAll(""))
                .toList();
        for (char candidate : new char[] {'\t', ';'}) {
            if (2 * lines.stream().filter(line -> line.indexOf(candidate) >= 0).count() > lines.size()) {
                return candidate;
            }
        }
        return ',';
    }

    <T> void forEachRecord(CsvCallbackHandler<T> handler, Consumer<T> action) {
        try (PushbackReader text =
                new PushbackReader(new InputStreamReader(new ByteArrayInputStream(bytes), charset))) {
            int first = text.read();
            if (first >= 0 && first != '\uFEFF') {
                text.unread(first);
            }
            CsvReader.builder()
                    .fieldSeparator(separator())
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .build(handler, text)
                    .forEach(action);
        } catch (CsvParseException e) {
            // FastCSV wraps whatever a handler throws.
            if (e.getCause() instanceof RuntimeException cause && !(cause instanceof CsvParseException)) {
                throw cause;
            }
            throw new InputException(e.getMessage() + ". Check its quotation marks.", e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static boolean isMissing(String cell) {
        return MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    /** Text as a CSV cell. A leading apostrophe keeps spreadsheets from running it as a formula. */
    static String toCell(String text) {
        boolean mayBeFormula = !text.isEmpty() && !Character.isLetterOrDigit(text.charAt(0));
        String cell = mayBeFormula && FORMULA_START.matcher(text).matches() && Double.isNaN(Numbers.parseOrNaN(text))
                ? "'" + text
                : text;
        boolean plain = true;
        for (int i = 0; i < cell.length() && plain; i++) {
            plain = ",;\"\t\r\n".indexOf(cell.charAt(i)) < 0;
        }
        return plain ? cell : '"' + cell.replace("\"", "\"\"") + '"';
    }

    /** A cell's text without surrounding space or the apostrophe that {@link #toCell} adds. Accents are composed, so that names from macOS match. */
    static String fromCell(String cell) {
        String text = Normalizer.normalize(cell, Normalizer.Form.NFC)
                .replace('\u00A0', ' ')
                .strip();
        return text.startsWith("'") && FORMULA_START.matcher(text).matches() ? text.substring(1) : text;
    }

    private static Charset unicodeOf(byte[] bytes) {
        if (bytes.length < 4) {
            return UTF_8;
        }
        if ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE) || (bytes[1] == 0 && bytes[3] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        if ((bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF) || (bytes[0] == 0 && bytes[2] == 0)) {
            return StandardCharsets.UTF_16BE;
        }
        return UTF_8;
    }

    private static boolean isUtf8(byte[] bytes) {
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer input = ByteBuffer.wrap(bytes);
        CharBuffer discarded = CharBuffer.allocate(8192);
        CoderResult result;
        do {
            result = decoder.decode(input, discarded.clear(), true);
        } while (result.isOverflow());
        return !result.isError();
    }
}
