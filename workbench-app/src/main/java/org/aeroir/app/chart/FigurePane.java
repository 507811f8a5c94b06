package org.aeroir.app.chart;

import atlantafx.base.theme.Styles;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import org.aeroir.app.session.Session;
import org.aeroir.app.ui.Ui;
import org.aeroir.figure.Figure;
import org.aeroir.figure.Panel;

/** A whole figure on screen: its title, and its panels in a grid. */
public final class FigurePane extends BorderPane {
    private static final double LEAST_PANEL_HEIGHT = 200;

    public FigurePane(Session session, Figure figure) {
        GridPane grid = new GridPane();
        for (int i = 0; i < figure.panels().size(); i++) {
            Panel panel = figure.panels().get(i);
            PanelChart chart = new PanelChart(session.services());
            chart.shareSelection(session.selection());
            chart.show(figure.title(), panel);
            chart.setPrefSize(0, 0);
            chart.setMinHeight(LEAST_PANEL_HEIGHT);
            GridPane.setHgrow(chart, Priority.ALWAYS);
            GridPane.setVgrow(chart, Priority.ALWAYS);
            grid.add(chart, i % figure.columns(), i / figure.columns());
        }

        setTop(Ui.bar(Ui.label(figure.title(), Styles.TITLE_4)));
        setCenter(Ui.scrolling(grid));
    }
}
