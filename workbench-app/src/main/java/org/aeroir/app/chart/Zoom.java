package org.aeroir.app.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.aeroir.figure.draw.Viewport;

/** The part of its data that a plot shows. A direction in which the user has not zoomed follows the data. */
final class Zoom {

    /** Zoom stops here, in multiples of the whole, before rounding garbles the ticks. */
    private static final double DEEPEST_ZOOM = 1e-6;

    private static final double WIDEST_ZOOM = 100;
    private final Plot plot;
    private final List<Zoom> linked = new ArrayList<>();
    private Viewport whole;
    private boolean zoomedAcross;
    private boolean zoomedUp;

    Zoom(Plot plot) {
        this.plot = plot;
        whole = plot.view();
    }

    Viewport whole() {
        return whole;
    }

    void setWhole(Viewport whole) {
        this.whole = whole;
        plot.setView(combine(zoomedAcross ? plot.view() : whole, zoomedUp ? plot.view() : whole));
    }

    void linkWith(Zoom other) {
        linked.add(other);
        other.linked.add(this);
    }

    void to(Viewport view) {
        if (!isUsable(view.width() / whole.width()) || !isUsable(view.height() / whole.height())) {
            return;
        }
        zoomedAcross = true;
        zoomedUp = true;
        plot.setView(view);
        for (Zoom other : linked) {
            other.zoomedAcross = true;
            other.plot.setView(combine(view, other.plot.view()));
        }
    }

    void reset() {
        Stream.concat(Stream.of(this), linked.stream()).forEach(zoom -> {
            zoom.zoomedAcross = false;
            zoom.zoomedUp = false;
            zoom.plot.setView(zoom.whole);
        });
    }

    void resetHeight() {
        zoomedUp = false;
    }

    private static boolean isUsable(double share) {
        return share >= DEEPEST_ZOOM && share <= WIDEST_ZOOM;
    }

    private static Viewport combine(Viewport across, Viewport up) {
        return new Viewport(across.minX(), across.maxX(), up.minY(), up.maxY());
    }
}
