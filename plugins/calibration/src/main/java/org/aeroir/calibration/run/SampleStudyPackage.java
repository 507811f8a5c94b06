package org.aeroir.calibration.run;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aeroir.InputException;
import org.aeroir.Progress;
import org.aeroir.calibration.CalibrationParameters;
import org.aeroir.calibration.SampleSet;
import org.aeroir.calibration.VariableFit;
import org.aeroir.figure.Axis;
import org.aeroir.figure.Figure;
import org.aeroir.figure.Ink;
import org.aeroir.figure.Layer;
import org.aeroir.figure.Panel;
import org.aeroir.figure.Series;
import org.aeroir.io.Notes;
import org.aeroir.numeric.Parallel;
import org.aeroir.numeric.Statistics;
import org.aeroir.plugin.ChemometricPackage;
import org.aeroir.plugin.Parameter;
import org.aeroir.plugin.Result;
import org.aeroir.plugin.RunContext;
import org.aeroir.spectra.Samples;
import org.aeroir.support.Rows;
import org.aeroir.table.Table;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.jspecify.annotations.Nullable;

/** Which samples a calibration needs, and how many: the permutations and the learning curve of Takahama et al. (2019, section 3.5). */
public final class SampleStudyPackage implements ChemometricPackage<SampleStudyPackage.Parameters> {
    private static final int FEWEST = 10;

    /** The package's keys. */
    public record Parameters(
            @Parameter(
                    label = "Attribute",
                    help =
                            "A column of numbers, in the metadata or the responses, by which the thirds are made. If left out, the variable.")
            @Nullable
            String attribute,

            @Parameter(
                    label = "Sizes",
                    defaultValue = "8",
                    min = 2,
                    max = 50,
                    help = "How many sizes the learning curve has.")
            int sizes,

            @Parameter(
                    label = "Calibration",
                    help = "With the keys of the package calibration. Its sets serve the learning curve.")
            CalibrationParameters calibration) {}

    /** The blanks stay in the calibration set throughout. */
    private record Study(
            CalibrationInputs inputs,
            CalibrationParameters settings,
            List<String> blanks,
            ToDoubleFunction<String> attribute,
            Progress progress) {
        static final List<String> COLUMNS = List.of(
                "CalibrationSamples", "TestSamples", "Components", "RMSE", "Bias", "Error", "KS", "Mahalanobis");

        double[] measure(List<String> calibration, List<String> test) {
            Set<String> held = Set.copyOf(test);
            List<String> names =
                    Stream.of(calibration, blanks, test).flatMap(List::stream).toList();
            Table cases = Table.builder()
                    .text(Table.SAMPLE, names)
                    .text("Set", names, name -> held.contains(name) ? "test" : "calibration")
                    .build();
            VariableFit fit = new CalibrationInputs(
                            inputs.raw(), inputs.responses(), Optional.of(cases), inputs.excluded())
                    .fit(settings, new Notes(progress.silent()))
                    .variables()
                    .get(0);
            double[] errors = fit.outcomes(SampleSet.TEST, fit.chosen()).errors();
            double distance = Arrays.stream(fit.leverage(SampleSet.TEST, fit.chosen()))
                    .map(leverage -> Math.sqrt((fit.folds().length - 1) * leverage))
                    .average()
                    .orElse(Double.NaN);
            return new double[] {
                calibration.size(),
                test.size(),
                fit.chosen(),
                Statistics.rootMeanSquare(errors),
                Statistics.median(errors),
                Statistics.median(Arrays.stream(errors).map(Math::abs).toArray()),
                new KolmogorovSmirnovTest()
                        .kolmogorovSmirnovStatistic(
                                calibration.stream().mapToDouble(attribute).toArray(),
                                test.stream().mapToDouble(attribute).toArray()),
                distance
            };
        }
    }

    @Override
    public String id() {
        return "sample-study";
    }

    @Override
    public String label() {
        return "Sample study";
    }

    @Override
    public String description() {
        return "Shows how a calibration's test error depends on which samples it has, and on how many.";
    }

    @Override
    public Class<Parameters> parameterType() {
        return Parameters.class;
    }

