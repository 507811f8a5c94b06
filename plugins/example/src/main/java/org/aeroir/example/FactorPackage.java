package org.aeroir.example;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.aeroir.InputException;
import org.aeroir.figure.Axis;
import org.aeroir.figure.Figure;
import org.aeroir.figure.Ink;
import org.aeroir.figure.Layer;
import org.aeroir.figure.Panel;
import org.aeroir.figure.Series;
import org.aeroir.plugin.ChemometricPackage;
import org.aeroir.plugin.Parameter;
import org.aeroir.plugin.Recipe;
import org.aeroir.plugin.Result;
import org.aeroir.plugin.RunContext;
import org.aeroir.plugin.SpectraSource;
import org.aeroir.spectra.Samples;
import org.aeroir.spectra.Spectra;
import org.aeroir.table.Table;

/** The factorisation as a package: its parameters, its inputs, and the files that it makes. */
public final class FactorPackage implements ChemometricPackage<FactorPackage.Parameters> {
    /** The parameter file's keys and the window's form both follow from this. */
    public record Parameters(
            @Parameter(label = "Spectra", help = "Spectra that are baseline corrected, or that the steps correct.")
            SpectraSource spectra,

            @Parameter(label = "Steps", defaultValue = "[]", help = "Applied to the spectra first.")
            Recipe steps,

            @Parameter(
                    label = "Factors",
                    defaultValue = "3",
                    min = 1,
                    max = 20,
                    help = "More fit closer, but are harder to interpret.")
            int factors,

            @Parameter(
                    label = "Most iterations",
                    defaultValue = "2000",
                    min = 1,
                    help = "The fit stops here with a warning if it has not converged.")
            int maxIterations,

            @Parameter(
                    label = "Tolerance",
                    defaultValue = "1e-5",
                    min = 0,
                    max = 1,
                    help = "The share of the squared residual that an iteration must remove. Raising it stops sooner.")
            double tolerance,

            @Parameter(
                    label = "Seed",
                    defaultValue = "1",
                    help = "Chooses the random start. Trust factors that several seeds agree on.")
            int seed) {}

    @Override
    public String id() {
        return "factor-analysis";
    }

    @Override
    public String label() {
        return "Factor analysis";
    }

    @Override
    public String description() {
        return "Describes spectra as mixtures of a few non-negative profiles.";
    }

    @Override
    public Class<Parameters> parameterType() {
        return Parameters.class;
    }

    @Override
    public Result run(Parameters parameters, RunContext context) {
        Spectra spectra = parameters.steps().apply(context.spectra(parameters.spectra(), parameters.steps()), context);
        int[] points = sharedPoints(spectra);
        if (points.length < 2 || parameters.factors() > Math.min(spectra.size(), points.length)) {
            throw new InputException("\"factors\" is " + parameters.factors() + ", but there are " + spectra.size()
                    + " spectra with " + points.length + " points in common. Ask for fewer, or give more spectra.");
        }
        if (points.length < spectra.wavenumbers().size()) {
            context.warn("Points that a spectrum lacks are left out: "
                    + (spectra.wavenumbers().size() - points.length) + " of "
                    + spectra.wavenumbers().size() + ".");
        }
        double[][] x = IntStream.range(0, spectra.size())
                .mapToObj(spectra::absorbance)
                .map(row ->
                        Arrays.stream(points).mapToDouble(point -> row[point]).toArray())
                .toArray(double[][]::new);

        Factorisation fit = Factorisation.of(
                x,
                parameters.factors(),
                parameters.maxIterations(),
                parameters.tolerance(),
                parameters.seed(),
                context.progress());
        if (!fit.converged()) {
            context.warn("The fit has not converged. Raise \"maxIterations\" or \"tolerance\".");
        }

        List<String> names = IntStream.rangeClosed(1, parameters.factors())
                .mapToObj(number -> "Factor" + number)
                .toList();
        Table.Builder amounts =
                Table.builder().text(Table.SAMPLE, spectra.samples().names());
        List<double[]> profiles = new ArrayList<>();
        List<Layer> lines = new ArrayList<>();
        for (int factor = 0; factor < names.size(); factor++) {
            double[] profile =
                    spread(fit.profile(factor), points, spectra.wavenumbers().size());
            if (Arrays.stream(profile).noneMatch(value -> value > 0)) {
                context.warn(names.get(factor) + " is empty. Try fewer factors or another seed.");
            }
            amounts.numbers(names.get(factor), fit.amounts(factor));
            profiles.add(profile);
            lines.add(new Layer.Line(
                    names.get(factor),
                    Ink.category(factor, names.size()),
                    Layer.Weight.BOLD,
                    Series.of(spectra.wavenumbers(), profile)));
        }
        amounts.numbers(
                "ResidualRMS",
                Arrays.stream(fit.squaredResiduals())
                        .map(sum -> Math.sqrt(sum / points.length))
                        .toArray());
        Samples factors = spectra.samples().isSimulated()
                ? Samples.named(names).withValue(Set.copyOf(names), Samples.SIMULATED, "true")
                : Samples.named(names);
        return Result.builder()
                .figure(
                        "factor_profiles.pdf",
                        Figure.of(
                                Figure.titleFor(spectra.samples(), "Factor profiles"),
                                new Panel("", Axis.WAVENUMBER, Axis.of("Relative absorbance", ""), lines)))
                .table("factor_amounts.csv", amounts.build())
                .spectra("factor_profiles.csv", Spectra.of(spectra.wavenumbers(), factors, profiles))
                .build();
    }

    /** The points that no spectrum lacks. */
    private static int[] sharedPoints(Spectra spectra) {
        int[] points = IntStream.range(0, spectra.wavenumbers().size()).toArray();
        for (int sample = 0; sample < spectra.size(); sample++) {
            double[] row = spectra.absorbance(sample);
            points = Arrays.stream(points)
                    .filter(point -> Double.isFinite(row[point]))
                    .toArray();
        }
        return points;
    }

    /** Back onto the whole axis, where NaN marks a missing point. */
    private static double[] spread(double[] values, int[] points, int length) {
        double[] whole = new double[length];
        Arrays.fill(whole, Double.NaN);
        for (int i = 0; i < points.length; i++) {
            whole[points[i]] = values[i];
        }
        return whole;
    }
}
