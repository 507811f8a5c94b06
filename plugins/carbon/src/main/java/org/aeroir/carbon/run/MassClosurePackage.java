package org.aeroir.carbon.run;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aeroir.InputException;
import org.aeroir.carbon.closure.Grouping;
import org.aeroir.carbon.closure.Regression;
import org.aeroir.carbon.closure.Species;
import org.aeroir.figure.Axis;
import org.aeroir.figure.Figure;
import org.aeroir.figure.Ink;
import org.aeroir.figure.Layer;
import org.aeroir.figure.Panel;
import org.aeroir.figure.Series;
import org.aeroir.numeric.Matrices;
import org.aeroir.numeric.Statistics;
import org.aeroir.plugin.ChemometricPackage;
import org.aeroir.plugin.FileSource;
import org.aeroir.plugin.Parameter;
import org.aeroir.plugin.Result;
import org.aeroir.plugin.RunContext;
import org.aeroir.spectra.Samples;
import org.aeroir.support.Rows;
import org.aeroir.table.Table;
import org.aeroir.text.Words;
import org.jspecify.annotations.Nullable;

/** Estimates OM/OC as the coefficient of OC in the balance of the fine mass, and sets it beside the infrared's. */
public final class MassClosurePackage implements ChemometricPackage<MassClosurePackage.Parameters> {
    private static final int FEWEST_ROWS = 10;
    private static final String RATIO = "OM_OC";

    /** The package's keys. */
    public record Parameters(
            @Parameter(
                    label = "Table",
                    unit = "µg/m³",
                    help =
                            "Mass, EC, OC, chloride, sulfate, nitrate and soil, a row for each sample, as IMPROVE's downloads have them.")
            FileSource table,

            @Parameter(
                    label = "Group by",
                    help = "One regression for each combination of these. If left out, one of all rows.")
            @Nullable
            List<Grouping> groupBy,

            @Parameter(
                    label = "Relative error",
                    min = 0,
                    max = 1,
                    help = "For errors in variables, where the table gives no uncertainty. 0.05 is 5%.")
            @Nullable
            Double relativeError,

            @Parameter(label = "Water", help = "A column of bound water, to subtract from the mass.") @Nullable
            String water,

            @Parameter(
                    label = "Infrared results",
                    help =
                            "A table with OM_OC by sample, and Site and Date as the groups need them, such as carbon_table.csv.")
            @Nullable
            FileSource infrared,

            @Parameter(
                    label = "Bootstrap samples",
                    defaultValue = "1000",
                    min = 100,
                    max = 100_000,
                    help = "More steady the intervals, and take longer.")
            int bootstrap,

            @Parameter(label = "Seed", defaultValue = "1", help = "For the bootstrap.")
            int seed) {
        List<Grouping> groupings() {
            return requireNonNullElse(groupBy, List.of());
        }
    }

    @Override
    public String id() {
        return "mass-closure";
    }

    @Override
    public String label() {
        return "Mass closure";
    }

    @Override
    public String description() {
        return "Estimates OM/OC by regressing fine mass on its constituents, as a check on the infrared's.";
    }

    @Override
    public Class<Parameters> parameterType() {
        return Parameters.class;
    }

    @Override
    public Result run(Parameters parameters, RunContext context) {
        Species species = new Species(
                context.table(parameters.table()), requireNonNullElse(parameters.relativeError(), Double.NaN));
        Rows coefficients = new Rows(
                List.of("Group", "Method", "Term", "Estimate", "Lower", "Upper", "Count"), "Group", "Method", "Term");
        Rows ratios = new Rows(List.of("Group", "Method", RATIO, "Lower", "Upper", "Count"), "Group", "Method");
        try {
            regress(species, parameters, context, coefficients, ratios);
        } catch (InputException e) {
            throw e.in(parameters.table().location());
        }
        boolean simulated = Optional.ofNullable(parameters.infrared())
                .map(context::table)
                .map(table -> addInfrared(table, species, parameters, context, ratios))
                .orElse(false);
        return Result.builder()
                .table("coefficients.csv", coefficients.build())
                .table("om_oc.csv", ratios.build())
                .figure(
                        "om_oc.pdf",
                        Figure.of(
                                "OM/OC by mass closure, with 95% intervals"
                                        + (simulated ? " (simulated infrared data)" : ""),
                                panel(ratios.build())))
                .build();
    }

