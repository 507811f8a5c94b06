package org.aeroir.app.chart;

import org.aeroir.figure.Ink;

/** A point of a chart that the user can drag. */
public record Handle(double x, double y, Ink ink, Move moved) {
    /** Hears where a handle is, in the units of the data: during a drag, and once more when it is let go. */
    @FunctionalInterface
    public interface Move {
        void to(double x, double y, boolean released);
    }
}
