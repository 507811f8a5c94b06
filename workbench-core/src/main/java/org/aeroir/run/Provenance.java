package org.aeroir.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.aeroir.InputException;
import org.aeroir.Version;
import org.aeroir.parameter.Json;

/** Says what made an output folder. It holds no time and no path, so that a rerun anywhere gives the same bytes. */
final class Provenance {
    static final String FILE = "provenance.json";

    private Provenance() {}

    static String describe(Job<?> job, FileInputs inputs, List<String> outputs, List<String> warnings) {
        ObjectNode json = Json.object()
                .put("formatVersion", 1)
                .put("program", "AeroIR Workbench")
                .put("version", Version.current())
                .put("package", job.analysis().id())
                .put("parameters", job.analysis().parameterFileName());
        ArrayNode read = json.putArray("inputs");
        inputs.filesRead()
                .forEach(input -> read.addObject()
                        .put("file", String.valueOf(input.getFileName()))
                        .put("sha256", inputs.sha256(input)));
        json.set("outputs", Json.strings(outputs));
        json.set("warnings", Json.strings(warnings));
        return Json.pretty(json);
    }

    /** The files that an earlier run of the same package wrote into a folder. */
    static List<String> outputsIn(Path folder, String packageId) {
        try {
            JsonNode earlier = Json.parse(Files.readString(folder.resolve(FILE)));
            return earlier.path("package").asText().equals(packageId)
                    ? Json.strings(earlier.path("outputs"))
                    : List.of();
        } catch (IOException | InputException noReadableRecord) {
            return List.of();
        }
    }
}
