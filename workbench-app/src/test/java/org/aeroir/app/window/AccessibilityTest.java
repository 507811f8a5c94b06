package org.aeroir.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Control;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuBar;
import javafx.scene.control.Slider;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.TreeView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.aeroir.app.chart.PanelChart;
import org.aeroir.figure.draw.Viewport;
import org.aeroir.samples.Campaign;
import org.aeroir.testing.TestFiles;
import org.junit.jupiter.api.Test;

class AccessibilityTest extends WindowTest {
    private static final List<Class<?>> NAMED = List.of(
            ButtonBase.class,
            ComboBoxBase.class,
            Slider.class,
            TextInputControl.class,
            TableView.class,
            ListView.class,
            TreeView.class);

    private final Set<String> lacking = new TreeSet<>();

    @Test
    void everyControlOfEveryViewHasANameAndATooltip() throws IOException {
        Campaign campaign = Campaign.of(24, 1);
        openWithReference(campaign);
        inspect(KeyCode.DIGIT1, "#spectra-chart");
        inspect(KeyCode.DIGIT2, "#edf-1");
        pressIn(KeyCode.DIGIT3, "Correct the baseline first");
        inspect(KeyCode.DIGIT3, "#overview-chart");
        pressIn(KeyCode.DIGIT4, "OC");
        inspect(KeyCode.DIGIT4, "#components");
        shortcut(KeyCode.ENTER);
        await(() -> session().runs().size() == 1);
        inspect(KeyCode.DIGIT5, ".table-view");
        open(TestFiles.write(folder.resolve("later.csv"), campaign.laterYear().spectra()));
        await(() -> samples().size() != 24);
        inspect(KeyCode.DIGIT6, "#flagged");
        inspect(KeyCode.DIGIT7, "#recipe-name");
        inspect(KeyCode.DIGIT8, ".panel-chart");
        inspect(KeyCode.DIGIT9, ".button");
        clickOn("Results");
        inspect("#result-items");
        openForm("PLS calibration…");
        inspect(".text-field");
        assertThat(lacking).isEmpty();
    }

    @Test
    void aChartZoomsAndPansFromTheKeyboard() throws IOException {
        openCampaign();
        PanelChart chart = chart("spectra-chart");
        await(() -> drawn(chart).size() == 20);
        Viewport whole = onFx(chart::view);
        interact(() -> chart.lookup(".button").requestFocus());
        push(KeyCode.EQUALS);
        Viewport zoomed = onFx(chart::view);
        assertThat(zoomed.width()).isLessThan(0.9 * whole.width());
        push(KeyCode.SHIFT, KeyCode.LEFT);
        assertThat(onFx(chart::view).minX()).as("Wavenumbers rise to the left").isGreaterThan(zoomed.minX());
        push(KeyCode.HOME);
        assertThat(onFx(chart::view)).isEqualTo(whole);
    }

    @Test
    void enterInAFieldRunsAForm() throws IOException {
        openCampaign();
        openForm("Spline baseline…");
        clickOn("#field-edf").push(KeyCode.ENTER);
        await(() -> session().runs().size() == 1);
    }

    private void pressIn(KeyCode view, String button) {
        shortcut(view);
        interact(node(button, Button.class)::fire);
    }

    private void inspect(KeyCode view, String awaited) {
        shortcut(view);
        inspect(awaited);
    }

    private void inspect(String awaited) {
        node(awaited);
        settle();
        interact(() -> inspect(stage.getScene().getRoot(), awaited, false));
    }

    /** A button under a notice is explained by the notice. */
    private void inspect(Node node, String view, boolean explained) {
        if (!node.isVisible() || node instanceof MenuBar || node.getStyleClass().contains("header")) {
            return;
        }
        if (node instanceof Control control && NAMED.stream().anyMatch(type -> type.isInstance(node))) {
            String place = view + " " + node.getClass().getSimpleName() + " #" + node.getId() + " " + nameOf(node);
            if (nameOf(node).isBlank()) {
                lacking.add("Name: " + place);
            }
            boolean isList = node instanceof TableView || node instanceof ListView || node instanceof TreeView;
            mouse(control, MouseEvent.MOUSE_ENTERED, Point2D.ZERO, MouseButton.NONE);
            if (control.getTooltip() == null && !explained && !isList) {
                lacking.add("Tooltip: " + place);
            }
        } else if (node instanceof Parent parent) {
            parent.getChildrenUnmodifiable()
                    .forEach(child -> inspect(
                            child, view, explained || node.getStyleClass().contains("lacking")));
        }
    }

    private static String nameOf(Node node) {
        if (node.getAccessibleText() != null) {
            return node.getAccessibleText();
        }
        Object labelled =
                node instanceof Labeled ? node : node.queryAccessibleAttribute(AccessibleAttribute.LABELED_BY);
        return labelled instanceof Labeled label ? Objects.toString(label.getText(), "") : "";
    }
}
