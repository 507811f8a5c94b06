package org.aeroir.peakfit.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.aeroir.numeric.Matrices;
import org.aeroir.peakfit.model.Band;
import org.aeroir.peakfit.model.PeakModel;
import org.aeroir.peakfit.model.Setting;
import org.aeroir.peakfit.model.Trait;

/** One least-squares problem: some bonds, on their windows, against what the other bonds leave of a spectrum. */
final class Turn implements BoundedLeastSquares.Squares {
    /** A band's parameter that a variable moves, directly or through a tie. */
    private record Effect(int band, Curve curve, Trait trait, Setting setting, int variable) {}

    /** A fit whose squares are this share of the data's is perfect, given where Gaussians are cut off. */
    private static final double PERFECT = 1e-14;

    private static final double LEAST_GAIN = 1e-5;
    private static final int MOST_ROUNDS = 4;

    private final PeakModel model;
    private final double[] values;
    private final double[] target;
    private final double[] residual;
    private final List<Curve> curves = new ArrayList<>();
    private final List<Effect> free = new ArrayList<>();
    private final List<Effect> effects = new ArrayList<>();

    /** The Jacobian by variable: the free parameters, then a local baseline's level and slope. */
    private final double[][] columns;

    private final double[][] thinned;
    private final double spacing;
    private final int[] from;
    private final int[] to;

    /** The fit changes {@code values}, which holds every band's parameters. */
    Turn(
            PeakModel model,
            List<Integer> bonds,
            boolean localBaseline,
            double[] x,
            double[] absorbance,
            double[] values) {
        this.model = model;
        this.values = values;
        target = absorbance.clone();
        residual = new double[x.length];
        List<Band> bands = model.bands();
        for (int bond = 0; bond < model.bonds().size(); bond++) {
            for (int band : model.bandsOf(bond).toArray()) {
                if (bonds.contains(bond)) {
                    addBand(bands.get(band), band, x);
                } else if (values[Trait.AREA.slot(band)] > 0) {
                    Curve settled = new Curve(bands.get(band), band, x);
                    settled.set(values);
                    settled.addTo(target, -1);
                }
            }
        }
        effects.replaceAll(effect -> linked(effect, bands));
        effects.removeIf(effect -> effect.variable() < 0);
        columns = new double[free.size() + (localBaseline ? 2 : 0)][x.length];
        thinned = new double[columns.length][x.length];
        spacing = x.length < 2 ? 1 : (x[x.length - 1] - x[0]) / (x.length - 1);
        from = new int[columns.length];
        to = new int[columns.length];
        Arrays.fill(to, x.length);
        if (localBaseline) {
            Arrays.fill(columns[free.size()], 1);
            Arrays.setAll(columns[free.size() + 1], i -> x[i] - x[x.length / 2]);
        }
    }

    /** Every band's parameters before a fit. */
    static double[] startOf(PeakModel model) {
        List<Band> bands = model.bands();
        double[] values = new double[Trait.COUNT * bands.size()];
        for (int band = 0; band < bands.size(); band++) {
            for (Trait trait : Trait.values()) {
                Setting setting = bands.get(band).setting(trait);
                values[trait.slot(band)] = setting.tiedTo() == null
                        ? setting.start()
                        : setting.following(bands.get(leaderOf(setting, bands))
                                .setting(trait)
                                .start());
            }
        }
        return values;
    }

    int variableCount() {
        return columns.length;
    }

    /** The sum of squares that the fit left. */
    double squares() {
        return Matrices.dot(residual, residual);
    }

