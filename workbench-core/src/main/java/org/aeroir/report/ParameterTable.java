package org.aeroir.report;

import static java.util.stream.Collectors.joining;
import static org.aeroir.report.Html.all;
import static org.aeroir.report.Html.code;
import static org.aeroir.report.Html.headings;
import static org.aeroir.report.Html.tag;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.aeroir.parameter.Declaration;
import org.aeroir.parameter.Json;
import org.aeroir.parameter.Schema;
import org.aeroir.text.Words;

/** A stage's parameters under their labels: those that were chosen in a table, and those at their defaults in brief. */
final class ParameterTable {
    private static final int LONGEST_VALUE = 600;

    private ParameterTable() {}

    static Html of(StageSummary stage) {
        Schema<?> schema = Schema.of(stage.analysis().parameterType());
        List<Html> chosen = new ArrayList<>();
        List<String> usual = new ArrayList<>();
        for (Declaration declared : schema.declarations()) {
            JsonNode value = stage.parameters().path(declared.key());
            if (value.isMissingNode()) {
                continue;
            }
            String words = words(value) + (declared.unit().isEmpty() ? "" : " " + declared.unit());
            if (isDefault(value, declared)) {
                usual.add(declared.label() + ": " + words);
            } else {
                chosen.add(row(declared.label(), declared.key(), words));
            }
        }
        for (Map.Entry<String, String> common :
                List.of(Map.entry("metadata", "Metadata"), Map.entry("import", "Import options"))) {
            if (stage.parameters().has(common.getKey())) {
                chosen.add(row(
                        common.getValue(),
                        common.getKey(),
                        words(stage.parameters().path(common.getKey()))));
            }
        }
        return all(
                Html.table("table.parameters", headings("Parameter", "Key", "Value"), chosen.stream()),
                usual.isEmpty()
                        ? Html.NONE
                        : tag(
                                "div.defaults",
                                tag("strong", "At their defaults"),
                                tag("ul", usual.stream().map(one -> tag("li", one)))));
    }

    /** A default is compared once it is spelled out too. That of a recipe cannot be, but is nearly always empty. */
    private static boolean isDefault(JsonNode value, Declaration declared) {
        JsonNode usual = declared.defaultValue();
        return usual != null
                && (usual.equals(value)
                        || (usual.isObject()
                                && usual.isEmpty()
                                && declared.kind() instanceof Schema<?> group
                                && group.declarations().stream()
                                        .allMatch(inner ->
                                                !value.has(inner.key()) || isDefault(value.path(inner.key()), inner))));
    }

    private static Html row(String label, String key, String words) {
        return tag("tr", tag("td", label), tag("td", code(key)), tag("td", words));
    }

    private static String words(JsonNode value) {
        return Words.clipped(plain(value, false), LONGEST_VALUE);
    }

    private static String plain(JsonNode value, boolean nested) {
        if (value.isBoolean()) {
            return value.booleanValue() ? "yes" : "no";
        }
        if (!value.isContainerNode()) {
            return value.isTextual() ? value.textValue() : Json.compact(value);
        }
        if (value.isEmpty()) {
            return "none";
        }
        String inner = value.isArray()
                ? value.valueStream().map(item -> plain(item, true)).collect(joining(", "))
                : value.propertyStream()
                        .map(entry -> entry.getKey() + " " + plain(entry.getValue(), true))
                        .collect(joining(", "));
        return nested ? "(" + inner + ")" : inner;
    }
}
