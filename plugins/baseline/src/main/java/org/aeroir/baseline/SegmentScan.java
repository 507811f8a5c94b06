package org.aeroir.baseline;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.aeroir.InputException;
import org.aeroir.numeric.Statistics;
import org.aeroir.spectra.Samples;

/** One segment's fits for every sample at every EDF of a scan. */
public final class SegmentScan {
    /** The lowest median NAF wins; ties go to the lower blank absorbance, then to the lower EDF. NaN ties with NaN. */
    private static final Comparator<Criteria> BEST_FIRST = Comparator.comparingDouble(Criteria::medianNaf)
            .thenComparingDouble(Criteria::meanBlank)
            .thenComparingDouble(Criteria::edf);

    private final Samples samples;
    private final List<List<FitSummary>> fitsOfSamples;
    private final List<Criteria> criteria;

    SegmentScan(Samples samples, List<List<FitSummary>> fitsOfSamples) {
        if (fitsOfSamples.isEmpty()) {
            throw new InputException("There are no spectra to scan.");
        }
        this.samples = samples;
        this.fitsOfSamples = fitsOfSamples;
        criteria = IntStream.range(0, fitsOfSamples.get(0).size())
                .mapToObj(this::summarise)
                .toList();
    }

    /** In ascending EDF. */
    public List<Criteria> criteria() {
        return criteria;
    }

    /** One sample's fits, in ascending EDF. */
    public List<FitSummary> fits(int sample) {
        return fitsOfSamples.get(sample);
    }

    /** The EDF that this segment's criteria favour. */
    public double recommendedEdf() {
        return Collections.min(criteria, BEST_FIRST).edf();
    }

    /** The EDF below which the stiffness limit gives every setting the same baselines, if the scan met the limit. */
    public OptionalDouble stiffnessLimit() {
        return fitsOfSamples.stream()
                .flatMap(List::stream)
                .filter(FitSummary::atLimit)
                .mapToDouble(FitSummary::actualEdf)
                .min();
    }

    private Criteria summarise(int setting) {
        double[] naf = values(setting, sample -> !samples.isBlank(sample), FitSummary::naf);
        double[] blanks = values(setting, samples::isBlank, FitSummary::meanAbsolute);
        return new Criteria(
                fits(0).get(setting).edf(),
                Statistics.median(values(setting, sample -> true, FitSummary::actualEdf)),
                Statistics.median(naf),
                Statistics.percentile(naf, 3),
                Statistics.percentile(naf, 97),
                Statistics.mean(blanks),
                Statistics.standardDeviation(blanks));
    }

    private double[] values(int setting, IntPredicate chosen, ToDoubleFunction<FitSummary> value) {
        return IntStream.range(0, samples.size())
                .filter(chosen)
                .mapToDouble(sample -> value.applyAsDouble(fits(sample).get(setting)))
                .toArray();
    }
}
