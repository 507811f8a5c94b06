package org.aeroir.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.aeroir.Progress;
import org.aeroir.parameter.Json;
import org.aeroir.parameter.Relocation;
import org.aeroir.plugin.Result;
import org.aeroir.project.Project;
import org.aeroir.project.StoredRun;
import org.aeroir.run.Job;
import org.aeroir.run.Plugins;
import org.aeroir.run.Runner;
import org.aeroir.spectra.Samples;
import org.aeroir.spectra.Spectra;
import org.aeroir.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The fixtures were written by the release that introduced each format, and are never regenerated. Their spectra are simulated. */
class StoredFormatsTest {
    @TempDir
    Path folder;

    @Test
    void aProjectOfFormatOneOpensWhole() throws IOException {
        try (Project project = Project.open(fixture("project-1.aeroir"))) {
            Spectra raw = project.dataSets().load(project.dataSets().imported().get(0));
            assertThat(raw.samples().names())
                    .containsExactly("SIM_CityA_20110103", "SIM_CityB_20110103", "SIM_Blank_2011_01");
            assertThat(raw.samples().isBlank(2)).isTrue();
            assertThat(raw.samples().value(0, Samples.DATE)).isEqualTo("2011-01-03");
            assertThat(Json.strings(project.setting("selection"))).containsExactly("SIM_CityB_20110103");
            StoredRun run = project.runs().all().get(0);
            Result result = project.runs().result(run);
            assertThat(result.tables().get("segment1_naf.csv").rowCount()).isEqualTo(18);
            assertThat(result.figures().get("segment2_agg_criteria.pdf").panels())
                    .hasSize(2);
            assertThat(result.documents().get("ssb_selected.json")).contains("\"selectedEdf\": [6, 4]");
            StoredRun again = new Runner(Plugins.load())
                    .run(Job.parse(Json.parse(run.parameters()), Plugins.load()), project, Progress.NONE);
            TestFiles.assertSame(
                    project.runs().result(again).spectra().get("spectra_baselined.csv"),
                    result.spectra().get("spectra_baselined.csv"));
        }
    }

    @Test
    void aParameterFileOfFormatOneKeepsEveryKey() throws IOException {
        Path file = fixture("spline-baseline-1.json");
        ObjectNode resolved = Job.read(file, Plugins.load()).toJson(Relocation.NONE);
        JsonNode stored = Json.parse(Files.readString(file));
        assertThat(stored.size()).isEqualTo(13);
        stored.properties()
                .forEach(key ->
                        assertThat(resolved.path(key.getKey())).as(key.getKey()).isEqualTo(key.getValue()));
    }

    private Path fixture(String name) throws IOException {
        try (InputStream bytes = getClass().getResourceAsStream("/formats/" + name)) {
            return Files.write(folder.resolve(name), bytes.readAllBytes());
        }
    }
}
