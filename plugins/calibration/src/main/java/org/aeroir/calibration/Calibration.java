package org.aeroir.calibration;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.aeroir.InputException;
import org.aeroir.Progress;
import org.aeroir.plugin.Feedback;
import org.aeroir.plugin.Recipe;
import org.aeroir.spectra.Samples;
import org.aeroir.spectra.Spectra;
import org.aeroir.spectra.Wavenumbers;
import org.aeroir.table.Table;
import org.aeroir.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Fitted and cross-validated models of some variables, at every number of components.
 *
 * @param input the axis of the spectra before the steps
 * @param steps those of the parameters, with what they learnt from the calibration set
 */
public record Calibration(
        CalibrationParameters parameters, Wavenumbers input, Recipe steps, List<VariableFit> variables) {
    private static final int FEWEST_SAMPLES = 3;

    /** Fits with the data given here; the parameters' own spectra, files and list of samples are not read. */
    public static Calibration of(
            CalibrationParameters parameters,
            Spectra raw,
            Optional<Table> responses,
            Optional<Table> casesTable,
            List<String> excluded,
            Feedback feedback) {
        References references = new References(raw.samples(), responses, casesTable, parameters.variables(), feedback);
        Samples all = references.samples();
        requireSites(all, parameters.collocated());
        Optional<Cases> given = casesTable
                .or(() -> parameters.split() == Split.SET_COLUMN ? Optional.of(all.toTable()) : Optional.empty())
                .map(table -> Cases.of(table, all, feedback));
        List<String> candidates = kept(
                given.map(Cases::names).orElse(all.names()),
                name -> !all.isExcluded(all.indexOf(name)),
                "they are marked as excluded",
                feedback);
        List<String> known = kept(
                candidates,
                name -> parameters.variables().stream()
                        .anyMatch(variable -> !Double.isNaN(references.value(variable, name))),
                "they have no " + String.join(" or ", parameters.variables()),
                feedback);
        requireEnough(known.size(), parameters.variables());
        Spectra spectra = raw.withSamples(all)
                .select(known.stream().mapToInt(all::indexOf).toArray());
        Preparation preparation = new Preparation(spectra, parameters, feedback);
        Predictors predictors = preparation.provisional();
        List<String> usable = predictors.used().samples().names();
        Set<String> test = given.orElseGet(() -> Cases.made(
                        predictors.used(),
                        values(references, parameters.variables().get(0), usable),
                        parameters,
                        feedback))
                .test();

        List<String> unknown =
                excluded.stream().filter(name -> all.indexOf(name) < 0).toList();
        if (!unknown.isEmpty()) {
            feedback.warn("\"exclude\" lists samples that match no spectrum in use: " + Words.someOf(unknown) + ".");
        }
        List<String> included = usable.stream()
                .filter(Predicate.not(Set.copyOf(excluded)::contains))
                .toList();
        List<List<String>> together = parameters.type() == CalibrationParameters.Type.PLS2
                ? List.of(parameters.variables())
                : parameters.variables().stream().map(List::of).toList();
        List<String> training =
                included.stream().filter(name -> !test.contains(name)).toList();
        List<VariableFit> fits = new ArrayList<>();
        for (List<String> variables : together) {
            List<String> names = withValues(included, variables, references, parameters, feedback);
            double[][] observed = variables.stream()
                    .map(variable -> values(references, variable, names))
                    .toArray(double[][]::new);
            requireEnough(names.stream().filter(name -> !test.contains(name)).count(), variables);
            fits.addAll(new Training(parameters, preparation, preparation.of(names, training), test, feedback)
                    .fit(variables, observed));
        }
        return new Calibration(parameters, raw.wavenumbers(), preparation.learntFrom(training), List.copyOf(fits));
    }

    /** The model that predicts with each variable's chosen number of components. */
    public Model model(Progress progress) {
        return model(VariableFit::chosen, progress);
    }

    public Model model(ToIntFunction<VariableFit> components, Progress progress) {
        Spectra spectra = variables.get(0).spectra();
        return new Model(
                input,
                steps,
                variables.get(0).wavenumbers(),
                requireNonNullElse(parameters.unit(), ""),
                spectra.samples().isSimulated(),
                variables.stream()
                        .map(fit -> fit.model(components.applyAsInt(fit), progress))
                        .toList());
    }

    private static List<String> withValues(
            List<String> names,
            List<String> variables,
            References references,
            CalibrationParameters parameters,
            Feedback feedback) {
        List<String> left = names;
        for (String variable : variables) {
            String model = " for the model of " + String.join(" and ", variables);
            left = kept(
                    left,
                    name -> !Double.isNaN(references.value(variable, name)),
                    "they have no " + variable + model,
                    feedback);
            double limit = parameters
                    .forVariable(parameters.detectionLimit(), variable)
                    .orElse(Double.NEGATIVE_INFINITY);
            left = kept(
                    left,
                    name -> references.samples().isBlank(references.samples().indexOf(name))
                            || references.value(variable, name) >= limit,
                    "their " + variable + " is below the detection limit",
                    feedback);
        }
        return left;
    }

    private static List<String> kept(List<String> names, Predicate<String> keep, String reason, Feedback feedback) {
        List<String> dropped = names.stream().filter(keep.negate()).toList();
        if (!dropped.isEmpty()) {
            feedback.warn("Left out, as " + reason + ": " + Words.someOf(dropped) + ".");
        }
        return names.stream().filter(keep).toList();
    }

    private static double[] values(References references, String variable, List<String> names) {
        return names.stream()
                .mapToDouble(name -> references.value(variable, name))
                .toArray();
    }

    private static void requireEnough(long count, List<String> variables) {
        if (count < FEWEST_SAMPLES) {
            throw new InputException("The calibration set of " + String.join(" and ", variables) + " has "
                    + Words.count((int) count, "sample", "samples")
                    + " with a spectrum and a reference value, and needs at least " + FEWEST_SAMPLES
                    + ". Check the names in the tables, the sets and what is left out.");
        }
    }

    private static void requireSites(Samples samples, @Nullable List<String> collocated) {
        List<String> sites = IntStream.range(0, samples.size())
                .mapToObj(sample -> samples.value(sample, Samples.SITE))
                .filter(site -> !site.isEmpty())
                .distinct()
                .toList();
        for (String site : requireNonNullElse(collocated, List.<String>of())) {
            if (!sites.contains(site)) {
                throw new InputException(
                        "\"collocated\": No sample has the Site \"" + site + "\". " + Words.suggest(site, sites));
            }
        }
    }
}
