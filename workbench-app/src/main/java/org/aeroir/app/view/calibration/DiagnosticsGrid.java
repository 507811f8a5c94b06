package org.aeroir.app.view.calibration;

import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.RowConstraints;
import org.aeroir.app.chart.PanelChart;
import org.aeroir.app.session.Session;
import org.aeroir.app.ui.Ui;
import org.aeroir.calibration.run.CalibrationPanels;

/** The six panels that follow the components slider. */
final class DiagnosticsGrid extends GridPane {
    private static final int COLUMNS = 12;

    private final Session session;
    private final CalibrationState state;
    private final ComponentsPanel slider;
    private final PanelChart predicted;
    private final PanelChart residuals;
    private final PanelChart scores;
    private final MeritPanel merit = new MeritPanel(this::redraw);
    private final WavenumberChart wavenumbers;
    private boolean due;

    DiagnosticsGrid(Session session, CalibrationState state) {
        this.session = session;
        this.state = state;
        slider = new ComponentsPanel(session, state);
        predicted = scatter("predicted-chart");
        residuals = scatter("residual-chart");
        scores = scatter("score-chart");
        wavenumbers = new WavenumberChart(session, state, this::redraw);
        for (int column = 0; column < COLUMNS; column++) {
            ColumnConstraints share = new ColumnConstraints();
            share.setPercentWidth(100.0 / COLUMNS);
            getColumnConstraints().add(share);
        }
        for (int percent : new int[] {53, 47}) {
            RowConstraints share = new RowConstraints();
            share.setPercentHeight(percent);
            getRowConstraints().add(share);
        }
        add(slider, 0, 0, 4, 1);
        add(predicted, 4, 0, 4, 1);
        add(merit, 8, 0, 4, 1);
        add(residuals, 0, 1, 3, 1);
        add(scores, 3, 1, 3, 1);
        add(wavenumbers, 6, 1, 6, 1);
        getChildren().forEach(cell -> {
            cell.getStyleClass().add("cell-panel");
            ((Region) cell).setPrefSize(0, 0);
        });
        Ui.onChange(
                this::redrawSoon,
                state.shown,
                state.components,
                session.selection().names());
        state.shown.addListener((property, before, after) ->
                Stream.of(predicted, residuals, scores).forEach(PanelChart::resetZoom));
    }

    private PanelChart scatter(String id) {
        PanelChart chart = Ui.withId(id, new PanelChart(session.services()));
        chart.shareSelection(session.selection());
        return chart;
    }

    /** Once, after the fit and the number of components have both changed. */
    private void redrawSoon() {
        if (!due) {
            due = true;
            Platform.runLater(this::redraw);
        }
    }

    private void redraw() {
        due = false;
        state.shown.get().ifPresent(diagnostics -> {
            int components = Math.min(state.components.get(), diagnostics.fit().maxComponents());
            CalibrationPanels panels = diagnostics.panels();
            String title = diagnostics.title(components);
            slider.show(diagnostics, components);
            predicted.show(title, panels.predicted("Predicted against observed", Diagnostics.BOTH_SETS, components));
            residuals.show(title, panels.residuals(Diagnostics.BOTH_SETS, components));
            scores.show(title, panels.scores(Diagnostics.BOTH_SETS, components));
            merit.show(diagnostics, components);
            wavenumbers.show(diagnostics, components, session.selection().get());
        });
    }
}
