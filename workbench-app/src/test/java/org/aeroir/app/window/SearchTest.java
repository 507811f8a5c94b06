package org.aeroir.app.window;

import java.io.IOException;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.aeroir.app.chart.PanelChart;
import org.aeroir.app.ui.DataTable;
import org.aeroir.figure.Layer;
import org.aeroir.figure.draw.Viewport;
import org.aeroir.io.table.CsvWriter;
import org.aeroir.samples.Campaign;
import org.junit.jupiter.api.Test;

class SearchTest extends WindowTest {
    @Test
    void aSearchedModelOpensWithItsWavenumbersAndRangesArePainted() throws IOException {
        openCampaign();
        CsvWriter.write(Campaign.of(20, 1).reference(), folder.resolve("reference.csv"));
        open(folder.resolve("reference.csv"));
        shortcut(KeyCode.DIGIT4);
        clickOn(node("OC"));
        await(() -> isShown("#wavenumber-chart"));
        clickOn("#search");
        await(() -> isShown("#search-status")
                && node("#search-status", Label.class).getText().startsWith("42 models"));
        DataTable table = node("#search-table", DataTable.class);
        int row = onFx(() -> table.table().texts("Selection").indexOf("vip"));
        int count = onFx(() -> (int) table.table().number(row, "Wavenumbers"));
        interact(() -> table.selectRow(row));
        assertAccessible();
        clickOn("#open-model");
        await(() -> isShown("#wavenumber-chart")
                && chart("wavenumber-chart").panel().legend().stream()
                        .anyMatch(layer -> layer.name().equals(count + " chosen")));

        clickOn("#wavenumbers").clickOn("Paint ranges on the chart");
        await(() -> chart("wavenumber-chart").panel().title().equals("Spectra"));
        settle();
        PanelChart chart = chart("wavenumber-chart");
        Viewport view = onFx(chart::view);
        drag(onFx(() -> chart.toScreen(3200, view.minY() + 0.3 * view.height())))
                .dropTo(onFx(() -> chart.toScreen(2700, view.minY() + 0.7 * view.height())));
        await(() -> chart.panel().layers().stream()
                .anyMatch(layer -> layer instanceof Layer.Span span
                        && Math.abs(span.from() - 2700) < 30
                        && Math.abs(span.to() - 3200) < 30));
    }
}
