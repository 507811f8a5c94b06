package org.aeroir.figure.draw;

/** Maps data to a plot area of the given size, whose origin is at its top left. */
public record Projection(Viewport view, boolean reversed, double width, double height) {
    public double x(double value) {
        double share = (value - view.minX()) / view.width();
        return width * (reversed ? 1 - share : share);
    }

    public double y(double value) {
        return height * (view.maxY() - value) / view.height();
    }

    public double valueAtX(double x) {
        return view.minX() + view.width() * (reversed ? 1 - x / width : x / width);
    }

    public double valueAtY(double y) {
        return view.maxY() - view.height() * y / height;
    }
}
