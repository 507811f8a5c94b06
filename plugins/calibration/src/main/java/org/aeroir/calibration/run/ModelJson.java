package org.aeroir.calibration.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.aeroir.InputException;
import org.aeroir.Version;
import org.aeroir.calibration.Model;
import org.aeroir.calibration.VariableModel;
import org.aeroir.parameter.Json;
import org.aeroir.parameter.RecipeKind;
import org.aeroir.parameter.Relocation;
import org.aeroir.parameter.StoredFormat;
import org.aeroir.plugin.SpectralStep;
import org.aeroir.spectra.Wavenumbers;

/** {@code model.json}. A change to its keys needs a new version, a migration and a fixture. */
public final class ModelJson {
    public static final String FILE = "model.json";

    private static final StoredFormat FORMAT = new StoredFormat("aeroir-model", 1, "model");

    private ModelJson() {}

    static String write(Model model) {
        ObjectNode json = FORMAT.start()
                .put("writtenBy", Version.current())
                .put("unit", model.unit())
                .put("simulated", model.simulated());
        json.set("steps", new RecipeKind(List.of()).write(model.steps(), Relocation.NONE));
        json.set("inputWavenumbers", array(model.input().toArray()));
        json.set("wavenumbers", array(model.wavenumbers().toArray()));
        ArrayNode variables = json.putArray("variables");
        for (VariableModel variable : model.variables()) {
            ObjectNode stored = variables
                    .addObject()
                    .put("name", variable.name())
                    .put("calibrationSize", variable.calibrationSize())
                    .put("meanResponse", variable.meanResponse())
                    .put("deviation", variable.deviation())
                    .put("meanQ", variable.meanQ())
                    .put("lowest", variable.lowest())
                    .put("highest", variable.highest());
            stored.set("meanSpectrum", array(variable.meanSpectrum()));
            ArrayNode components = stored.putArray("components");
            for (VariableModel.Component component : variable.components()) {
                ObjectNode each = components
                        .addObject()
                        .put("yLoading", component.yLoading())
                        .put("scoreSquares", component.scoreSquares());
                each.set("direction", array(component.direction()));
                each.set("loadings", array(component.loadings()));
            }
        }
        return Json.pretty(json);
    }

    static Model read(String text, List<SpectralStep<?>> steps) {
        JsonNode json = Json.parse(text);
        FORMAT.check(json, "Give the " + FILE + " that a calibration wrote.");
        Wavenumbers wavenumbers = Wavenumbers.of(
                numbers(json, "wavenumbers", json.path("wavenumbers").size()));
        return new Model(
                Wavenumbers.of(numbers(
                        json, "inputWavenumbers", json.path("inputWavenumbers").size())),
                new RecipeKind(steps).read(required(json, "steps", JsonNode::isArray), "steps"),
                wavenumbers,
                json.path("unit").asText(),
                json.path("simulated").asBoolean(),
                items(json, "variables")
                        .map(variable -> variable(variable, wavenumbers.size()))
                        .toList());
    }

    private static VariableModel variable(JsonNode json, int points) {
        List<VariableModel.Component> components = items(json, "components")
                .map(each -> new VariableModel.Component(
                        numbers(each, "direction", points),
                        numbers(each, "loadings", points),
                        number(each, "yLoading"),
                        required(each, "scoreSquares", value -> value.doubleValue() > 0)
                                .doubleValue()))
                .toList();
        return new VariableModel(
                required(json, "name", JsonNode::isTextual).asText(),
                numbers(json, "meanSpectrum", points),
                number(json, "meanResponse"),
                components,
                required(json, "calibrationSize", size -> size.intValue() > components.size() + 1)
                        .intValue(),
                number(json, "deviation"),
                number(json, "meanQ"),
                number(json, "lowest"),
                number(json, "highest"));
    }

    private static Stream<JsonNode> items(JsonNode json, String key) {
        return required(json, key, list -> list.isArray() && !list.isEmpty()).valueStream();
    }

    private static double number(JsonNode json, String key) {
        return required(json, key, JsonNode::isNumber).doubleValue();
    }

    private static double[] numbers(JsonNode json, String key, int length) {
        return required(
                        json,
                        key,
                        list -> list.isArray()
                                && list.size() == length
                                && list.valueStream().allMatch(JsonNode::isNumber))
                .valueStream()
                .mapToDouble(JsonNode::doubleValue)
                .toArray();
    }

    private static JsonNode required(JsonNode json, String key, Predicate<JsonNode> isValid) {
        if (!isValid.test(json.path(key))) {
            throw new InputException("The model is damaged: \"" + key
                    + "\" is missing or does not fit the rest. Restore the file, or make the model again.");
        }
        return json.path(key);
    }

    private static ArrayNode array(double[] values) {
        return Json.numbers(Arrays.stream(values).boxed().toList());
    }
}
