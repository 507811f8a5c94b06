package org.aeroir.app.cli;

import java.nio.file.Path;
import java.util.List;

/** What the command line needs of the window. */
public interface WindowOpener {
    boolean hasDisplay();

    /** Shows the window on files or on the sample campaign, and returns when it is closed. */
    void open(List<Path> files, boolean demo);
}
