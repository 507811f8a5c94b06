package org.aeroir.plugin;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.aeroir.spectra.Spectra;

/** A parameter that lists steps to apply to spectra, in order. */
public record Recipe(List<Step<?>> steps) {
    public static final Recipe NONE = new Recipe(List.of());

    /** A step with its parameters. */
    public record Step<P extends Record>(SpectralStep<P> method, P parameters) {
        Spectra apply(Spectra spectra, Feedback feedback) {
            return method.apply(spectra, parameters, feedback);
        }

        String describe() {
            return method.describe(parameters);
        }
    }

    public Recipe {
        steps = List.copyOf(steps);
    }

    /** A spectrum on which a step fails is reported and left out. */
    public Spectra apply(Spectra spectra, Feedback feedback) {
        Spectra result = spectra;
        for (Step<?> step : steps) {
            result = step.apply(result, feedback);
        }
        return result;
    }

    /** In a few words, for a table or a title. */
    public String describe() {
        return steps.isEmpty() ? "Raw" : steps.stream().map(Step::describe).collect(joining(", then "));
    }
}
