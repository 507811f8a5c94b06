package org.aeroir.support;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.aeroir.InputException;
import org.aeroir.Problem;
import org.aeroir.numeric.Parallel;
import org.aeroir.plugin.Feedback;
import org.aeroir.spectra.Spectra;
import org.aeroir.spectra.Wavenumbers;

/** Transforms spectra one by one, on all cores. */
public final class EachSpectrum {
    @SuppressWarnings("ArrayRecordComponent")
    private record Outcome(double[] values, String failure) {}

    private EachSpectrum() {}

    /** A spectrum for which {@code transform} throws an {@link InputException} is reported and left out. If all are, that is an error. */
    public static Spectra map(
            Spectra spectra, Wavenumbers axis, String activity, Feedback feedback, IntFunction<double[]> transform) {
        List<Outcome> outcomes = Parallel.map(spectra.size(), activity, feedback.progress(), sample -> {
            try {
                return new Outcome(transform.apply(sample), "");
            } catch (InputException e) {
                return new Outcome(new double[0], activity + ": " + e.getMessage());
            }
        });
        List<Problem> problems = IntStream.range(0, spectra.size())
                .filter(sample -> !outcomes.get(sample).failure().isEmpty())
                .mapToObj(sample -> new Problem(
                        spectra.samples().name(sample), outcomes.get(sample).failure()))
                .toList();
        if (!problems.isEmpty() && problems.size() == spectra.size()) {
            throw new InputException("No spectrum passes. " + problems.get(0).sample() + ": "
                    + problems.get(0).message());
        }
        problems.forEach(feedback::fail);
        return Spectra.onDemand(
                        axis,
                        spectra.samples(),
                        sample -> outcomes.get(sample).values().clone())
                .filter(sample -> outcomes.get(sample).failure().isEmpty());
    }
}
