package org.aeroir.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.aeroir.InputException;
import org.aeroir.contract.Fixtures;
import org.aeroir.contract.PackageContract;
import org.aeroir.contract.PublicApi;
import org.aeroir.spectra.Samples;
import org.aeroir.spectra.Spectra;
import org.aeroir.spectra.Wavenumbers;
import org.aeroir.table.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FactorPackageTest {
    @TempDir
    Path folder;

    /** Simulated mixtures of two profiles, one of them with a missing point. */
    @BeforeEach
    void writeSpectra() throws IOException {
        Fixtures.write(
                folder.resolve("spectra.csv"),
                Spectra.of(
                        Wavenumbers.of(1600, 1700, 2900, 3300),
                        Samples.named(List.of("A", "B", "Mixed")),
                        List.of(new double[] {0.4, 0.2, 0.1, 0}, new double[] {0, 0.1, 0.1, 0.2}, new double[] {
                            0.2, 0.15, Double.NaN, 0.1
                        })));
    }

    @Test
    void keepsTheContractAndFindsTheMixture() throws IOException {
        Path out = PackageContract.verify(parameters(2));

        Table amounts = Fixtures.table(out.resolve("factor_amounts.csv"));
        assertThat(amounts.numbers("Factor1")).containsExactly(new double[] {0.4, 0, 0.2}, within(1e-6));
        assertThat(amounts.numbers("Factor2")).containsExactly(new double[] {0, 0.2, 0.1}, within(1e-6));
        assertThat(Fixtures.table(out.resolve("factor_profiles.csv")).numbers("Factor1"))
                .usingComparatorWithPrecision(1e-6)
                .containsExactly(0, Double.NaN, 0.5, 1);
    }

    @Test
    void refusesMoreFactorsThanSpectra() {
        assertThatThrownBy(() -> PackageContract.verify(parameters(4)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("\"factors\" is 4, but there are 3 spectra");
    }

    @Test
    void usesOnlyThePublicApi() {
        PublicApi.verifyNothingElseIsUsedBy(FactorPackage.class);
    }

    private Path parameters(int factors) throws IOException {
        return Files.writeString(
                folder.resolve("factors.json"),
                "{\"package\": \"factor-analysis\", \"spectra\": \"spectra.csv\", \"figures\": false, \"factors\": "
                        + factors + "}");
    }
}
