package org.aeroir.app.view.baseline;

import atlantafx.base.theme.Styles;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.VBox;
import org.aeroir.app.form.StepForm;
import org.aeroir.app.session.Session;
import org.aeroir.app.ui.Ui;
import org.aeroir.preprocess.baseline.Wavelet;
import org.aeroir.preprocess.baseline.WaveletBaseline;

/** The keys of a method other than the spline. The wavelet's levels have a slider too. */
final class MethodPanel extends VBox {
    private static final String LEVELS = "levels";

    private boolean filling;

    MethodPanel(Session session, Methods methods) {
        getStyleClass().add("step-panel");
        StepForm form = new StepForm(session, methods::adjust);
        Slider slider = Ui.withId(
                "levels",
                Ui.explained(
                        Ui.named(new Slider(1, WaveletBaseline.MOST_LEVELS, 1), "Wavelet levels"),
                        "Take the first level whose approximation shows no trace of the lines."));
        slider.setMajorTickUnit(1);
        slider.setMinorTickCount(0);
        slider.setBlockIncrement(1);
        slider.setSnapToTicks(true);
        slider.setShowTickLabels(true);
        slider.valueProperty()
                .map(value -> (int) Math.round(value.doubleValue()))
                .addListener((property, before, levels) -> {
                    if (!filling) {
                        methods.adjust(methods.step(WaveletBaseline.ID)
                                .<ObjectNode>deepCopy()
                                .put(LEVELS, levels));
                    }
                });
        Label heading = Ui.label("", Styles.TEXT_BOLD);
        VBox levels = new VBox(4, heading, slider);
        getChildren().addAll(levels, form);
        Runnable refresh = () -> session.active()
                .getValue()
                .filter(active -> !methods.isSpline())
                .ifPresent(active -> {
                    JsonNode step = methods.step(methods.shown());
                    int suggested = new WaveletBaseline.Parameters(Wavelet.DB2, null)
                            .levelsFor(active.spectra().wavenumbers());
                    form.show(step);
                    Ui.setShown(levels, methods.shown().equals(WaveletBaseline.ID));
                    heading.setText("Levels: " + step.path(LEVELS).asInt(suggested) + " (the point spacing suggests "
                            + suggested + ")");
                    filling = true;
                    slider.setValue(
                            slider.isValueChanging()
                                    ? slider.getValue()
                                    : step.path(LEVELS).asInt(suggested));
                    filling = false;
                });
        Ui.onChange(refresh, methods.stored.keys(), session.active());
        refresh.run();
    }
}
