package org.aeroir.plugin;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.aeroir.numeric.Matrices;
import org.aeroir.spectra.Samples;
import org.aeroir.spectra.Spectra;
import org.aeroir.spectra.Wavenumbers;

/** Spectra on one axis, in the units and the order and with the precision that their file has. */
public final class StoredSpectra {
    private final double[] axis;
    private final Samples samples;
    private final List<double[]> rows;
    private final Units units;

    /** Of absorbance against wavenumber. */
    public StoredSpectra(double[] axis, Samples samples, List<double[]> rows) {
        this(axis, samples, rows, Units.ABSORBANCE);
    }

    /** Takes over the arrays, which the caller must not change afterwards. NaN marks a missing point. */
    public StoredSpectra(double[] axis, Samples samples, List<double[]> rows, Units units) {
        if (rows.size() != samples.size() || rows.stream().anyMatch(row -> row.length != axis.length)) {
            throw new IllegalArgumentException("Give one row for each sample, with one value for each point");
        }
        this.axis = axis;
        this.samples = samples;
        this.rows = List.copyOf(rows);
        this.units = units;
    }

    public double[] axis() {
        return axis.clone();
    }

    public Samples samples() {
        return samples;
    }

    public Units units() {
        return units;
    }

    public double[] values(int sample) {
        return rows.get(sample).clone();
    }

    /** The same numbers on an ascending axis. The units are not converted. */
    public Spectra toSpectra() {
        // The rows alone are held on to, since thousands of files may share one axis.
        List<double[]> kept = rows;
        if (IntStream.range(1, axis.length).allMatch(i -> axis[i] > axis[i - 1])) {
            return Spectra.onDemand(
                    Wavenumbers.of(axis), samples, sample -> kept.get(sample).clone());
        }
        if (IntStream.range(1, axis.length).allMatch(i -> axis[i] < axis[i - 1])) {
            return Spectra.onDemand(Wavenumbers.of(reversed(axis)), samples, sample -> reversed(kept.get(sample)));
        }
        int[] order = IntStream.range(0, axis.length)
                .boxed()
                .sorted(Comparator.comparingDouble(point -> axis[point]))
                .mapToInt(Integer::intValue)
                .toArray();
        return Spectra.onDemand(
                Wavenumbers.of(Matrices.select(axis, order)),
                samples,
                sample -> Matrices.select(kept.get(sample), order));
    }

    private static double[] reversed(double[] values) {
        double[] reversed = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            reversed[i] = values[values.length - 1 - i];
        }
        return reversed;
    }
}
