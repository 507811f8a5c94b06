package org.aeroir.app.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aeroir.Progress;
import org.aeroir.figure.Axis;
import org.aeroir.figure.Ink;
import org.aeroir.figure.Layer;
import org.aeroir.figure.Panel;
import org.aeroir.figure.draw.Projection;
import org.aeroir.figure.draw.Viewport;
import org.aeroir.spectra.Samples;
import org.aeroir.spectra.Spectra;
import org.aeroir.spectra.Wavenumbers;
import org.junit.jupiter.api.Test;

class OverlayRasterTest {
    private static final Wavenumbers AXIS =
            Wavenumbers.of(IntStream.rangeClosed(0, 1000).asDoubleStream().toArray());
    private static final Projection PROJECTION = new Projection(new Viewport(0, 1000, 0, 1), true, 100, 100);

    @Test
    void aPeakOfOnePointReachesItsHeightEvenBesideAGap() {
        double[] values = flat(0.105);
        values[255] = 0.9;
        values[257] = Double.NaN;
        Arrays.fill(values, 598, 703, Double.NaN);
        OverlayRaster raster = draw(List.of(values));
        assertThat(rowsInked(raster, 74)).startsWith(9, 10).endsWith(89, 90).hasSize(82);
        assertThat(rowsInked(raster, 73)).containsExactly(88, 89, 90);
        assertThat(rowsInked(raster, 35)).isEmpty();
        assertThat(raster.pixel(74, 50) >>> 24).isEqualTo(255);
        assertThat(raster.sampleNear(265, 0.6)).contains("S0");
        assertThat(raster.sampleNear(500, 0.6)).isEmpty();
    }

    @Test
    void oneOutlierAmongThousandsIsDrawnAndCanBePicked() {
        List<double[]> rows = new ArrayList<>(Collections.nCopies(2000, flat(0.205)));
        rows.set(777, flat(0.805));
        OverlayRaster raster = draw(rows);
        for (int column = 0; column < 100; column++) {
            assertThat(rowsInked(raster, column)).containsExactly(19, 79);
            assertThat(raster.pixel(column, 19) >>> 24).isLessThan(raster.pixel(column, 79) >>> 24);
        }
        assertThat(raster.sampleNear(400, 0.78)).contains("S777");
    }

    @Test
    void aSubsetIsStatedAndKeepsARareGroup() {
        Spectra all = spectra(Collections.nCopies(50_000, flat(0)));
        Panel thinned = Overlays.thinned(
                new Panel(
                        "Raw",
                        Axis.WAVENUMBER,
                        Axis.ABSORBANCE,
                        List.of(
                                new Layer.Overlay("Usual", Ink.BLUE, all.filter(sample -> sample > 0)),
                                new Layer.Overlay("Rare", Ink.GREEN, all.select(0)))),
                AXIS);
        assertThat(thinned.title()).isEqualTo("Raw (1001 of 50000 shown, evenly chosen)");
        assertThat(((Layer.Overlay) thinned.layers().get(1)).spectra().size()).isEqualTo(1);
    }

    private static double[] flat(double level) {
        return DoubleStream.generate(() -> level).limit(AXIS.size()).toArray();
    }

    private static Spectra spectra(List<double[]> rows) {
        return Spectra.onDemand(
                AXIS,
                Samples.named(
                        IntStream.range(0, rows.size()).mapToObj(i -> "S" + i).toList()),
                i -> rows.get(i).clone());
    }

    private static OverlayRaster draw(List<double[]> rows) {
        return new OverlayRaster(
                new OverlayRaster.Request(
                        List.of(new Layer.Overlay("", Ink.BLUE, spectra(rows))), PROJECTION, 1, false),
                new OverlayPoints(),
                Progress.NONE);
    }

    private static int[] rowsInked(OverlayRaster raster, int column) {
        return IntStream.range(0, 100)
                .filter(row -> raster.pixel(column, row) != 0)
                .toArray();
    }
}
