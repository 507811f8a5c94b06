package org.aeroir.app.chart;

import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import org.aeroir.figure.Ink;
import org.aeroir.figure.draw.Surface;

/** Draws on a JavaFX canvas, in the inks of the light or the dark theme. */
record CanvasSurface(GraphicsContext graphics, boolean dark) implements Surface {
    private static final double TEXT_SIZE = 11;

    static int rgb(Ink ink, boolean dark) {
        return dark ? ink.onDark() : ink.onLight();
    }

    @Override
    public void begin() {
        graphics.beginPath();
    }

    @Override
    public void moveTo(double x, double y) {
        graphics.moveTo(x, y);
    }

    @Override
    public void lineTo(double x, double y) {
        graphics.lineTo(x, y);
    }

    @Override
    public void stroke(Ink ink, double opacity, double width, boolean dashed) {
        graphics.setStroke(colour(ink, opacity));
        graphics.setLineWidth(width);
        graphics.setLineCap(StrokeLineCap.BUTT);
        graphics.setLineJoin(StrokeLineJoin.BEVEL);
        graphics.setLineDashes(dashed ? new double[] {5, 4} : new double[0]);
        graphics.stroke();
    }

    @Override
    public void fill(Ink ink, double opacity) {
        graphics.setFill(colour(ink, opacity));
        graphics.fill();
    }

    @Override
    public void text(String text, Ink ink, double x, double y) {
        graphics.setFont(Font.font(TEXT_SIZE));
        graphics.setFill(colour(ink, 1));
        graphics.fillText(text, x, y);
    }

    private Color colour(Ink ink, double opacity) {
        int rgb = rgb(ink, dark);
        return Color.rgb(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF, opacity);
    }
}
