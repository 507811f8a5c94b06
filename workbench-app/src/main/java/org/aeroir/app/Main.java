package org.aeroir.app;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import org.aeroir.app.cli.AeroirCommand;
import org.aeroir.app.cli.Terminal;

/** Starts the command line. It does not extend {@code Application}, so that JavaFX can be on the class path. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Charset charset = Terminal.charset();
        PrintWriter out = new PrintWriter(new OutputStreamWriter(System.out, charset), true);
        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, charset), true);
        System.exit(AeroirCommand.execute(
                new Terminal(out, err, Terminal.isInteractive()), new DesktopWindow(), arguments));
    }
}
