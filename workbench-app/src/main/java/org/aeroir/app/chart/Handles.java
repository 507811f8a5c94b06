package org.aeroir.app.chart;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.canvas.Canvas;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.aeroir.figure.Layer;
import org.aeroir.figure.Series;
import org.aeroir.figure.draw.Projection;

/** Draws a plot's handles, and takes a drag that starts on one away from zooming. */
final class Handles {
    private static final double REACH = 9;
    private static final double CLICK_SLACK = 3;

    private final Plot plot;
    private List<Handle> offered = List.of();
    private Optional<Handle> held = Optional.empty();
    private Point2D pressed = Point2D.ZERO;
    private boolean dragging;

    Handles(Plot plot) {
        this.plot = plot;
        Canvas canvas = plot.getCanvas();
        canvas.addEventFilter(
                MouseEvent.MOUSE_MOVED,
                event -> canvas.setCursor(near(event).isPresent() ? Cursor.HAND : Cursor.DEFAULT));
        canvas.addEventFilter(MouseEvent.MOUSE_PRESSED, this::press);
        canvas.addEventFilter(MouseEvent.MOUSE_DRAGGED, event -> move(event, false));
        canvas.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            move(event, true);
            held = Optional.empty();
        });
    }

    void show(List<Handle> handles, List<Layer> guides) {
        offered = List.copyOf(handles);
        plot.setGuides(Stream.concat(
                        guides.stream(),
                        handles.stream()
                                .flatMap(handle -> Arrays.stream(Layer.Symbol.values())
                                        .map(symbol -> new Layer.Points(
                                                "", handle.ink(), symbol, Series.point(handle.x(), handle.y())))))
                .toList());
    }

    private void press(MouseEvent event) {
        held = event.getButton() == MouseButton.PRIMARY && !event.isShiftDown() ? near(event) : Optional.empty();
        pressed = new Point2D(event.getX(), event.getY());
        dragging = false;
        held.ifPresent(handle -> event.consume());
    }

    private void move(MouseEvent event, boolean released) {
        held.ifPresent(handle -> {
            event.consume();
            dragging |= pressed.distance(event.getX(), event.getY()) > CLICK_SLACK;
            if (dragging) {
                Projection now = plot.projection();
                handle.moved()
                        .to(
                                now.valueAtX(Math.max(0, Math.min(now.width(), event.getX()))),
                                now.valueAtY(Math.max(0, Math.min(now.height(), event.getY()))),
                                released);
            }
        });
    }

    private Optional<Handle> near(MouseEvent event) {
        Projection now = plot.projection();
        ToDoubleFunction<Handle> distance =
                handle -> Math.hypot(now.x(handle.x()) - event.getX(), now.y(handle.y()) - event.getY());
        return offered.stream()
                .filter(handle -> distance.applyAsDouble(handle) <= REACH)
                .min(Comparator.comparingDouble(distance));
    }
}
