package org.aeroir.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aeroir.InputException;
import org.aeroir.Progress;
import org.aeroir.numeric.Matrices;
import org.aeroir.numeric.Parallel;
import org.aeroir.numeric.pls.Pls;
import org.aeroir.numeric.pls.PlsFit;
import org.aeroir.plugin.Feedback;
import org.aeroir.spectra.Samples;
import org.aeroir.spectra.Spectra;
import org.aeroir.text.Numbers;
import org.aeroir.text.Words;

/** Fits and cross-validates one PLS model. Of the test set it sees only the spectra, and only to score them afterwards. */
final class Training {
    private final CalibrationParameters parameters;
    private final Preparation preparation;
    private final Predictors predictors;
    private final Feedback feedback;
    private final int[] calibration;

    Training(
            CalibrationParameters parameters,
            Preparation preparation,
            Predictors predictors,
            Set<String> test,
            Feedback feedback) {
        this.parameters = parameters;
        this.preparation = preparation;
        this.predictors = predictors;
        this.feedback = feedback;
        Samples samples = predictors.used().samples();
        calibration = IntStream.range(0, samples.size())
                .filter(sample -> !test.contains(samples.name(sample)))
                .toArray();
    }

    /** Fits the variables together. {@code observed} has a row for each of them, over both sets. */
    List<VariableFit> fit(List<String> variables, double[][] observed) {
        String subject = String.join(" and ", variables);
        double[][] y = Arrays.stream(observed)
                .map(values -> Matrices.select(values, calibration))
                .toArray(double[][]::new);
        for (int r = 0; r < y.length; r++) {
            if (Arrays.stream(y[r]).map(value -> value + 0.0).distinct().count() == 1) {
                throw new InputException(
                        variables.get(r) + " is constant: it is " + Numbers.exact(y[r][0])
                                + " for every calibration sample, so there is nothing to calibrate. Choose another variable or other samples.");
            }
        }
        Spectra spectra = predictors.used();
        int[] folds = parameters.crossValidation().deal(spectra.samples().select(calibration), y[0], parameters);
        int most = bearable(folds, subject);
        Progress progress = feedback.progress();
        Pls pls = new Pls(
                Arrays.stream(calibration).mapToObj(spectra::absorbance).toArray(double[][]::new),
                y,
                parameters.algorithm(),
                progress);
        PlsFit fit = pls.fit(most);
        if (fit.components() == 0) {
            throw new InputException("The calibration spectra are all the same, or do not vary with " + subject
                    + " at all. Check the spectra, the steps and the ranges.");
        }
        if (fit.components() < most) {
            feedback.warn(
                    subject + ": The spectra hold only " + Words.count(fit.components(), "component", "components")
                            + " that bear on it, so no more are tried.");
        }
        double[][][] crossValidated = preparation.learns()
                ? relearning(y, folds, fit.components())
                : pls.crossValidate(folds, fit.components());
        double[][] scores = scores(fit, progress);
        List<VariableFit> fits = new ArrayList<>();
        for (int r = 0; r < y.length; r++) {
            VariableFit variable = new VariableFit(
                    variables.get(r),
                    parameters,
                    predictors,
                    new VariableFit.Data(calibration, folds, observed[r], scores, crossValidated[r]),
                    fit,
                    r);
            int asked = parameters
                    .forVariable(parameters.components(), variable.name())
                    .orElse(0);
            if (asked > variable.chosen()) {
                feedback.warn(variable.name() + ": The model has " + variable.chosen()
                        + " components, the most that can be fitted, and not the " + asked + " asked for.");
            } else if (asked == 0 && variable.chosen() == parameters.maxComponents() && variable.chosen() > 1) {
                feedback.warn(variable.name() + ": The rule chose all " + variable.chosen()
                        + " components that were tried. More may do better; raise \"maxComponents\" to see.");
            }
            fits.add(variable);
        }
        return fits;
    }

    /** Cross-validates with the steps learning anew in each fold. */
    private double[][][] relearning(double[][] y, int[] folds, int components) {
        List<String> names = predictors.used().samples().select(calibration).names();
        double[][][] predicted = new double[y.length][components][folds.length];
        int count = Arrays.stream(folds).max().orElseThrow() + 1;
        for (int fold = 0; fold < count; fold++) {
            int held = fold;
            feedback.progress().advance("Cross-validating", fold / (double) count);
            Spectra own = preparation
                    .of(
                            names,
                            IntStream.range(0, folds.length)
                                    .filter(i -> folds[i] != held)
                                    .mapToObj(names::get)
                                    .toList())
                    .used();
            new Pls(
                            IntStream.range(0, own.size())
                                    .mapToObj(own::absorbance)
                                    .toArray(double[][]::new),
                            y,
                            parameters.algorithm(),
                            feedback.progress().silent())
                    .predictFold(folds, fold, predicted);
        }
        return predicted;
    }

    /** As many components as were asked for, or as the smallest fold's training rows allow. */
    private int bearable(int[] folds, String subject) {
        Map<Integer, Long> sizes =
                Arrays.stream(folds).boxed().collect(Collectors.groupingBy(fold -> fold, Collectors.counting()));
        int fewest = (int) (folds.length - Collections.max(sizes.values()));
        if (fewest < 2) {
            throw new InputException(subject + ": Leaving out a fold leaves " + Words.count(fewest, "sample", "samples")
                    + " to fit. Use more samples, more folds or smaller groups.");
        }
        if (sizes.size() < parameters.folds() && parameters.crossValidation() != CrossValidation.LEAVE_ONE_OUT) {
            feedback.warn(subject + ": There are " + sizes.size() + " folds and not " + parameters.folds()
                    + ", as there are no more samples or groups.");
        }
        int points = predictors.used().wavenumbers().size();
        int most = Math.min(parameters.maxComponents(), Math.min(fewest - 1, points));
        if (most < parameters.maxComponents()) {
            feedback.warn(subject + ": At most " + most + " components are tried and not " + parameters.maxComponents()
                    + ", as "
                    + (most == points
                            ? "there are no more wavenumbers."
                            : "a fold is fitted to only " + fewest + " samples."));
        }
        return most;
    }

    /** By component, then by sample of either set. */
    private double[][] scores(PlsFit fit, Progress progress) {
        double[][] directions =
                IntStream.range(0, fit.components()).mapToObj(fit::direction).toArray(double[][]::new);
        return Matrices.transpose(Parallel.map(predictors.used().size(), "Predicting", progress, sample -> {
                    int row = Arrays.binarySearch(calibration, sample);
                    if (row >= 0) {
                        return IntStream.range(0, directions.length)
                                .mapToDouble(a -> fit.scores(a)[row])
                                .toArray();
                    }
                    double[] centred = predictors.used().absorbance(sample);
                    Matrices.add(centred, -1, fit.meanX());
                    return Matrices.times(directions, centred);
                })
                .toArray(double[][]::new));
    }
}