    /** Fits from the model's starting values, so that a bond's earlier turn leaves no trace in its later one. */
    BoundedLeastSquares.Outcome fit(int mostIterations) {
        double[] variables = ofVariables(Setting::start, 0);
        BoundedLeastSquares solver = new BoundedLeastSquares(
                this,
                ofVariables(Setting::lower, Double.NEGATIVE_INFINITY),
                ofVariables(Setting::upper, Double.POSITIVE_INFINITY));
        solver.solveLinear(
                variables,
                variable -> variable >= free.size() || free.get(variable).trait() == Trait.AREA);
        double negligible = PERFECT * Matrices.dot(target, target);
        int iterations = 0;
        for (int round = 1; ; round++) {
            BoundedLeastSquares.Outcome outcome = solver.minimise(variables, negligible, mostIterations - iterations);
            iterations += outcome.iterations();
            if (at(variables) <= negligible
                    || !outcome.converged()
                    || round == MOST_ROUNDS
                    || !relocateEmptyBands(variables)) {
                return new BoundedLeastSquares.Outcome(iterations, outcome.converged());
            }
        }
    }

    /**
     * A band with no area has no slope to follow, and would stay where it died. This moves each to the place within its
     * bounds where it would take up most of the residual, and returns whether any has found work.
     */
    private boolean relocateEmptyBands(double[] variables) {
        boolean moved = false;
        for (Effect centre : free) {
            if (centre.trait() == Trait.CENTRE
                    && values[Trait.AREA.slot(centre.band())] == 0
                    && variableOf(centre.band(), Trait.AREA).isPresent()) {
                moved |= relocate(centre, variables);
            }
        }
        at(variables);
        return moved;
    }

    private boolean relocate(Effect centre, double[] variables) {
        Optional<Effect> width = variableOf(centre.band(), Trait.WIDTH);
        double[] trial = values.clone();
        double least = LEAST_GAIN * squares();
        double best = least;
        for (double place : spread(centre.setting(), 7)) {
            for (double sigma : width.map(own -> spread(own.setting(), 3))
                    .orElse(new double[] {values[Trait.WIDTH.slot(centre.band())]})) {
                trial[Trait.CENTRE.slot(centre.band())] = place;
                trial[Trait.WIDTH.slot(centre.band())] = sigma;
                centre.curve().set(trial);
                double gain = centre.curve().gainOn(residual);
                if (gain > best) {
                    best = gain;
                    variables[centre.variable()] = place;
                    width.ifPresent(own -> variables[own.variable()] = sigma);
                }
            }
        }
        return best > least;
    }

