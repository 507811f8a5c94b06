package org.aeroir.run;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.aeroir.InputException;
import org.aeroir.io.ImportOptions;
import org.aeroir.io.table.Decoding;
import org.aeroir.parameter.Json;
import org.aeroir.parameter.Kind;
import org.aeroir.parameter.Relocation;
import org.aeroir.parameter.Schema;
import org.aeroir.plugin.ChemometricPackage;
import org.aeroir.plugin.FileSource;
import org.aeroir.plugin.Service;
import org.jspecify.annotations.Nullable;

/**
 * A package with its parameters: what a parameter file says.
 *
 * @param metadata a table keyed by Sample that describes every input's spectra
 */
public record Job<P extends Record>(
        ChemometricPackage<P> analysis,
        P parameters,
        boolean figures,
        @Nullable FileSource metadata,
        ImportOptions reading) {
    static final List<String> COMMON_KEYS = List.of("package", "formatVersion", "figures", "metadata", "import");

    private static final int FORMAT_VERSION = 1;

    public static Job<?> read(Path file, Plugins plugins) {
        try {
            return parse(Json.parse(Decoding.text(Files.readAllBytes(file))), plugins);
        } catch (IOException e) {
            throw InputException.of("read", file, e);
        } catch (InputException e) {
            throw e.in(file);
        }
    }

    public static Job<?> parse(JsonNode json, Plugins plugins) {
        if (!(json instanceof ObjectNode object) || !json.path("package").isTextual()) {
            throw new InputException(
                    "A parameter file is one JSON object that starts like {\"package\": \"NAME\"}, where NAME is one of: "
                            + plugins.packages().stream().map(Service::id).collect(joining(", ")) + ".");
        }
        if (json.hasNonNull("formatVersion")
                && (int) new Kind.Numeric(true, 1, Double.POSITIVE_INFINITY)
                                .read(json.path("formatVersion"), "formatVersion")
                        > FORMAT_VERSION) {
            throw new InputException("Its format " + json.path("formatVersion").asText()
                    + " is newer than this release reads. Use a newer AeroIR Workbench.");
        }
        return parse(object, plugins.require(json.path("package").asText()), plugins);
    }

    /** Reads the keys of a package that is known already. */
    public static <P extends Record> Job<P> parse(ObjectNode json, ChemometricPackage<P> analysis, Plugins plugins) {
        Schema<P> schema = Schema.of(analysis.parameterType(), plugins.steps());
        Schema.rejectUnknownKeys(
                json,
                Stream.concat(schema.keys().stream(), COMMON_KEYS.stream()).toList(),
                "");
        return new Job<>(
                analysis,
                schema.read(json.deepCopy().remove(COMMON_KEYS)),
                !json.hasNonNull("figures") || (boolean) new Kind.Flag().read(json.path("figures"), "figures"),
                json.hasNonNull("metadata")
                        ? (FileSource) new Kind.FileInput().read(json.path("metadata"), "metadata")
                        : null,
                json.hasNonNull("import")
                        ? Schema.of(ImportOptions.class).read(json.path("import"), "import")
                        : ImportOptions.AUTO);
    }

    /** A parameter file with every key at its default. */
    public static ObjectNode template(ChemometricPackage<?> analysis) {
        ObjectNode json =
                start(analysis).setAll(Schema.of(analysis.parameterType()).template());
        return json.putNull("metadata").put("figures", true);
    }

    /** The parameter file as resolved, with each input's location passed through {@code relocate}. */
    public ObjectNode toJson(Relocation relocate) {
        ObjectNode json =
                start(analysis).setAll(Schema.of(analysis.parameterType()).write(parameters, relocate));
        if (metadata != null) {
            json.put("metadata", relocate.apply(metadata.location()).get(0));
        }
        if (!reading.equals(ImportOptions.AUTO)) {
            json.set("import", Schema.of(ImportOptions.class).write(reading, relocate));
        }
        return json.put("figures", figures);
    }

    private static ObjectNode start(ChemometricPackage<?> analysis) {
        return Json.object().put("package", analysis.id()).put("formatVersion", FORMAT_VERSION);
    }
}
