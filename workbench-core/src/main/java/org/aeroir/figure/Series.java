package org.aeroir.figure;

import org.aeroir.spectra.Wavenumbers;

/** Immutable pairs of x and y. A NaN breaks a line. */
public final class Series {
    private final double[] x;
    private final double[] y;

    private Series(double[] x, double[] y) {
        this.x = x;
        this.y = y;
    }

    public static Series of(double[] x, double[] y) {
        if (x.length != y.length) {
            throw new IllegalArgumentException("Give as many x as y");
        }
        return new Series(x.clone(), y.clone());
    }

    public static Series of(Wavenumbers wavenumbers, double[] absorbance) {
        return of(wavenumbers.toArray(), absorbance);
    }

    public static Series point(double x, double y) {
        return new Series(new double[] {x}, new double[] {y});
    }

    public int size() {
        return x.length;
    }

    public double x(int i) {
        return x[i];
    }

    public double y(int i) {
        return y[i];
    }
}
