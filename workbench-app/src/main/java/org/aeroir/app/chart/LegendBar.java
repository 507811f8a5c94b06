package org.aeroir.app.chart;

import java.util.List;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import org.aeroir.figure.Layer;
import org.aeroir.figure.Panel;
import org.aeroir.figure.draw.LayerPainter;

/** The names of a panel's layers. It wraps, and past a dozen says how many more there are. */
final class LegendBar extends FlowPane {
    private static final int MOST_ENTRIES = 12;

    private List<String> shown = List.of();

    LegendBar() {
        getStyleClass().add("legend-bar");
        setMinWidth(0);
    }

    void show(Panel panel, boolean dark) {
        List<Layer> layers = panel.legend();
        List<String> keys = layers.stream()
                .map(layer -> layer.name() + CanvasSurface.rgb(layer.ink(), dark))
                .toList();
        if (keys.equals(shown)) {
            return;
        }
        shown = keys;
        getChildren().clear();
        for (Layer layer : layers.subList(0, Math.min(layers.size(), MOST_ENTRIES))) {
            Canvas swatch = new Canvas(LayerPainter.SWATCH_WIDTH, LayerPainter.SWATCH_HEIGHT);
            LayerPainter.swatch(layer, new CanvasSurface(swatch.getGraphicsContext2D(), dark));
            getChildren().add(new Label(layer.name(), swatch));
        }
        if (layers.size() > MOST_ENTRIES) {
            getChildren().add(new Label("and " + (layers.size() - MOST_ENTRIES) + " more"));
        }
    }
}
