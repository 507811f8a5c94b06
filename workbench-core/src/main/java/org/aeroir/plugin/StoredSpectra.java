package org.aeroir.plugin;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.aeroir.spectra.Samples;
import org.aeroir.spectra.Spectra;
import org.aeroir.spectra.Wavenumbers;

/** Absorbance spectra on one wavenumber axis, in the order and with the precision that their file has. */
public final class StoredSpectra {
    private final double[] axis;
    private final Samples samples;
    private final List<double[]> rows;

    /** Takes over the arrays, which the caller must not change afterwards. NaN marks a missing point. */
    public StoredSpectra(double[] axis, Samples samples, List<double[]> rows) {
        if (rows.size() != samples.size() || rows.stream().anyMatch(row -> row.length != axis.length)) {
            throw new IllegalArgumentException("Give one row for each sample, with one value for each point");
        }
        this.axis = axis;
        this.samples = samples;
        this.rows = List.copyOf(rows);
    }

    public double[] axis() {
        return axis.clone();
    }

    public Samples samples() {
        return samples;
    }

    public double[] values(int sample) {
        return rows.get(sample).clone();
    }

    /** The spectra in ascending wavenumber, as every method takes them. */
    public Spectra toSpectra() {
        int[] order = IntStream.range(0, axis.length)
                .boxed()
                .sorted(Comparator.comparingDouble(point -> axis[point]))
                .mapToInt(Integer::intValue)
                .toArray();
        return Spectra.onDemand(
                Wavenumbers.of(reorder(axis, order)), samples, sample -> reorder(rows.get(sample), order));
    }

    private static double[] reorder(double[] values, int[] order) {
        double[] reordered = new double[order.length];
        for (int i = 0; i < order.length; i++) {
            reordered[i] = values[order[i]];
        }
        return reordered;
    }
}
