package org.aeroir.app.shell;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.aeroir.InputException;
import org.aeroir.Progress;
import org.aeroir.io.Staging;
import org.aeroir.parameter.Json;

/** What the window keeps between starts, in one JSON file in its home folder. */
public final class Preferences {
    private static final System.Logger LOG = System.getLogger(Preferences.class.getName());
    private static final int MOST_RECENT = 8;

    private final Path home;
    private final Path file;
    private final ObjectNode values = Json.object().put("formatVersion", 1);

    public Preferences(Path home) {
        this.home = home;
        file = home.resolve("window.json");
        try {
            if (Files.exists(file) && Json.parse(Files.readString(file)) instanceof ObjectNode stored) {
                values.setAll(stored);
            }
        } catch (IOException | InputException e) {
            LOG.log(
                    System.Logger.Level.WARNING,
                    "Starting with the usual layout, as " + file + " cannot be read: " + e.getMessage());
        }
    }

    static Path usualHome() {
        String chosen = System.getenv("AEROIR_HOME");
        String user = requireNonNullElse(
                File.separatorChar == '/' ? System.getenv("HOME") : null, System.getProperty("user.home"));
        return chosen == null || chosen.isBlank() ? Path.of(user, "AeroIR") : Path.of(chosen);
    }

    /** Where a project is made for spectra that are opened without one. */
    Path projectFolder() {
        return home.resolve("Projects");
    }

    JsonNode get(String key) {
        return values.path(key);
    }

    void put(String key, JsonNode value) {
        if (!value.equals(values.replace(key, value))) {
            try {
                Staging.writeFile(
                        file, Progress.NONE, (staged, progress) -> Files.writeString(staged, Json.pretty(values)));
            } catch (InputException e) {
                LOG.log(System.Logger.Level.WARNING, e.getMessage());
            }
        }
    }

    List<Path> recentProjects() {
        return Json.strings(get("recent")).stream()
                .map(File::new)
                .filter(File::isFile)
                .map(File::toPath)
                .toList();
    }

    void addRecent(Path project) {
        put(
                "recent",
                Json.strings(Stream.concat(Stream.of(project), recentProjects().stream())
                        .distinct()
                        .limit(MOST_RECENT)
                        .map(Path::toString)
                        .toList()));
    }
}
