package org.aeroir.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import org.aeroir.app.chart.PanelChart;
import org.aeroir.figure.Layer;
import org.aeroir.testing.TestFiles;
import org.junit.jupiter.api.Test;

/** A package that the window knows nothing about gets a form and a viewer. */
class AnyPackageTest extends WindowTest {
    @Test
    void theFormChecksWhatIsTypedAndTheViewerShowsEveryResult() {
        open(TestFiles.write(folder.resolve("a.csv"), "Wavenumber,A,B\n3000,1,2\n2000,3,4\n"));
        openForm("Scale…");
        settle();
        replaceText(node("#field-factor"), "eleven");
        assertThat(node("#form-error", Label.class).getText()).contains("\"eleven\"", "from 0 up to 10");
        assertThat(node("#run").isDisabled()).isTrue();
        replaceText(node("#field-factor"), "3");
        clickOn("Add");
        interact(() -> node("#field-name", TextField.class).setText("Band"));
        interact(() -> node("#field-range", TextField.class).setText("2600, 2400"));
        clickOn("#run");

        await(() -> isShown("first.csv"));
        settle();
        clickOn("first.csv").clickOn("12");
        assertThat(onFx(() -> session().selection().get())).containsExactly("B");
        clickOn("scaled.pdf");
        assertThat(onFx(() -> node(".panel-chart", PanelChart.class).panel().legend()))
                .extracting(Layer::name)
                .containsExactly("First", "Band");
        clickOn("note.txt");
        assertThat(node(".document", TextArea.class).getText()).isEqualTo("Scaled by 3.0");

        clickOn("Change parameters");
        assertThat(node("#field-range", TextField.class).getText()).isEqualTo("2600, 2400");
        clickOn("Edit").clickOn("Undo run 1");
        await(() -> session().runs().isEmpty());
    }
}
