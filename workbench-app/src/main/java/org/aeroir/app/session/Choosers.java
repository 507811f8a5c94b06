package org.aeroir.app.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Asks the user for files. Each answer is empty if the user cancels. */
public interface Choosers {
    /** Asks for files that end in {@code extension}, or for any if that is empty. */
    List<Path> open(String title, String extension);

    /** The first of what {@link #open} gives. */
    default Optional<Path> openOne(String title, String extension) {
        return open(title, extension).stream().findFirst();
    }

    Optional<Path> folder(String title);

    Optional<Path> save(String title, String suggestedName);
}
