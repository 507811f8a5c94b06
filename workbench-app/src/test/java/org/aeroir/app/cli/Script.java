package org.aeroir.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.aeroir.testing.Program;

/** Runs several commands in one process, with a comma between them, and stops at the first that fails. */
final class Script {
    static final WindowOpener NO_DISPLAY = new WindowOpener() {
        @Override
        public boolean hasDisplay() {
            return false;
        }

        @Override
        public void open(List<Path> files, boolean demo) {
            throw new AssertionError("There is no display");
        }
    };

    private Script() {}

    public static void main(String[] words) {
        Program.Ending ending = run((Object[]) words);
        System.out.writeBytes(ending.printed().getBytes(UTF_8));
        System.out.flush();
        System.exit(ending.code());
    }

    static Program.Ending run(Object... words) {
        StringWriter printed = new StringWriter();
        Terminal terminal = new Terminal(new PrintWriter(printed), new PrintWriter(printed), false);
        List<String> left = Arrays.stream(words).map(String::valueOf).toList();
        int code = 0;
        while (!left.isEmpty() && code == 0) {
            int end = left.contains(",") ? left.indexOf(",") : left.size();
            code = AeroirCommand.execute(
                    terminal, NO_DISPLAY, left.subList(0, end).toArray(String[]::new));
            left = left.subList(Math.min(end + 1, left.size()), left.size());
        }
        return new Program.Ending(code, printed.toString());
    }
}
