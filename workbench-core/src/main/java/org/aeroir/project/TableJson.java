package org.aeroir.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.aeroir.parameter.Json;
import org.aeroir.table.Table;

/** A table as a project stores it: a list of columns, each with a name and its "numbers" or its "text". */
final class TableJson {
    private TableJson() {}

    static String write(Table table) {
        ArrayNode columns = JsonNodeFactory.instance.arrayNode();
        for (String column : table.columns()) {
            ObjectNode json = columns.addObject().put("name", column);
            if (table.isNumeric(column)) {
                json.set("numbers", array(Arrays.stream(table.numbers(column))));
            } else {
                json.set("text", Json.strings(table.texts(column)));
            }
        }
        return Json.compact(columns);
    }

    static Table read(String text) {
        Table.Builder table = Table.builder();
        for (JsonNode column : Json.parse(text)) {
            if (column.has("numbers")) {
                table.numbers(column.path("name").asText(), numbers(column.path("numbers")));
            } else {
                table.text(column.path("name").asText(), Json.strings(column.path("text")));
            }
        }
        return table.build();
    }

    static ArrayNode array(DoubleStream values) {
        return Json.numbers(values.boxed().toList());
    }

    static double[] numbers(JsonNode array) {
        return array.valueStream()
                .mapToDouble(value -> value.isNull() ? Double.NaN : value.doubleValue())
                .toArray();
    }
}
