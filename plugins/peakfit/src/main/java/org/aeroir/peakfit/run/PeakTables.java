package org.aeroir.peakfit.run;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aeroir.parameter.Kind;
import org.aeroir.peakfit.Analysis;
import org.aeroir.peakfit.Estimate;
import org.aeroir.peakfit.SampleResult;
import org.aeroir.peakfit.Verdict;
import org.aeroir.peakfit.fit.PeakFit;
import org.aeroir.peakfit.model.Atoms;
import org.aeroir.peakfit.model.Band;
import org.aeroir.peakfit.model.Bond;
import org.aeroir.peakfit.model.Setting;
import org.aeroir.peakfit.model.Trait;
import org.aeroir.plugin.Result;
import org.aeroir.spectra.Samples;
import org.aeroir.support.AirConcentration;
import org.aeroir.support.Rows;
import org.aeroir.table.Table;

/** The tables of a peak fit. */
record PeakTables(Analysis analysis, List<SampleResult> results) {
    private static final String MOLES = "µmol";
    private static final String MASS = "µg";

    /** One result of every sample. A ratio has no unit, and any other is per cm². */
    private record Quantity(String name, String unit, Function<SampleResult, Estimate> of) {}

    void addTo(Result.Builder result) {
        AirConcentration air = new AirConcentration(
                analysis.spectra().samples(),
                "",
                analysis.parameters().area(),
                analysis.parameters().volume());
        List<Quantity> totals = List.of(
                new Quantity("OC", MASS, each -> each.composition().organicCarbon()),
                new Quantity("OM", MASS, each -> each.composition().organicMatter()),
                new Quantity("OM_OC", "", SampleResult::omOverOc),
                new Quantity("O_C", "", SampleResult::oxygenOverCarbon));
        List<Quantity> masses = byGroup(MASS, (each, bond) -> each.composition().part(bond, Atoms::mass));
        List<Quantity> ratios = byGroup("", SampleResult::omOverOc);
        List<Quantity> oxygen = byGroup("", SampleResult::oxygenOverCarbon);
        List<Quantity> all = Stream.of(
                        moles(),
                        atoms(),
                        prefixed("OM ", masses),
                        totals,
                        prefixed("OM_OC ", ratios),
                        prefixed("O_C ", oxygen))
                .flatMap(List::stream)
                .toList();
        Quantity carbon = new Quantity(
                "Carbon", "", each -> new Estimate(Double.isNaN(each.omOverOc().value()) ? Double.NaN : 1, 0));
        result.table("summary.csv", summary(totals))
                .table("verdicts.csv", verdicts())
                .table("moles.csv", wide(moles().stream()))
                .table("OM.csv", wide(masses.stream()))
                .table("OM_OC_ratio.csv", wide(Stream.concat(Stream.of(carbon), ratios.stream())))
                .table("O_C_ratio.csv", wide(totals.stream().skip(3)))
                .table("pkareas.csv", areas())
                .table("fitpars.csv", parameters())
                .table("quantities.csv", tall(all, "/cm²", sample -> 1));
        if (air.isKnown()) {
            Samples samples = analysis.spectra().samples();
            result.table(
                    "quantities_air.csv",
                    tall(
                            all.stream()
                                    .filter(quantity -> !quantity.unit().isEmpty())
                                    .toList(),
                            "/m³",
                            sample -> samples.isBlank(samples.indexOf(sample)) ? Double.NaN : air.factor(sample)));
        }
    }

    private List<Quantity> moles() {
        List<Bond> bonds = analysis.model().bonds();
        List<Quantity> moles = new ArrayList<>(IntStream.range(0, bonds.size())
                .filter(bond -> bonds.get(bond).hasMoles())
                .mapToObj(bond -> new Quantity(
                        bonds.get(bond).groupName(),
                        MOLES,
                        each -> each.composition().moles(bond)))
                .toList());
        int carbonyl = analysis.model().withRole(Bond.Role.CARBONYL);
        if (carbonyl >= 0
                && moles.stream()
                        .noneMatch(
                                group -> group.name().equals(bonds.get(carbonyl).name()))) {
            moles.add(new Quantity(
                    bonds.get(carbonyl).name(),
                    MOLES,
                    each -> each.composition().totalCarbonyl()));
        }
        return moles;
    }

    private static List<Quantity> atoms() {
        return List.of(
                new Quantity("C", MOLES, each -> each.composition().total(Atoms::carbon)),
                new Quantity("O", MOLES, each -> each.composition().total(Atoms::oxygen)),
                new Quantity("H", MOLES, each -> each.composition().total(Atoms::hydrogen)),
                new Quantity("N", MOLES, each -> each.composition().total(Atoms::nitrogen)));
    }

