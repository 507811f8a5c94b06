package org.aeroir.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What tests need beyond the JDK. A test skips without it, except under {@code -Daeroir.skipNothing=true}. */
public final class Outside {
    private Outside() {}

    /** A file of the outside data. */
    public static Path shared(String relative) {
        Path file = Path.of(System.getProperty("aeroir.shared", "../../shared"), relative)
                .toAbsolutePath()
                .normalize();
        require(Files.exists(file), "the outside data " + relative);
        return file;
    }

    /** A file of this source tree. */
    public static Path source(String relative) {
        return Path.of(System.getProperty("aeroir.root", ".."), relative);
    }

    public static void require(boolean present, String what) {
        if (Boolean.getBoolean("aeroir.skipNothing")) {
            assertThat(present).as("This test needs " + what).isTrue();
        }
        assumeTrue(present, "Skipped without " + what);
    }

    /** Runs R and returns what it printed. */
    public static String rscript(Object... arguments) {
        require(succeeds("Rscript", "--version"), "R");
        return output(
                Stream.concat(Stream.of("Rscript"), Arrays.stream(arguments).map(String::valueOf))
                        .toList());
    }

    /** Runs a script in the Python that has Debian's SciPy, and returns what it printed. */
    public static String scipy(String script, Object... arguments) {
        require(
                succeeds(
                        "/usr/bin/python3",
                        "-c",
                        "import importlib.util as u, scipy.interpolate as i; i.make_smoothing_spline; assert u.find_spec('sklearn') and u.find_spec('pywt')"),
                "SciPy 1.10 or later, PyWavelets and scikit-learn");
        return output(Stream.concat(
                        Stream.of("/usr/bin/python3", "-c", script),
                        Arrays.stream(arguments).map(String::valueOf))
                .toList());
    }

    /** Java 2D needs FreeType, which the smallest Linux images lack. */
    public static void requireFigures() {
        require(hasLibrary("libfreetype.so.6"), "FreeType");
    }

    /** Whether a Linux system has a shared library; other systems need none. */
    public static boolean hasLibrary(String name) {
        if (!System.getProperty("os.name").equals("Linux")) {
            return true;
        }
        return Stream.of("/usr/lib", "/usr/lib64", "/usr/lib/x86_64-linux-gnu", "/usr/lib/aarch64-linux-gnu")
                .anyMatch(folder -> Files.exists(Path.of(folder, name)));
    }

    public static double[] numbers(String printed) {
        return Pattern.compile("\\s+")
                .splitAsStream(printed.strip())
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static boolean succeeds(String... command) {
        try {
            output(List.of(command));
            return true;
        } catch (UncheckedIOException | AssertionError e) {
            return false;
        }
    }

    private static String output(List<String> command) {
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
            assertThat(process.onExit().join().exitValue()).as(printed).isZero();
            return printed;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
