package org.aeroir.peakfit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aeroir.InputException;
import org.aeroir.numeric.Matrices;
import org.aeroir.numeric.Parallel;
import org.aeroir.peakfit.fit.PeakFit;
import org.aeroir.peakfit.fit.PeakFitter;
import org.aeroir.peakfit.model.Band;
import org.aeroir.peakfit.model.Bond;
import org.aeroir.peakfit.model.PeakModel;
import org.aeroir.peakfit.model.Setting;
import org.aeroir.peakfit.model.Trait;
import org.aeroir.plugin.Feedback;
import org.aeroir.spectra.Spectra;
import org.aeroir.text.Numbers;
import org.aeroir.text.Words;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.SingularValueDecomposition;

/** Derives a peak model's shapes and coefficients from standards whose moles are known. */
public final class Derivation {
    /** A bond's freed bands, fitted to the mean of its purest standards. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Shape(String bond, int standards, double[] spectrum, PeakFit fit) {}

    /** One standard's fitted area of a bond, and the area that its moles and the new coefficients give. */
    public record Point(String sample, String bond, double moles, double area, double expected) {}

    /** The slope of area on moles, through the origin. */
    public record Coefficient(String bond, String group, Estimate slope, int standards) {}

    private static final int MOST_ITERATIONS = 2000;

    /** How far a fixed shape's Gaussians may move, in their widths, and by what factor any width may change. */
    private static final double FREEDOM = 1.5;

    private final Spectra standards;
    private final Map<String, double[]> moles;
    private final Feedback feedback;
    private final List<Shape> shapes = new ArrayList<>();
    private final List<Point> points = new ArrayList<>();
    private final List<Coefficient> coefficients = new ArrayList<>();
    private PeakModel model;

    /** {@code moles} has, by group, each standard's µmol/cm²; NaN, or a group that is not there, is unknown. */
    public Derivation(
            PeakModel start,
            String name,
            Spectra standards,
            Map<String, double[]> moles,
            boolean withShapes,
            Feedback feedback) {
        this.standards = standards;
        this.moles = moles;
        this.feedback = feedback;
        model = new PeakModel(
                name,
                "Derived from " + count(standards.size()) + ", starting from \"" + start.name() + "\".",
                start.exclude(),
                start.order(),
                start.bonds());
        List<Bond> held =
                start.bonds().stream().filter(bond -> holding(bond).length > 0).toList();
        if (held.isEmpty()) {
            throw new InputException(
                    "No standard holds any of the model's groups. Give their µmol/cm² in columns such as "
                            + Words.someOf(
                                    start.bonds().stream().map(Bond::groupName).toList()) + ".");
        }
        if (withShapes) {
            held.forEach(this::deriveShape);
        }
        List<Optional<PeakFit>> fits = Parallel.map(
                standards.size(),
                "Fitting the standards",
                feedback.progress(),
                standard -> held.stream().anyMatch(bond -> amount(bond, standard) > 0)
                        ? Optional.of(fit(model, new int[] {standard}))
                        : Optional.empty());
        model.bonds().stream().filter(bond -> holding(bond).length > 0).forEach(bond -> deriveCoefficient(bond, fits));
    }

    public PeakModel model() {
        return model;
    }

    public List<Shape> shapes() {
        return List.copyOf(shapes);
    }

    public List<Point> points() {
        return List.copyOf(points);
    }

    public List<Coefficient> coefficients() {
        return List.copyOf(coefficients);
    }

    private void deriveShape(Bond bond) {
        int[] holding = holding(bond);
        long fewest = Arrays.stream(holding).mapToLong(this::bondsIn).min().orElseThrow();
        int[] purest = Arrays.stream(holding)
                .filter(standard -> bondsIn(standard) == fewest)
                .toArray();
        // A last turn over a local baseline would drop the wings, so the shape is taken from one fit of all bonds.
        PeakModel freed = model.with(
                        model.name(),
                        List.of(bond.withBands(
                                bond.bands().stream().flatMap(Derivation::freed).toList(), "")))
                .inOrder(null);
        PeakFit fit = fit(freed, purest);
        shapes.add(new Shape(bond.name(), purest.length, mean(purest), fit));
        if (fit.area(placeOf(bond, fit)) <= 0) {
            throw new InputException("The standards that hold " + bond.groupName()
                    + " show no band of it. Check their moles and their baselines.");
        }
        model = model.with(
                model.name(),
                List.of(bond.withBands(
                        bond.bands().stream().map(band -> settled(band, fit)).toList(),
                        "Fitted to the mean of " + count(purest.length) + ": " + namesOf(purest) + ".")));
    }

