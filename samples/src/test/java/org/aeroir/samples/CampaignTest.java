package org.aeroir.samples;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aeroir.baseline.BaselineMethod;
import org.aeroir.baseline.Protocol;
import org.aeroir.baseline.SplineBaseline;
import org.aeroir.numeric.Statistics;
import org.aeroir.spectra.Samples;
import org.aeroir.spectra.Spectra;
import org.aeroir.spectra.Wavenumbers;
import org.aeroir.table.Table;
import org.aeroir.testing.Outside;
import org.aeroir.testing.TestFiles;
import org.junit.jupiter.api.Test;

class CampaignTest {
    private static final Campaign CAMPAIGN = Campaign.of(Campaign.USUAL_COUNT, Campaign.USUAL_SEED);
    private static final Spectra SPECTRA = CAMPAIGN.spectra();
    private static final Samples SAMPLES = SPECTRA.samples();

    @Test
    void hasTheSizeOfThePapersCampaign() {
        assertThat(SPECTRA.wavenumbers().size()).isEqualTo(2784);
        assertThat(SAMPLES.toTable().texts(Samples.TYPE).stream()
                        .collect(Collectors.groupingBy(type -> type, Collectors.counting())))
                .isEqualTo(Map.of("ambient", 794L, "blank", 54L));
        assertThat(values(SAMPLES, Samples.SITE)).hasSize(7);
        assertThat(values(SAMPLES, "Source")).hasSizeGreaterThanOrEqualTo(5);
        assertThat(values(SAMPLES, Samples.SIMULATED)).containsExactly("true");
        Samples later = CAMPAIGN.laterYear().spectra().samples();
        assertThat(values(later, Samples.SITE)).hasSize(9).containsAll(values(SAMPLES, Samples.SITE));
        assertThat(values(later, Samples.DATE)).allMatch(date -> date.startsWith("2013"));
    }

    @Test
    void theSeedAloneDecidesAFilter() {
        assertThat(Campaign.of(20, Campaign.USUAL_SEED).spectra().absorbance(5)).isEqualTo(SPECTRA.absorbance(5));
        assertThat(Campaign.of(20, 1).spectra().absorbance(5)).isNotEqualTo(SPECTRA.absorbance(5));
    }

    @Test
    void referenceCarbonHasTheStatedErrorAndCollocatedFiltersAgree() {
        double[] truth = CAMPAIGN.truth().numbers("OC");
        double[] measured = CAMPAIGN.reference().numbers("OC");
        double[] scaledErrors = IntStream.range(0, 794)
                .mapToDouble(i -> (measured[i] - truth[i]) / Math.hypot(0.37, 0.07 * truth[i]))
                .toArray();
        assertThat(Statistics.standardDeviation(scaledErrors)).isCloseTo(1, within(0.08));
        assertThat(Statistics.mean(scaledErrors)).isCloseTo(0, within(0.11));
        assertThat(IntStream.range(0, 113).mapToDouble(day -> truth[7 * day] / truth[7 * day + 1]))
                .allSatisfy(ratio -> assertThat(ratio).isBetween(0.8, 1.25).isNotEqualTo(1));
        Table all = CAMPAIGN.truth();
        assertThat(Statistics.median(IntStream.range(0, 794)
                        .mapToDouble(i -> all.number(i, "OM") / truth[i])
                        .toArray()))
                .isBetween(1.4, 2.2);
    }

    @Test
    void theBaselineRecoversMostOfTheParticlesAbsorbance() {
        SplineBaseline baseline = new SplineBaseline(SPECTRA.wavenumbers(), BaselineMethod.of(Protocol.PUBLISHED));
        Spectra truth = CAMPAIGN.trueAbsorbance();
        double[] ratios = IntStream.range(0, 60)
                .mapToDouble(sample -> Arrays.stream(baseline.at(List.of(4.0))
                                        .correct(SPECTRA.absorbance(sample))
                                        .corrected())
                                .sum()
                        / Arrays.stream(truth.wavenumbers().resample(truth.absorbance(sample), baseline.wavenumbers()))
                                .sum())
                .toArray();
        assertThat(Statistics.median(ratios)).isCloseTo(1, within(0.15));
    }

    @Test
    void blanksLookLikeRealOnes() {
        Spectra real = TestFiles.spectra(Outside.shared("data/aerosol/field_blanks.csv"));
        Spectra simulated = SPECTRA.filter(SAMPLES::isBlank);
        Wavenumbers places = Wavenumbers.of(800, 1400, 2000, 3000, 3950);
        assertThat(meanAt(simulated, places)).containsExactly(meanAt(real, places), within(0.015));
        Wavenumbers polymer = Wavenumbers.of(1155, 1215);
        assertThat(meanAt(simulated, polymer)).containsExactly(meanAt(real, polymer), within(0.06));
    }

    private static double[] meanAt(Spectra spectra, Wavenumbers places) {
        List<double[]> rows = TestFiles.rows(spectra).stream()
                .map(row -> spectra.wavenumbers().resample(row, places))
                .toList();
        return IntStream.range(0, places.size())
                .mapToDouble(
                        i -> rows.stream().mapToDouble(row -> row[i]).average().orElseThrow())
                .toArray();
    }

    private static Set<String> values(Samples samples, String column) {
        return samples.toTable().texts(column).stream()
                .filter(value -> !value.isEmpty())
                .collect(toSet());
    }
}
