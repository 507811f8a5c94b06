package org.aeroir.figure.draw;

import java.util.stream.IntStream;
import org.aeroir.figure.Axis;
import org.aeroir.figure.Layer;
import org.aeroir.figure.Panel;
import org.aeroir.figure.Series;
import org.aeroir.spectra.Spectra;

/** The part of the data plane that a panel shows. */
public record Viewport(double minX, double maxX, double minY, double maxY) {
    private static final double MARGIN = 0.05;

    /** Shows all of a panel's data, with a margin on every side except the ends of a wavenumber axis. */
    public static Viewport around(Panel panel) {
        Extent x = new Extent();
        Extent y = new Extent();
        for (Layer layer : panel.layers()) {
            if (layer instanceof Layer.Overlay overlay) {
                // Its spectra share one axis, and are millions of points.
                Spectra spectra = overlay.spectra();
                x.addAll(
                        spectra.size() == 0
                                ? new double[0]
                                : spectra.wavenumbers().toArray());
                IntStream.range(0, spectra.size()).forEach(sample -> y.addAll(spectra.absorbance(sample)));
                continue;
            }
            for (Series series : LayerData.series(layer)) {
                for (int i = 0; i < series.size(); i++) {
                    x.add(series.x(i));
                    y.add(series.y(i));
                }
            }
        }
        int categories = panel.x().categories().size();
        double[] across = categories > 0
                ? new double[] {-0.5, categories - 0.5}
                : x.padded(panel.x().equals(Axis.WAVENUMBER) ? 0 : MARGIN);
        double[] up = y.padded(MARGIN);
        return new Viewport(across[0], across[1], up[0], up[1]);
    }

    public double width() {
        return maxX - minX;
    }

    public double height() {
        return maxY - minY;
    }

    public Viewport union(Viewport other) {
        return new Viewport(
                Math.min(minX, other.minX),
                Math.max(maxX, other.maxX),
                Math.min(minY, other.minY),
                Math.max(maxY, other.maxY));
    }

    /** Scales each axis about a point that stays in place; a factor below 1 zooms in. */
    public Viewport scaled(double x, double y, double factorX, double factorY) {
        return new Viewport(
                x + (minX - x) * factorX, x + (maxX - x) * factorX, y + (minY - y) * factorY, y + (maxY - y) * factorY);
    }

    public Viewport shifted(double dx, double dy) {
        return new Viewport(minX + dx, maxX + dx, minY + dy, maxY + dy);
    }

    private static final class Extent {
        private double min = Double.POSITIVE_INFINITY;
        private double max = Double.NEGATIVE_INFINITY;

        void addAll(double[] values) {
            for (double value : values) {
                add(value);
            }
        }

        void add(double value) {
            // Comparisons, unlike Math.min, pass over NaN.
            if (value < min) {
                min = value;
            }
            if (value > max) {
                max = value;
            }
        }

        double[] padded(double share) {
            if (!Double.isFinite(max - min)) {
                return new double[] {0, 1};
            }
            if (min == max) {
                return min == 0
                        ? new double[] {-share, 1}
                        : new double[] {min - Math.abs(min) / 2, max + Math.abs(max) / 2};
            }
            return new double[] {min - share * (max - min), max + share * (max - min)};
        }
    }
}