    private static Stream<Band> freed(Band band) {
        List<Band.Lobe> lobes = band.profile();
        if (lobes != null) {
            return IntStream.range(0, lobes.size()).mapToObj(i -> {
                Band.Lobe lobe = lobes.get(i);
                double reach = Math.min(lobe.centre(), FREEDOM * lobe.width());
                return Band.of(
                        lobeName(band, i),
                        Band.Shape.GAUSSIAN,
                        Setting.between(lobe.centre() - reach, lobe.centre(), lobe.centre() + reach),
                        Setting.between(lobe.width() / FREEDOM, lobe.width(), lobe.width() * FREEDOM));
            });
        }
        Setting centre = band.setting(Trait.CENTRE);
        Setting width = band.setting(Trait.WIDTH);
        double reach = (centre.upper() - centre.lower()) / 2;
        return Stream.of(band.with(
                        Trait.CENTRE,
                        centre.isFree()
                                ? centre.within(Math.max(0, centre.lower() - reach), centre.upper() + reach)
                                : centre)
                .with(
                        Trait.WIDTH,
                        width.isFree() ? width.within(width.lower() / FREEDOM, width.upper() * FREEDOM) : width));
    }

    /** The band with what was fitted as its profile or its starting values. One that got no area stays as it was. */
    private static Band settled(Band band, PeakFit fit) {
        List<String> names = fit.model().bands().stream().map(Band::name).toList();
        List<Band.Lobe> lobes = band.profile();
        if (lobes != null) {
            int[] parts = IntStream.range(0, lobes.size())
                    .map(i -> names.indexOf(lobeName(band, i)))
                    .toArray();
            double total = Arrays.stream(parts)
                    .mapToDouble(part -> fit.value(part, Trait.AREA))
                    .sum();
            return total == 0
                    ? band
                    : new Band(
                            band.name(),
                            band.shape(),
                            null,
                            null,
                            null,
                            band.area(),
                            Arrays.stream(parts)
                                    .mapToObj(part -> new Band.Lobe(
                                            rounded(fit.value(part, Trait.CENTRE)),
                                            rounded(fit.value(part, Trait.WIDTH)),
                                            rounded(fit.value(part, Trait.AREA) / total)))
                                    .toList());
        }
        int place = names.indexOf(band.name());
        Band settled = band;
        for (Trait trait : band.traits()) {
            if (trait != Trait.AREA && band.setting(trait).isFree() && fit.value(place, Trait.AREA) > 0) {
                settled = settled.with(trait, band.setting(trait).at(rounded(fit.value(place, trait)), false));
            }
        }
        return settled;
    }

    private void deriveCoefficient(Bond bond, List<Optional<PeakFit>> fits) {
        int[] holding = holding(bond);
        double[] areas = Arrays.stream(holding)
                .mapToObj(standard -> fits.get(standard).orElseThrow())
                .mapToDouble(fit -> fit.area(placeOf(bond, fit)))
                .toArray();
        List<String> groups = groupsOf(bond).stream()
                .filter(group -> Arrays.stream(holding).anyMatch(standard -> known(group, standard) > 0))
                .toList();
        double[][] design = Arrays.stream(holding)
                .mapToObj(standard -> groups.stream()
                        .mapToDouble(group -> known(group, standard))
                        .toArray())
                .toArray(double[][]::new);
        List<Estimate> slopes = slopes(bond, design, areas);
        for (int i = 0; i < holding.length; i++) {
            points.add(new Point(
                    standards.samples().name(holding[i]),
                    bond.name(),
                    amount(bond, holding[i]),
                    areas[i],
                    Matrices.dot(
                            design[i],
                            slopes.stream().mapToDouble(Estimate::value).toArray())));
        }
        IntStream.range(0, groups.size())
                .forEach(i ->
                        coefficients.add(new Coefficient(bond.name(), groups.get(i), slopes.get(i), holding.length)));
        boolean own = groups.get(0).equals(bond.groupName());
        boolean ofAcid = !own || groups.size() > 1;
        Estimate first = slopes.get(0);
        String source = "The slope of area on moles of " + String.join(" and ", groups) + " in " + count(holding.length)
                + ": " + namesOf(holding) + ".";
        model = model.with(
                model.name(),
                List.of(bond.withCoefficient(
                        own || !bond.hasMoles() ? rounded(first.value()) : bond.areaPerBond(),
                        ofAcid
                                ? Double.valueOf(
                                        rounded(slopes.get(groups.size() - 1).value()))
                                : bond.acidCoefficient(),
                        !own
                                ? bond.coefficientError()
                                : Double.isNaN(first.standardError())
                                        ? null
                                        : Double.valueOf(rounded(first.standardError())),
                        groups.size() < groupsOf(bond).size() && bond.hasMoles()
                                ? source + " Otherwise: " + bond.coefficientSource()
                                : source)));
        if (holding.length <= groups.size()) {
            feedback.warn("The coefficient of " + bond.name() + " rests on " + count(holding.length)
                    + ", and has no standard error.");
        }
    }

