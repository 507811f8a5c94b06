package org.aeroir.parameter;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.aeroir.InputException;

/**
 * The heading of a JSON file that users keep.
 *
 * @param version the one that this release writes
 * @param noun what messages call such a file
 */
public record StoredFormat(String id, int version, String noun) {
    public static final List<String> KEYS = List.of("format", "formatVersion");

    public ObjectNode start() {
        return Json.object().put("format", id).put("formatVersion", version);
    }

    /** Returns the file's version. Another kind of file is refused with the remedy, and so is a newer version. */
    public int check(JsonNode json, String remedy) {
        if (!json.path("format").asText().equals(id)
                || !json.path("formatVersion").isInt()) {
            throw new InputException("This is not a " + noun + ". " + remedy);
        }
        int stored = json.path("formatVersion").intValue();
        if (stored > version) {
            throw new InputException("The " + noun + " has format " + stored + ", and this release reads up to format "
                    + version + ". Use a newer AeroIR Workbench.");
        }
        return stored;
    }
}
