package org.aeroir.app.shell;

import static org.aeroir.app.shell.MenuItems.forRun;
import static org.aeroir.app.shell.MenuItems.keyed;
import static org.aeroir.app.shell.MenuItems.menu;

import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.aeroir.app.ui.MainButton;
import org.aeroir.app.ui.Ui;
import org.aeroir.app.view.baseline.BaselineView;
import org.aeroir.app.view.calibration.CalibrationView;
import org.aeroir.app.view.clusters.ClustersView;
import org.aeroir.app.view.outliers.OutliersView;
import org.aeroir.app.view.peaks.PeaksView;
import org.aeroir.app.view.recipes.RecipesView;

/** The views' actions, and every package's form. */
final class AnalyseMenu {
    private AnalyseMenu() {}

    static Menu of(Workspace open) {
        Views views = open.views();
        MenuItem main = Ui.item("Press the view's main button", open::pressMainButton);
        main.setAccelerator(MainButton.KEYS);
        MenuItem apply = inView("Apply the baseline", views.baseline, BaselineView::apply, BaselineView::cannotApply);
        MenuItem fit = inView("Apply the peak fit", views.peaks, PeaksView::apply, PeaksView::cannotApply);
        MenuItem save = inView(
                "Save the calibration's model", views.calibration, CalibrationView::save, CalibrationView::cannotSave);
        MenuItem search =
                inView("Search for a model", views.calibration, CalibrationView::search, CalibrationView::cannotSave);
        MenuItem detector =
                inView("Save the outlier detector", views.outliers, OutliersView::save, OutliersView::cannotSave);
        MenuItem recipe = inView(
                "Apply the recipe", views.recipes, view -> view.apply(open::showResults), RecipesView::cannotApply);
        MenuItem clusters =
                inView("Apply the clusters", views.clusters, ClustersView::apply, ClustersView::cannotApply);
        Menu packages = new Menu("Run a package");
        Menu analyse = menu(
                "_Analyse",
                main,
                new SeparatorMenuItem(),
                apply,
                recipe,
                clusters,
                keyed("Shortcut+Up", Ui.item("Previous sample", () -> views.step(-1))),
                keyed("Shortcut+Down", Ui.item("Next sample", () -> views.step(1))),
                new SeparatorMenuItem(),
                fit,
                views.peaks.menu("Peak bands", PeaksView::bandActions),
                new SeparatorMenuItem(),
                save,
                search,
                inView(
                        "Exclude the selected samples and refit",
                        views.calibration,
                        CalibrationView::excludeSelected,
                        CalibrationView::cannotSave),
                new SeparatorMenuItem(),
                detector,
                views.outliers.menu("Model upkeep", OutliersView::upkeepItems),
                new SeparatorMenuItem(),
                forRun(open.session(), "Change the run's parameters", open::revisit),
                packages);
        open.session()
                .services()
                .plugins()
                .packages()
                .forEach(analysis ->
                        packages.getItems().add(Ui.item(analysis.label() + "…", () -> open.showForm(analysis.id()))));
        return analyse;
    }

    private static <V extends Node> MenuItem inView(
            String text, LazyView<V> view, Consumer<V> action, Function<V, ObservableValue<Boolean>> cannot) {
        MenuItem item = Ui.item(text, () -> action.accept(view.get()));
        item.disableProperty().bind(view.unbuiltOr(cannot));
        return item;
    }
}