    private static List<Estimate> slopes(Bond bond, double[][] design, double[] areas) {
        SingularValueDecomposition parts = new SingularValueDecomposition(MatrixUtils.createRealMatrix(design));
        int count = design[0].length;
        double[] slopes =
                parts.getSolver().solve(MatrixUtils.createRealVector(areas)).toArray();
        if (parts.getRank() < count || Arrays.stream(slopes).anyMatch(slope -> slope <= 0)) {
            throw new InputException("The standards give no coefficient above zero for " + bond.name()
                    + ". Check their moles, and add standards that hold " + bond.groupName()
                    + " without its neighbours.");
        }
        double[] residual = Matrices.times(design, slopes);
        Matrices.add(residual, -1, areas);
        double variance = areas.length > count ? Matrices.dot(residual, residual) / (areas.length - count) : Double.NaN;
        return IntStream.range(0, count)
                .mapToObj(i -> new Estimate(
                        slopes[i], Math.sqrt(variance * parts.getCovariance(0).getEntry(i, i))))
                .toList();
    }

    /** Fits the mean of some standards, without the bonds that are known to be in none of them. */
    private PeakFit fit(PeakModel with, int[] chosen) {
        feedback.progress().advance("Fitting the standards", 0);
        PeakModel present = with.keeping(bond -> Arrays.stream(chosen).anyMatch(standard -> amount(bond, standard) != 0)
                && bond.role() != Bond.Role.INTERFERENT);
        try {
            PeakFit fit = new PeakFitter(present, standards.wavenumbers(), false, MOST_ITERATIONS).fit(mean(chosen));
            if (!fit.converged()) {
                throw new InputException(
                        "The fit does not converge. Leave this standard out, or narrow the model's bounds.");
            }
            return fit;
        } catch (InputException e) {
            throw e.in(namesOf(chosen));
        }
    }

    private double[] mean(int[] chosen) {
        return Matrices.mean(
                Arrays.stream(chosen).mapToObj(standards::absorbance).toArray(double[][]::new));
    }

    /** The groups that absorb in a bond's bands: its own, and for the carbonyl the acid too. */
    private List<String> groupsOf(Bond bond) {
        return Stream.concat(
                        Stream.of(bond),
                        model.bonds().stream()
                                .filter(other -> bond.role() == Bond.Role.CARBONYL && other.role() == Bond.Role.ACID))
                .map(Bond::groupName)
                .toList();
    }

    private double known(String group, int standard) {
        return moles.containsKey(group) ? moles.get(group)[standard] : Double.NaN;
    }

    /** NaN if unknown. */
    private double amount(Bond bond, int standard) {
        return groupsOf(bond).stream()
                .mapToDouble(group -> known(group, standard))
                .sum();
    }

    private int[] holding(Bond bond) {
        return IntStream.range(0, standards.size())
                .filter(standard -> amount(bond, standard) > 0)
                .toArray();
    }

    private long bondsIn(int standard) {
        return model.bonds().stream()
                .filter(bond -> amount(bond, standard) != 0)
                .count();
    }

    private String namesOf(int[] chosen) {
        return Words.someOf(
                Arrays.stream(chosen).mapToObj(standards.samples()::name).toList());
    }

    private String count(int number) {
        String kind = standards.samples().isSimulated() ? "simulated standard" : "standard";
        return Words.count(number, kind, kind + "s");
    }

    private static int placeOf(Bond bond, PeakFit fit) {
        return fit.model().bonds().stream().map(Bond::name).toList().indexOf(bond.name());
    }

    private static String lobeName(Band band, int lobe) {
        return band.name() + ", part " + (lobe + 1);
    }

    /** So that the model's file is fit to read. */
    private static double rounded(double value) {
        return Numbers.rounded(value, 5);
    }
}
