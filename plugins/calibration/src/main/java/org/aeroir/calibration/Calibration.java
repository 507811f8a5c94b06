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
 * @param all the variables' models, and the further levels that the routes lead to
 */
public record Calibration(
        CalibrationParameters parameters, Wavenumbers input, Recipe steps, List<VariableFit> all, List<Route> routes) {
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
        List<Training> trainings = new ArrayList<>();
        List<Route> routes = new ArrayList<>();
        Multilevel multilevel = parameters.multilevel();
        for (List<String> variables : together) {
            List<String> names = withValues(included, variables, references, parameters, feedback);
            requireEnough(names.stream().filter(name -> !test.contains(name)).count(), variables);
            if (multilevel == null) {
                double[][] observed = variables.stream()
                        .map(variable -> values(references, variable, names))
                        .toArray(double[][]::new);
                trainings.add(new Training(
                        parameters, preparation, preparation.of(names, training), test, variables, observed, feedback));
                continue;
            }
            Multilevel.Plan plan = multilevel.plan(variables.get(0), names, test, references);
            routes.add(plan.route());
            for (Multilevel.Level level : plan.levels()) {
                requireEnough(
                        level.samples().stream()
                                .filter(name -> !test.contains(name))
                                .count(),
                        List.of(level.name()));
                trainings.add(new Training(
                        parameters,
                        preparation,
                        preparation.of(level.samples(), training),
                        test,
                        List.of(level.name()),
                        new double[][] {
                            level.samples().stream().mapToDouble(level.value()).toArray()
                        },
                        feedback));
            }
        }
        int[] shared = trainings.stream()
                .flatMapToInt(Training::selected)
                .distinct()
                .sorted()
                .toArray();
        return new Calibration(
                parameters,
                raw.wavenumbers(),
                preparation.learntFrom(training),
                trainings.stream().flatMap(each -> each.fit(shared).stream()).toList(),
                List.copyOf(routes));
    }

    /** The models of the variables themselves. */
    public List<VariableFit> variables() {
        return all.stream()
                .filter(fit -> parameters.variables().contains(fit.name()))
                .toList();
    }

    /** The model that predicts with each variable's chosen number of components. */
    public Model model(Progress progress) {
        return model(VariableFit::chosen, progress);
    }

    public Model model(ToIntFunction<VariableFit> components, Progress progress) {
        Spectra spectra = all.get(0).spectra();
        return new Model(
                input,
                steps,
                all.get(0).wavenumbers(),
                requireNonNullElse(parameters.unit(), ""),
                spectra.samples().isSimulated(),
                all.stream()
                        .map(fit -> fit.model(components.applyAsInt(fit), progress))
                        .toList(),
                routes);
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
