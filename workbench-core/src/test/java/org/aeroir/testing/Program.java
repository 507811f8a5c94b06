package org.aeroir.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Another Java program on the tests' class path. */
public final class Program {
    /** How it ended, and all that it printed. */
    public record Ending(int code, String printed) {}

    private Program() {}

    public static List<String> command(String options, Class<?> main, Object... arguments) {
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-cp",
                System.getProperty("java.class.path")));
        Pattern.compile(" ")
                .splitAsStream(options)
                .filter(option -> !option.isEmpty())
                .forEach(words::add);
        words.add(main.getName());
        Arrays.stream(arguments).map(String::valueOf).forEach(words::add);
        return words;
    }

    public static Process start(List<String> command) throws IOException {
        return new ProcessBuilder(command).redirectErrorStream(true).start();
    }

    public static Ending run(List<String> command) throws IOException {
        Process process = start(command);
        String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Ending(process.onExit().join().exitValue(), printed);
    }
}