    private List<Quantity> byGroup(String unit, BiFunction<SampleResult, Integer, Estimate> of) {
        return analysis.model().organicBonds().stream()
                .map(bond -> new Quantity(
                        analysis.model().bonds().get(bond).groupName(), unit, each -> of.apply(each, bond)))
                .toList();
    }

    private static List<Quantity> prefixed(String prefix, List<Quantity> quantities) {
        return quantities.stream()
                .map(quantity -> new Quantity(prefix + quantity.name(), quantity.unit(), quantity.of()))
                .toList();
    }

    private Table.Builder keyed() {
        return Table.builder().text(Table.SAMPLE, results, SampleResult::sample);
    }

    private Table wide(Stream<Quantity> quantities) {
        Table.Builder table = keyed();
        quantities.forEach(quantity -> table.numbers(
                quantity.name(), results, each -> quantity.of().apply(each).value()));
        return table.build();
    }

    /** A sample whose factor is NaN is left out. */
    private Table tall(List<Quantity> quantities, String per, ToDoubleFunction<String> factorOf) {
        Rows rows = new Rows(
                List.of(Table.SAMPLE, "Quantity", "Value", "StandardError", "Unit"), Table.SAMPLE, "Quantity", "Unit");
        for (SampleResult each : results) {
            double factor = factorOf.applyAsDouble(each.sample());
            for (Quantity quantity : Double.isNaN(factor) ? List.<Quantity>of() : quantities) {
                Estimate estimate = quantity.of().apply(each);
                rows.add(
                        List.of(each.sample(), quantity.name(), quantity.unit().isEmpty() ? "" : quantity.unit() + per),
                        factor * estimate.value(),
                        factor * estimate.standardError());
            }
        }
        return rows.build();
    }

    private Table summary(List<Quantity> totals) {
        Table.Builder table = keyed().text(
                        "Verdict",
                        results,
                        each -> Kind.Choice.id(each.verdict().level()));
        totals.forEach(quantity -> table.numbers(
                        quantity.name(),
                        results,
                        each -> quantity.of().apply(each).value())
                .numbers(
                        quantity.name() + "_SE",
                        results,
                        each -> quantity.of().apply(each).standardError()));
        return table.text("Model", results, each -> each.fit().model().name())
                .text("Note", results, each -> analysis.omission())
                .build();
    }

    private Table verdicts() {
        Table.Builder table = keyed().text(
                        "Verdict",
                        results,
                        each -> Kind.Choice.id(each.verdict().level()))
                .numbers("Residual", results, each -> 100 * each.fit().residual())
                .numbers("Iterations", results, each -> each.fit().iterations())
                .numbers(
                        "AcidOverCarbonyl",
                        results,
                        each -> Double.isFinite(each.fit().acidOverCarbonyl())
                                ? each.fit().acidOverCarbonyl()
                                : Double.NaN);
        for (Verdict.Finding finding : Verdict.Finding.values()) {
            table.text(
                    finding.column(),
                    results,
                    each -> String.valueOf(each.verdict().has(finding)));
        }
        return table.text(
                        "OnBound",
                        results,
                        each -> String.join("; ", each.verdict().onBound()))
                .text(
                        "Reasons",
                        results,
                        each -> String.join(" ", each.verdict().findings().values()))
                .build();
    }

    private Table areas() {
        Table.Builder table = keyed();
        List<Bond> bonds = analysis.model().bonds();
        IntStream.range(0, bonds.size())
                .forEach(bond -> table.numbers(
                        bonds.get(bond).name(), results, each -> each.fit().area(bond)));
        return table.build();
    }

    private Table parameters() {
        Rows rows = new Rows(
                List.of(
                        Table.SAMPLE,
                        "Bond",
                        "Band",
                        "Shape",
                        "Parameter",
                        "Value",
                        "StandardError",
                        "Lower",
                        "Upper",
                        "State"),
                Table.SAMPLE,
                "Bond",
                "Band",
                "Shape",
                "Parameter",
                "State");
        for (SampleResult each : results) {
            PeakFit fit = each.fit();
            int place = 0;
            for (Bond bond : fit.model().bonds()) {
                for (Band band : bond.bands()) {
                    for (Trait trait : band.traits()) {
                        Setting setting = band.setting(trait);
                        String state = setting.tiedTo() != null
                                ? "tied"
                                : !setting.isFree() ? "fixed" : fit.isOnBound(place, trait) ? "on bound" : "free";
                        rows.add(
                                List.of(
                                        each.sample(),
                                        bond.name(),
                                        band.name(),
                                        Kind.Choice.id(band.shape()),
                                        trait.key(),
                                        state),
                                fit.value(place, trait),
                                fit.error(place, trait),
                                requireNonNullElse(setting.min(), Double.NaN),
                                requireNonNullElse(setting.max(), Double.NaN));
                    }
                    place++;
                }
            }
        }
        return rows.build();
    }
}
