package org.aeroir.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aeroir.InputException;
import org.aeroir.figure.Axis;
import org.aeroir.figure.Figure;
import org.aeroir.figure.Ink;
import org.aeroir.figure.Layer;
import org.aeroir.figure.Panel;
import org.aeroir.figure.Series;
import org.aeroir.figure.draw.LayerData;
import org.aeroir.parameter.Json;
import org.aeroir.spectra.Samples;
import org.aeroir.spectra.Spectra;
import org.aeroir.spectra.Wavenumbers;

/** A figure as a project stores it. The keys are part of the project format, so they are spelled out here. */
final class FigureJson {
    private FigureJson() {}

    static String write(Figure figure) {
        ObjectNode json = Json.object().put("title", figure.title()).put("columns", figure.columns());
        ArrayNode panels = json.putArray("panels");
        for (Panel panel : figure.panels()) {
            ObjectNode stored = panels.addObject().put("title", panel.title());
            writeAxis(panel.x(), stored.putObject("x"));
            writeAxis(panel.y(), stored.putObject("y"));
            ArrayNode layers = stored.putArray("layers");
            panel.layers().forEach(layer -> writeLayer(layer, layers.addObject()));
        }
        return Json.compact(json);
    }

    static Figure read(String text) {
        JsonNode json = Json.parse(text);
        return new Figure(
                json.path("title").asText(),
                json.path("columns").asInt(),
                json.path("panels")
                        .valueStream()
                        .map(panel -> new Panel(
                                panel.path("title").asText(),
                                readAxis(panel.path("x")),
                                readAxis(panel.path("y")),
                                panel.path("layers")
                                        .valueStream()
                                        .map(FigureJson::readLayer)
                                        .toList()))
                        .toList());
    }

    private static void writeAxis(Axis axis, ObjectNode json) {
        json.put("label", axis.label())
                .put("unit", axis.unit())
                .put("reversed", axis.reversed())
                .set("categories", Json.strings(axis.categories()));
    }

    private static Axis readAxis(JsonNode json) {
        return new Axis(
                json.path("label").asText(),
                json.path("unit").asText(),
                json.path("reversed").asBoolean(),
                Json.strings(json.path("categories")));
    }

    private static void writeLayer(Layer layer, ObjectNode json) {
        json.put("name", layer.name())
                .putArray("ink")
                .add(layer.ink().onLight())
                .add(layer.ink().onDark());
        ArrayNode all = json.putArray("series");
        for (Series series : LayerData.series(layer)) {
            ObjectNode stored = all.addObject();
            stored.set("x", array(IntStream.range(0, series.size()).mapToDouble(series::x)));
            stored.set("y", array(IntStream.range(0, series.size()).mapToDouble(series::y)));
        }
        if (layer instanceof Layer.Line line) {
            json.put("kind", "line").put("weight", line.weight().name());
        } else if (layer instanceof Layer.Points points) {
            json.put("kind", "points")
                    .put("symbol", points.symbol().name())
                    .set("samples", Json.strings(points.samples()));
        } else if (layer instanceof Layer.Note) {
            json.put("kind", "note");
        } else if (layer instanceof Layer.Band) {
            json.put("kind", "band");
        } else if (layer instanceof Layer.Bars bars) {
            json.put("kind", "bars").put("width", bars.width()).set("samples", Json.strings(bars.samples()));
        } else if (layer instanceof Layer.Span span) {
            json.put("kind", "span").set("at", Json.numbers(List.of(span.from(), span.to())));
        } else if (layer instanceof Layer.Marker marker) {
            json.put("kind", "marker").set("at", Json.numbers(List.of(marker.x())));
        } else if (layer instanceof Layer.Overlay overlay) {
            json.put("kind", "overlay")
                    .set("samples", Json.strings(overlay.spectra().samples().names()));
        }
    }

    private static Layer readLayer(JsonNode json) {
        String name = json.path("name").asText();
        Ink ink = new Ink(json.at("/ink/0").asInt(), json.at("/ink/1").asInt());
        JsonNode all = json.path("series");
        double[] at = numbers(json.path("at"));
        return switch (json.path("kind").asText()) {
            case "line" ->
                new Layer.Line(
                        name, ink, Layer.Weight.valueOf(json.path("weight").asText()), readSeries(all.path(0)));
            case "points" ->
                new Layer.Points(
                        name,
                        ink,
                        Layer.Symbol.valueOf(json.path("symbol").asText()),
                        readSeries(all.path(0)),
                        Json.strings(json.path("samples")));
            case "note" -> new Layer.Note(name, ink);
            case "band" -> new Layer.Band(name, ink, readSeries(all.path(0)), readSeries(all.path(1)));
            case "bars" ->
                new Layer.Bars(
                        name,
                        ink,
                        json.path("width").asDouble(),
                        readSeries(all.path(0)),
                        readSeries(all.path(1)),
                        Json.strings(json.path("samples")));
            case "span" -> new Layer.Span(name, ink, at[0], at[1]);
            case "marker" -> new Layer.Marker(name, ink, at[0]);
            case "overlay" ->
                new Layer.Overlay(
                        name,
                        ink,
                        Spectra.of(
                                all.isEmpty() ? Wavenumbers.of(0, 1) : Wavenumbers.of(numbers(all.at("/0/x"))),
                                Samples.named(Json.strings(json.path("samples"))),
                                all.valueStream()
                                        .map(series -> numbers(series.path("y")))
                                        .toList()));
            default ->
                throw new InputException("A stored figure has a layer of the unknown kind " + json.path("kind")
                        + ". Open the project with a newer AeroIR Workbench.");
        };
    }

    private static Series readSeries(JsonNode json) {
        return Series.of(numbers(json.path("x")), numbers(json.path("y")));
    }

    private static ArrayNode array(DoubleStream values) {
        return Json.numbers(values.boxed().toList());
    }

    private static double[] numbers(JsonNode array) {
        return array.valueStream()
                .mapToDouble(value -> value.isNull() ? Double.NaN : value.doubleValue())
                .toArray();
    }
}