    private static double[] spread(Setting setting, int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> Math.min(
                        setting.upper(), setting.lower() + (setting.upper() - setting.lower()) * i / (count - 1)))
                .toArray();
    }

    private Optional<Effect> variableOf(int band, Trait trait) {
        return free.stream()
                .filter(effect -> effect.band() == band && effect.trait() == trait)
                .findFirst();
    }

    /** Writes what this turn's fit says of the covariance of its bonds' areas and the errors of its parameters. */
    void estimateErrors(List<Integer> bonds, double[][] covariance, double[] errors) {
        double[][] curvature = new double[columns.length][columns.length];
        linearise(curvature, new double[columns.length], 1);
        double[][] ofVariables = Uncertainty.covariance(
                curvature,
                residual,
                ofVariables(setting -> setting.upper() - setting.lower(), Double.POSITIVE_INFINITY));
        double[][] areas = new double[covariance.length][columns.length];
        for (Effect effect : effects) {
            int variable = effect.variable();
            errors[effect.trait().slot(effect.band())] =
                    effect.setting().slope() * Math.sqrt(ofVariables[variable][variable]);
            if (effect.trait() == Trait.AREA) {
                areas[model.bondOf(effect.band())][variable] += effect.setting().slope();
            }
        }
        for (int bond : bonds) {
            double[] row = Matrices.times(areas, Matrices.times(ofVariables, areas[bond]));
            for (int other = 0; other < row.length; other++) {
                covariance[bond][other] = row[other];
                covariance[other][bond] = row[other];
            }
        }
    }

    @Override
    public double at(double[] variables) {
        for (Effect effect : effects) {
            values[effect.trait().slot(effect.band())] = effect.setting().following(variables[effect.variable()]);
        }
        System.arraycopy(target, 0, residual, 0, target.length);
        for (Curve curve : curves) {
            curve.set(values);
            curve.addTo(residual, -1);
        }
        for (int line = free.size(); line < columns.length; line++) {
            Matrices.add(residual, -variables[line], columns[line]);
        }
        return squares();
    }

    /**
     * The slope is exact, and so is the minimum. The curvature only steers towards it, and takes most of the time, so it
     * is summed over about one point in each width of the narrowest band.
     */
    @Override
    public void linearise(double[][] curvature, double[] slope) {
        double narrowest = Double.POSITIVE_INFINITY;
        for (Curve curve : curves) {
            narrowest = Math.min(narrowest, curve.narrowestWidth());
        }
        linearise(curvature, slope, (int)
                Math.max(1, Math.min(narrowest / spacing, target.length / (4.0 * columns.length))));
    }

    private void linearise(double[][] curvature, double[] slope, int stride) {
        for (int variable = 0; variable < free.size(); variable++) {
            Arrays.fill(columns[variable], from[variable], to[variable], 0);
            from[variable] = free.get(variable).curve().from();
            to[variable] = from[variable];
        }
        for (Effect effect : effects) {
            if (effect.trait() != Trait.AREA && values[Trait.AREA.slot(effect.band())] == 0) {
                continue;
            }
            int variable = effect.variable();
            effect.curve().addDerivative(effect.trait(), effect.setting().slope(), columns[variable]);
            from[variable] = Math.min(from[variable], effect.curve().from());
            to[variable] = Math.max(to[variable], effect.curve().to());
        }
        for (int i = 0; i < columns.length; i++) {
            slope[i] = Matrices.dot(columns[i], residual, from[i], to[i]);
            int first = (from[i] + stride - 1) / stride;
            int end = (to[i] + stride - 1) / stride;
            thin(columns[i], stride, first, end, thinned[i]);
            for (int j = 0; j <= i; j++) {
                curvature[i][j] = stride
                        * Matrices.dot(
                                thinned[i],
                                thinned[j],
                                Math.max(first, (from[j] + stride - 1) / stride),
                                Math.min(end, (to[j] + stride - 1) / stride));
                curvature[j][i] = curvature[i][j];
            }
        }
    }

    private static void thin(double[] column, int stride, int first, int end, double[] thinned) {
        for (int i = first; i < end; i++) {
            thinned[i] = column[i * stride];
        }
    }

    private void addBand(Band definition, int band, double[] x) {
        Curve curve = new Curve(definition, band, x);
        curves.add(curve);
        for (Trait trait : definition.traits()) {
            Setting setting = definition.setting(trait);
            Effect effect = new Effect(band, curve, trait, setting, setting.isFree() ? free.size() : -1);
            effects.add(effect);
            if (setting.isFree()) {
                free.add(effect);
            }
        }
    }

    /** A tied parameter is moved by the variable of the one that it follows, if that is free. */
    private Effect linked(Effect effect, List<Band> bands) {
        if (effect.setting().tiedTo() == null) {
            return effect;
        }
        int leader = leaderOf(effect.setting(), bands);
        return variableOf(leader, effect.trait())
                .map(other ->
                        new Effect(effect.band(), effect.curve(), effect.trait(), effect.setting(), other.variable()))
                .orElse(effect);
    }

    private static int leaderOf(Setting tied, List<Band> bands) {
        return bands.stream().map(Band::name).toList().indexOf(tied.tiedTo());
    }

    private double[] ofVariables(ToDoubleFunction<Setting> property, double ofLine) {
        return IntStream.range(0, columns.length)
                .mapToDouble(variable -> variable < free.size()
                        ? property.applyAsDouble(free.get(variable).setting())
                        : ofLine)
                .toArray();
    }
}
