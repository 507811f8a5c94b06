package org.aeroir.baseline;

import java.util.List;
import org.aeroir.spectra.Wavenumbers;

/** One spectrum's fitted segments. */
public final class Correction {
    private final Wavenumbers wavenumbers;
    private final List<SegmentFit> segments;

    Correction(Wavenumbers wavenumbers, List<SegmentFit> segments) {
        this.wavenumbers = wavenumbers;
        this.segments = List.copyOf(segments);
    }

    /** The axis of the corrected spectrum. */
    public Wavenumbers wavenumbers() {
        return wavenumbers;
    }

    /** The fit of each segment, in the method's order. */
    public List<SegmentFit> segments() {
        return segments;
    }

    /** The corrected segments joined, and averaged where they overlap, to nine decimals. */
    public double[] corrected() {
        double[] sum = new double[wavenumbers.size()];
        int[] count = new int[sum.length];
        for (SegmentFit fit : segments) {
            int offset = wavenumbers.firstAtOrAbove(fit.wavenumbers().get(0));
            for (int i = 0; i < fit.wavenumbers().size(); i++) {
                sum[offset + i] += fit.unrounded(i);
                count[offset + i]++;
            }
        }
        for (int i = 0; i < sum.length; i++) {
            if (count[i] > 1) {
                sum[i] /= count[i];
            }
        }
        return SegmentFit.rounded(sum);
    }
}
