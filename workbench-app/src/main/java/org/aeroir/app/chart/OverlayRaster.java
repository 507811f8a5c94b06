package org.aeroir.app.chart;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.image.Image;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.aeroir.Progress;
import org.aeroir.figure.Layer;
import org.aeroir.figure.draw.Projection;
import org.aeroir.spectra.Spectra;
import org.aeroir.spectra.Wavenumbers;

/**
 * Hundreds of spectra drawn straight into pixels, since as paths they take seconds a frame. Each pixel column of a spectrum
 * is filled from its least to its greatest value, so no narrow peak is lost.
 */
final class OverlayRaster {
    /**
     * What to draw.
     *
     * @param scale device pixels to a layout pixel
     */
    record Request(List<Layer.Overlay> overlays, Projection projection, double scale, boolean dark) {}

    private record Member(Layer.Overlay overlay, int sample) {
        /** Its place within its group, by which groups are interleaved so that none hides the others. */
        double turn() {
            return (sample + 0.5) / overlay.spectra().size();
        }
    }

    private static final int PICK_RADIUS = 6;
    private static final int FEW = 20;

    private final Request request;
    private final int width;
    private final int height;
    private final int[] pixels;

    /** For each pixel, one more than the position in {@code members} of the spectrum on top. */
    private final int[] owners;

    private final List<Member> members;
    private final double opacity;
    private final double halfThickness;

    OverlayRaster(Request request, Progress progress) {
        this.request = request;
        Projection layout = request.projection();
        width = Math.max(1, (int) Math.round(layout.width() * request.scale()));
        height = Math.max(1, (int) Math.round(layout.height() * request.scale()));
        pixels = new int[width * height];
        owners = new int[width * height];
        members = request.overlays().stream()
                .flatMap(overlay ->
                        IntStream.range(0, overlay.spectra().size()).mapToObj(sample -> new Member(overlay, sample)))
                .sorted(Comparator.comparingDouble(Member::turn))
                .toList();
        opacity = 256 * Layer.Overlay.opacity(members.size());
        halfThickness = request.scale() * (members.size() <= FEW ? 0.6 : 0.45);
        Projection device = new Projection(layout.view(), layout.reversed(), width, height);
        IdentityHashMap<Wavenumbers, double[]> positions = new IdentityHashMap<>();
        for (int member = 0; member < members.size(); member++) {
            progress.advance("Drawing", member / (double) members.size());
            Spectra spectra = members.get(member).overlay().spectra();
            // From the low end of the axis, whichever side that is on.
            double[] x = positions.computeIfAbsent(
                    spectra.wavenumbers(),
                    axis -> Arrays.stream(axis.toArray())
                            .map(value -> width
                                    * (value - layout.view().minX())
                                    / layout.view().width())
                            .toArray());
            trace(member, x, spectra.absorbance(members.get(member).sample()), device);
        }
    }

    Request request() {
        return request;
    }

    Image toImage() {
        return new WritableImage(
                new PixelBuffer<>(width, height, IntBuffer.wrap(pixels), PixelFormat.getIntArgbPreInstance()));
    }

    /** The sample drawn nearest to a point in the data, if any is near. */
    Optional<String> sampleNear(double valueX, double valueY) {
        int x = (int) (request.projection().x(valueX) * request.scale());
        int y = (int) (request.projection().y(valueY) * request.scale());
        int radius = (int) (PICK_RADIUS * request.scale());
        int nearest = 0;
        int least = Integer.MAX_VALUE;
        for (int row = Math.max(0, y - radius); row <= Math.min(height - 1, y + radius); row++) {
            for (int column = Math.max(0, x - radius); column <= Math.min(width - 1, x + radius); column++) {
                int distance = (row - y) * (row - y) + (column - x) * (column - x);
                if (owners[row * width + column] > 0 && distance < least) {
                    least = distance;
                    nearest = owners[row * width + column];
                }
            }
        }
        return nearest == 0
                ? Optional.empty()
                : Optional.of(members.get(nearest - 1))
                        .map(member -> member.overlay().spectra().samples().name(member.sample()));
    }

    private void trace(int member, double[] x, double[] absorbance, Projection device) {
        int colour =
                0xFF000000 | CanvasSurface.rgb(members.get(member).overlay().ink(), request.dark());
        double top = device.view().maxY();
        double rowsPerUnit = height / device.view().height();
        int column = -1;
        double low = 0;
        double high = 0;
        for (int i = 1; i < x.length && x[i - 1] < width; i++) {
            double from = (top - absorbance[i - 1]) * rowsPerUnit;
            double to = (top - absorbance[i]) * rowsPerUnit;
            if (x[i] <= 0 || Double.isNaN(from + to)) {
                continue;
            }
            int first = x[i - 1] < 0 ? 0 : (int) x[i - 1];
            double slope = (to - from) / (x[i] - x[i - 1]);
            if (first != column) {
                fill(member, colour, column, low, high);
                column = first;
                low = x[i - 1] < 0 ? from - slope * x[i - 1] : from;
                high = low;
            }
            while (column + 1 <= x[i] && column < width) {
                double edge = from + slope * (column + 1 - x[i - 1]);
                fill(member, colour, column++, edge < low ? edge : low, edge > high ? edge : high);
                low = edge;
                high = edge;
            }
            low = to < low ? to : low;
            high = to > high ? to : high;
        }
        fill(member, colour, column, low, high);
    }

    /** Blends in one column's span. Its end pixels are partly covered, which smooths the line. */
    private void fill(int member, int colour, int column, double low, double high) {
        double from = low - halfThickness;
        double to = high + halfThickness;
        if (column < 0 || column >= width || to <= 0 || from >= height) {
            return;
        }
        int across = request.projection().reversed() ? width - 1 - column : column;
        for (int row = from < 0 ? 0 : (int) from; row < to && row < height; row++) {
            int alpha = (int) (opacity * ((to < row + 1 ? to : row + 1) - (from > row ? from : row)));
            int at = row * width + across;
            pixels[at] = blend(colour, alpha, pixels[at]);
            owners[at] = member + 1;
        }
    }

    /** An opaque colour over a premultiplied pixel, by {@code alpha} parts in 256, two channels at a time. */
    static int blend(int colour, int alpha, int under) {
        int redBlue = ((colour & 0xFF00FF) * alpha + (under & 0xFF00FF) * (256 - alpha) + 0x800080) >>> 8;
        int alphaGreen = ((colour >>> 8) & 0xFF00FF) * alpha + ((under >>> 8) & 0xFF00FF) * (256 - alpha) + 0x800080;
        return (redBlue & 0xFF00FF) | (alphaGreen & 0xFF00FF00);
    }
}