    @Override
    public Result run(Parameters parameters, RunContext context) {
        CalibrationParameters settings = parameters.calibration();
        CalibrationInputs.requireOneModel(settings);
        CalibrationInputs inputs = CalibrationInputs.of(settings, context);
        VariableFit base = inputs.fit(settings, context).variables().get(0);
        Samples samples = base.spectra().samples();
        String attribute = requireNonNullElse(parameters.attribute(), base.name());
        Table metadata = samples.toTable();
        double[] values = metadata.numbers(metadata.findColumn(attribute).orElse(attribute));
        Function<SampleSet, List<String>> ambient = set -> Arrays.stream(base.positions(set))
                .filter(sample -> !samples.isBlank(sample) && !Double.isNaN(values[sample]))
                .mapToObj(samples::name)
                .toList();
        List<String> calibration = ambient.apply(SampleSet.CALIBRATION);
        List<String> test = ambient.apply(SampleSet.TEST);
        if (calibration.size() < FEWEST || test.size() < 2) {
            throw new InputException(
                    "The study needs " + FEWEST + " ambient calibration samples and 2 test samples with a value of "
                            + attribute + ". Check the sets.");
        }
        Study study = new Study(
                inputs,
                settings,
                Arrays.stream(base.positions(SampleSet.CALIBRATION))
                        .filter(samples::isBlank)
                        .mapToObj(samples::name)
                        .toList(),
                name -> values[samples.indexOf(name)],
                context.progress());
        Table permutations = permutations(
                study,
                Stream.concat(calibration.stream(), test.stream())
                        .sorted(Comparator.comparingDouble(study.attribute()))
                        .toList());
        Table curve = learningCurve(study, calibration, test, parameters.sizes());
        String unit = requireNonNullElse(settings.unit(), "");
        Axis size = Axis.of("Ambient calibration samples", "");
        double[] places =
                IntStream.range(0, permutations.rowCount()).asDoubleStream().toArray();
        return Result.builder()
                .table("permutations.csv", permutations)
                .table("learning_curve.csv", curve)
                .figure(
                        "sample_study.pdf",
                        new Figure(
                                Figure.titleFor(samples, "Which samples " + base.name() + " needs, and how many"),
                                2,
                                List.of(
                                        new Panel(
                                                "Thirds by " + attribute,
                                                Axis.of("Test set", permutations.texts("TestSet")),
                                                Axis.of("Test RMSE", unit),
                                                List.of(new Layer.Bars(
                                                        "",
                                                        Ink.BLUE,
                                                        0.6,
                                                        Series.of(places, new double[places.length]),
                                                        Series.of(places, permutations.numbers("RMSE")),
                                                        List.of()))),
                                        new Panel(
                                                "Learning curve",
                                                size,
                                                Axis.of("Test error", unit),
                                                List.of(
                                                        line(curve, "RMSE", "RMSE", Ink.BLUE),
                                                        line(curve, "Error", "Median size", Ink.ORANGE))),
                                        new Panel(
                                                "The sets' difference in " + attribute,
                                                size,
                                                Axis.of("Kolmogorov–Smirnov statistic", ""),
                                                List.of(line(curve, "KS", "", Ink.BLUE))),
                                        new Panel(
                                                "The test set's distance",
                                                size,
                                                Axis.of("Mean Mahalanobis distance", ""),
                                                List.of(line(curve, "Mahalanobis", "", Ink.BLUE))))))
                .build();
    }

    private static Table permutations(Study study, List<String> sorted) {
        List<String> names = List.of("similar", "low", "middle", "high");
        Rows rows = new Rows(
                Stream.concat(Stream.of("TestSet"), Study.COLUMNS.stream()).toList(), "TestSet");
        List<double[]> measured = Parallel.map(names.size(), "Permuting", study.progress(), trial -> {
            IntPredicate isTest = rank -> trial == 0 ? rank % 3 == 1 : 3 * rank / sorted.size() == trial - 1;
            return study.measure(
                    IntStream.range(0, sorted.size())
                            .filter(isTest.negate())
                            .mapToObj(sorted::get)
                            .toList(),
                    IntStream.range(0, sorted.size())
                            .filter(isTest)
                            .mapToObj(sorted::get)
                            .toList());
        });
        IntStream.range(0, names.size()).forEach(trial -> rows.add(List.of(names.get(trial)), measured.get(trial)));
        return rows.build();
    }

    /** The sizes rise by a constant factor, and each set is evenly spread through the whole one. */
    private static Table learningCurve(Study study, List<String> calibration, List<String> test, int count) {
        int[] sizes = IntStream.range(0, count)
                .map(step -> (int)
                        Math.round(FEWEST * StrictMath.pow(calibration.size() / (double) FEWEST, step / (count - 1.0))))
                .distinct()
                .toArray();
        Rows rows = new Rows(Study.COLUMNS);
        Parallel.map(
                        sizes.length,
                        "Learning",
                        study.progress(),
                        step -> study.measure(
                                IntStream.range(0, sizes[step])
                                        .mapToObj(i ->
                                                calibration.get((int) ((i + 0.5) * calibration.size() / sizes[step])))
                                        .toList(),
                                test))
                .forEach(row -> rows.add(List.of(), row));
        return rows.build();
    }

    private static Layer line(Table curve, String column, String name, Ink ink) {
        return new Layer.Line(
                name, ink, Layer.Weight.BOLD, Series.of(curve.numbers("CalibrationSamples"), curve.numbers(column)));
    }
}
