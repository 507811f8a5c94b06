package org.aeroir.app;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import org.aeroir.app.cli.WindowOpener;
import org.aeroir.app.shell.WorkbenchWindow;

/** Opens the real window. JavaFX is touched only here, so that other commands need no display and start quickly. */
final class DesktopWindow implements WindowOpener {
    @Override
    public boolean hasDisplay() {
        String system = System.getProperty("os.name", "");
        return system.startsWith("Windows")
                || system.startsWith("Mac")
                || !requireNonNullElse(System.getenv("DISPLAY"), "").isBlank();
    }

    @Override
    public void open(List<Path> files, boolean demo) {
        WorkbenchWindow.runUntilClosed(files, demo);
    }
}
