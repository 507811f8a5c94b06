package org.aeroir.figure;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One pair of axes and what is drawn on them, from back to front. */
public record Panel(String title, Axis x, Axis y, List<Layer> layers) {
    public Panel {
        layers = List.copyOf(layers);
    }

    /** The layers that the legend names: the first of each name. */
    public List<Layer> legend() {
        Map<String, Layer> named = new LinkedHashMap<>();
        layers.stream()
                .filter(layer ->
                        !layer.name().isEmpty() && !(layer instanceof Layer.Marker || layer instanceof Layer.Note))
                .forEach(layer -> named.putIfAbsent(layer.name(), layer));
        return List.copyOf(named.values());
    }
}
