package org.aeroir.figure.draw;

import static java.util.Objects.requireNonNull;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.aeroir.InputException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.jspecify.annotations.Nullable;

/** Liberation Sans, which PDFBox carries, so that figures do not depend on the fonts installed. */
final class Typeface {
    private static final String CONFIGURATION = "sun.awt.fontconfig";

    private static @Nullable Font loaded;

    private Typeface() {}

    static InputStream file() {
        return requireNonNull(
                PDDocument.class.getResourceAsStream("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf"));
    }

    static synchronized Font regular() {
        if (loaded == null) {
            try (InputStream file = file()) {
                allowForNoFonts();
                loaded = Font.createFont(Font.TRUETYPE_FONT, file);
            } catch (IOException | FontFormatException | LinkageError | InternalError e) {
                throw new InputException(
                        "Figures cannot be drawn, as Java cannot load a font here. Install FreeType, Fontconfig and a font, or set \"figures\": false.",
                        e);
            }
        }
        return loaded;
    }

    /** On a Linux server with no fonts Java refuses to load any, unless it is given a configuration of its own. */
    private static void allowForNoFonts() throws IOException {
        if (System.getProperty("os.name", "").equals("Linux")
                && System.getProperty(CONFIGURATION) == null
                && !hasSystemFonts()) {
            Path configuration = Files.createTempFile("aeroir-fonts", ".properties");
            configuration.toFile().deleteOnExit();
            Files.writeString(configuration, "version=1\nsequence.allfonts=default\n");
            System.setProperty(CONFIGURATION, configuration.toString());
        }
    }

    private static boolean hasSystemFonts() throws IOException {
        Path fonts = Path.of("/usr/share/fonts");
        if (!Files.exists(Path.of("/etc/fonts/fonts.conf")) || !Files.isDirectory(fonts)) {
            return false;
        }
        try (Stream<Path> files = Files.walk(fonts)) {
            return files.anyMatch(file -> file.toString().matches("(?i).*\\.(ttf|otf|ttc)"));
        }
    }
}
