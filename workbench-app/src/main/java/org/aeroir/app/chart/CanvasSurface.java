package org.aeroir.app.chart;

import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.Image;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.stage.Window;
import org.aeroir.figure.Ink;
import org.aeroir.figure.draw.Surface;
import org.aeroir.numeric.Matrices;

/** Draws on a JavaFX canvas, in the inks of the light or the dark theme. */
record CanvasSurface(GraphicsContext graphics, boolean dark) implements Surface {
    private static final double TEXT_SIZE = 11;
    private static final int MOST_DOTS_AS_SHAPES = 60;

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
    public void dots(double[] x, double[] y, double radius, Ink ink, double opacity) {
        if (x.length <= MOST_DOTS_AS_SHAPES) {
            graphics.setFill(colour(ink, opacity));
            IntStream.range(0, x.length)
                    .filter(i -> !Double.isNaN(x[i] + y[i]))
                    .forEach(i -> graphics.fillOval(x[i] - radius, y[i] - radius, 2 * radius, 2 * radius));
            return;
        }
        Canvas canvas = graphics.getCanvas();
        double scale = renderScale(canvas);
        Image image = DotRaster.draw(
                Matrices.scale(x.clone(), scale),
                Matrices.scale(y.clone(), scale),
                radius * scale,
                rgb(ink, dark),
                opacity,
                (int) Math.ceil(canvas.getWidth() * scale),
                (int) Math.ceil(canvas.getHeight() * scale));
        graphics.setImageSmoothing(false);
        graphics.drawImage(image, 0, 0, image.getWidth() / scale, image.getHeight() / scale);
    }

    /** Device pixels to a layout pixel. */
    static double renderScale(Node node) {
        Window window = node.getScene() == null ? null : node.getScene().getWindow();
        return window == null ? 1 : window.getRenderScaleX();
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