    private static void regress(
            Species species, Parameters parameters, RunContext context, Rows coefficients, Rows ratios) {
        Regression regression = new Regression(species, parameters.water());
        Map<String, List<Integer>> groups = groups(
                species,
                parameters.groupings(),
                row -> regression.isComplete(row, Regression.Estimator.OLS),
                species::region);
        int used = groups.values().stream().mapToInt(List::size).sum();
        if (used < species.size()) {
            context.warn("Left out " + (species.size() - used) + " of the " + species.size()
                    + " rows, as they lack a value.");
        }
        boolean hasErrors = IntStream.range(0, species.size())
                .anyMatch(row -> regression.isComplete(row, Regression.Estimator.EIV));
        if (!hasErrors) {
            context.warn(
                    "The table lacks uncertainties, so there is no errors-in-variables fit. Add columns such as OCf_Unc for every species, or give \"relativeError\".");
        }
        List<String> failed = new ArrayList<>();
        int done = 0;
        for (Map.Entry<String, List<Integer>> group : groups.entrySet()) {
            context.progress().advance("Regressing", done++ / (double) groups.size());
            for (Regression.Estimator estimator :
                    hasErrors ? List.of(Regression.Estimator.values()) : List.of(Regression.Estimator.OLS)) {
                int[] rows = group.getValue().stream()
                        .mapToInt(row -> row)
                        .filter(row -> regression.isComplete(row, estimator))
                        .toArray();
                Optional.of(rows)
                        .filter(own -> own.length >= FEWEST_ROWS)
                        .flatMap(own -> regression.fit(
                                own, estimator, parameters.bootstrap(), parameters.seed(), context.progress()))
                        .ifPresentOrElse(
                                fit -> {
                                    IntStream.range(0, Regression.TERMS.size())
                                            .forEach(term -> coefficients.add(
                                                    List.of(
                                                            group.getKey(),
                                                            estimator.name(),
                                                            Regression.TERMS.get(term)),
                                                    fit.estimates()[term],
                                                    fit.lower()[term],
                                                    fit.upper()[term],
                                                    rows.length));
                                    ratios.add(
                                            List.of(group.getKey(), estimator.name()),
                                            fit.estimates()[Regression.OC],
                                            fit.lower()[Regression.OC],
                                            fit.upper()[Regression.OC],
                                            rows.length);
                                },
                                () -> failed.add(group.getKey() + " (" + estimator + ")"));
            }
        }
        String cause = "A fit needs " + FEWEST_ROWS
                + " complete rows, with what \"groupBy\" asks for, whose terms vary apart and by more than their errors.";
        if (coefficients.build().rowCount() == 0) {
            throw new InputException("No group can be fitted. " + cause
                    + " A region needs the column Region, or Latitude and Longitude.");
        }
        if (!failed.isEmpty()) {
            context.warn("There is no fit for " + Words.someOf(failed) + ". " + cause);
        }
    }

    /** Adds each group's median with the central 95% of its samples, and returns whether they are simulated. */
    private static boolean addInfrared(
            Table table, Species species, Parameters parameters, RunContext context, Rows ratios) {
        Species infrared = new Species(table, Double.NaN);
        Map<String, String> regions = IntStream.range(0, species.size())
                .boxed()
                .collect(Collectors.toMap(species::site, species::region, (first, later) -> first));
        Map<String, List<Integer>> groups;
        try {
            groups = groups(
                    infrared,
                    parameters.groupings(),
                    row -> Double.isFinite(table.number(row, RATIO)),
                    row -> regions.getOrDefault(infrared.site(row), infrared.region(row)));
        } catch (InputException e) {
            throw e.in("\"infrared\"");
        }
        if (Collections.disjoint(groups.keySet(), ratios.build().texts("Group"))) {
            context.warn("The infrared results share no group with the table. Check their Site and Date.");
        }
        groups.forEach((group, rows) -> {
            double[] values =
                    rows.stream().mapToDouble(row -> table.number(row, RATIO)).toArray();
            ratios.add(
                    List.of(group, "FTIR"),
                    Statistics.median(values),
                    Statistics.percentile(values, 2.5),
                    Statistics.percentile(values, 97.5),
                    values.length);
        });
        return table.columns().contains(Samples.SIMULATED)
                && table.texts(Samples.SIMULATED).contains("true");
    }

    private static Map<String, List<Integer>> groups(
            Species species, List<Grouping> by, IntPredicate usable, IntFunction<String> region) {
        boolean dated = by.contains(Grouping.SEASON) || by.contains(Grouping.YEAR);
        Map<String, List<Integer>> groups = IntStream.range(0, species.size())
                .filter(usable)
                .boxed()
                .collect(Collectors.groupingBy(
                        row -> Grouping.nameOf(
                                by, species.site(row), region.apply(row), dated ? species.date(row) : ""),
                        TreeMap::new,
                        Collectors.toList()));
        groups.remove("");
        return groups;
    }

    private static Panel panel(Table ratios) {
        List<String> groups = ratios.texts("Group").stream().distinct().toList();
        List<String> methods = ratios.texts("Method").stream().distinct().toList();
        List<Layer> layers = new ArrayList<>(List.of(new Layer.Line(
                "", Ink.MUTED, Layer.Weight.DASHED, Series.of(new double[] {-0.5, groups.size() - 0.5}, new double[] {
                    1, 1
                }))));
        for (String method : methods) {
            int[] rows = IntStream.range(0, ratios.rowCount())
                    .filter(row -> ratios.text(row, "Method").equals(method))
                    .toArray();
            double[] x = Arrays.stream(rows)
                    .mapToDouble(row -> groups.indexOf(ratios.text(row, "Group"))
                            + 0.2 * (methods.indexOf(method) - (methods.size() - 1) / 2.0))
                    .toArray();
            Ink ink = Ink.category(methods.indexOf(method), methods.size());
            layers.add(new Layer.Line(
                    "",
                    ink,
                    Layer.Weight.BOLD,
                    Whiskers.of(
                            x,
                            Matrices.select(ratios.numbers("Lower"), rows),
                            Matrices.select(ratios.numbers("Upper"), rows))));
            layers.add(new Layer.Points(
                    method.equals("FTIR") ? "FTIR: median, and 95% of the samples" : method,
                    ink,
                    Layer.Symbol.RING,
                    Series.of(x, Matrices.select(ratios.numbers(RATIO), rows))));
        }
        return new Panel("", Axis.of("Group", groups), Axis.of("OM/OC", ""), layers);
    }
}
