package org.aeroir.baseline;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import org.aeroir.InputException;
import org.aeroir.Problem;
import org.aeroir.Progress;
import org.aeroir.numeric.Parallel;
import org.aeroir.spectra.Spectra;
import org.aeroir.text.Words;

/** The results for the spectra on which some work succeeded, in their order, and why it failed on the others. */
record Attempts<T>(Spectra succeeded, List<T> results, List<Problem> problems) {
    static <T> Attempts<T> of(Spectra spectra, String activity, Progress progress, Function<double[], T> work) {
        Map<Integer, Problem> problems = new ConcurrentSkipListMap<>();
        List<Optional<T>> results = Parallel.map(spectra.size(), activity, progress, sample -> {
            try {
                return Optional.of(work.apply(spectra.absorbance(sample)));
            } catch (InputException e) {
                problems.put(sample, new Problem(spectra.samples().name(sample), e.getMessage()));
                return Optional.empty();
            }
        });
        if (problems.size() == spectra.size() && !problems.isEmpty()) {
            throw new InputException("No spectrum can be corrected ("
                    + Words.someOf(spectra.samples().names()) + "). "
                    + spectra.samples().name(0) + ": "
                    + problems.values().iterator().next().message());
        }
        return new Attempts<>(
                spectra.filter(sample -> !problems.containsKey(sample)),
                results.stream().flatMap(Optional::stream).toList(),
                List.copyOf(problems.values()));
    }
}
