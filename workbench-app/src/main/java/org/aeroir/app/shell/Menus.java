package org.aeroir.app.shell;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Alert;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import javafx.stage.Window;
import org.aeroir.Version;
import org.aeroir.app.chart.PanelChart;
import org.aeroir.app.dock.View;
import org.aeroir.app.help.HelpPages;
import org.aeroir.app.help.ManualWindow;
import org.aeroir.app.help.PluginsWindow;
import org.aeroir.app.session.ProjectActions;
import org.aeroir.app.session.Session;
import org.aeroir.app.session.UndoHistory;
import org.aeroir.app.ui.Placement;
import org.aeroir.app.ui.RowFilter;
import org.aeroir.app.ui.Ui;
import org.aeroir.app.view.baseline.BaselineView;
import org.aeroir.app.view.calibration.CalibrationView;
import org.aeroir.app.view.clusters.ClustersView;
import org.aeroir.app.view.outliers.OutliersView;
import org.aeroir.app.view.peaks.PeaksView;
import org.aeroir.app.view.recipes.RecipesView;
import org.aeroir.app.view.spectra.SampleEdits;
import org.aeroir.project.Project;
import org.aeroir.project.StoredRun;
import org.aeroir.run.Plugins;

/** The menu bar, which has an item for every action. */
record Menus(Workbench workbench, Optional<Workspace> workspace) {
    private static final String HELP = """
            Charts
            %s
            Click a line: select its sample (with Ctrl, add it)

            Baseline and Peaks views
            Arrow keys: the previous or next sample
            Click the NAF or blank chart: take that EDF

            Tables
            %s
            Double click a cell of the samples: edit it""".formatted(PanelChart.HELP, RowFilter.HELP);

    MenuBar bar() {
        MenuBar bar = new MenuBar(file());
        workspace.ifPresent(open -> bar.getMenus().addAll(edit(open), analyse(open)));
        bar.getMenus().addAll(view(), help());
        return bar;
    }

    private Menu help() {
        Plugins plugins = workbench.services().plugins();
        return menu(
                "_Help",
                keyed(
                        "F1",
                        Ui.item(
                                "Help on this view",
                                () -> ManualWindow.show(
                                        plugins,
                                        workspace
                                                .map(open -> FrontView.helpPage(
                                                        open.docking().views()))
                                                .orElse(HelpPages.WINDOW)))),
                Ui.item("Manual", () -> ManualWindow.show(plugins, HelpPages.CONTENTS)),
                Ui.item("Mouse and keys", () -> inform("Mouse and keys", HELP)),
                new SeparatorMenuItem(),
                Ui.item(
                        "Plugins",
                        () -> PluginsWindow.show(
                                plugins, workbench.preferences().pluginFolder())),
                Ui.item(
                        "About",
                        () -> inform(
                                "AeroIR Workbench " + Version.current(),
                                "Infrared analysis of airborne particles on filters.\nLicensed under the Apache License 2.0.")));
    }

    private Menu file() {
        Menu recent = new Menu("Open recent");
        Menu file = menu(
                "_File",
                keyed("Shortcut+N", Ui.item("New project…", workbench::newProject)),
                keyed(
                        "Shortcut+Shift+O",
                        Ui.item("Open project…", () -> workbench.chooseAndOpen("Open a project", Project.EXTENSION))),
                recent,
                Ui.item("Open the simulated campaign", workbench::openDemo),
                new SeparatorMenuItem(),
                keyed(
                        "Shortcut+O",
                        Ui.item(
                                "Import spectra or metadata…",
                                () -> workbench.chooseAndOpen("Import spectra or metadata", ""))),
                Ui.item("Import a folder…", workbench::chooseFolder),
                new SeparatorMenuItem());
        file.setOnShowing(event -> {
            recent.getItems()
                    .setAll(workbench.preferences().recentProjects().stream()
                            .map(project -> Ui.item(project.toString(), () -> workbench.open(List.of(project))))
                            .toList());
            recent.setDisable(recent.getItems().isEmpty());
        });
        workspace
                .map(Workspace::session)
                .ifPresent(session -> file.getItems()
                        .addAll(
                                spectraExports(session),
                                keyed(
                                        "Shortcut+E",
                                        forRun(
                                                session,
                                                "Export the run as a folder…",
                                                new ProjectActions(session)::exportToFolder)),
                                forRun(session, "Export the run as a zip…", new ProjectActions(session)::exportToZip),
                                new SeparatorMenuItem(),
                                keyed("Shortcut+Shift+S", Ui.item("Save project as…", () -> workbench.saveAs(session))),
                                keyed("Shortcut+W", Ui.item("Close project", workbench::closeProject))));
        file.getItems().add(keyed("Shortcut+Q", Ui.item("Quit", workbench::quit)));
        return file;
    }

    private static Menu spectraExports(Session session) {
        ProjectActions actions = new ProjectActions(session);
        Menu menu = menu(
                "Export the spectra",
                Ui.item("As CSV…", () -> actions.exportSpectra(".csv")),
                Ui.item("As xlsx…", () -> actions.exportSpectra(".xlsx")),
                Ui.item("As JCAMP-DX…", () -> actions.exportSpectra(".jdx")));
        menu.disableProperty().bind(session.active().map(Optional::isEmpty));
        return menu;
    }

    private static Menu edit(Workspace open) {
        Session session = open.session();
        UndoHistory history = session.history();
        Menu edit = menu(
                "_Edit",
                keyed("Shortcut+Z", historyItem("Undo", history.done(), history::undo)),
                keyed("Shortcut+Y", historyItem("Redo", history.undone(), history::redo)),
                new SeparatorMenuItem(),
                Ui.item(
                        "Select all samples",
                        () -> session.active()
                                .getValue()
                                .ifPresent(active -> session.selection()
                                        .set(active.spectra().samples().names()))),
                keyed(
                        "Shortcut+Shift+A",
                        Ui.item("Select none", () -> session.selection().set(List.of()))),
                new SeparatorMenuItem());
        edit.getItems().addAll(new SampleEdits(session).items(true));
        MenuItem removeSet = Ui.item(
                "Remove the data set",
                () -> session.active()
                        .getValue()
                        .ifPresent(active -> new ProjectActions(session).remove(active.set())));
        removeSet.disableProperty().bind(session.active().map(Optional::isEmpty));
        edit.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        forRun(session, "Remove the run", new ProjectActions(session)::remove),
                        removeSet);
        return edit;
    }

    private Menu analyse(Workspace open) {
        MenuItem apply = keyed(
                "Shortcut+Enter",
                inView("Apply the baseline", open.baseline(), BaselineView::apply, BaselineView::cannotApply));
        MenuItem fit = keyed(
                "Shortcut+P", inView("Apply the peak fit", open.peaks(), PeaksView::apply, PeaksView::cannotApply));
        MenuItem save = keyed(
                "Shortcut+M",
                inView(
                        "Save the calibration's model",
                        open.calibration(),
                        CalibrationView::save,
                        CalibrationView::cannotSave));
        MenuItem search =
                inView("Search for a model", open.calibration(), CalibrationView::search, CalibrationView::cannotSave);
        MenuItem detector =
                inView("Save the outlier detector", open.outliers(), OutliersView::save, OutliersView::cannotSave);
        MenuItem recipe = inView(
                "Apply the recipe", open.recipes(), view -> view.apply(open::showResults), RecipesView::cannotApply);
        MenuItem clusters =
                inView("Apply the clusters", open.clusters(), ClustersView::apply, ClustersView::cannotApply);
        Menu packages = new Menu("Run a package");
        Menu analyse = menu(
                "_Analyse",
                apply,
                recipe,
                clusters,
                keyed("Shortcut+Up", Ui.item("Previous sample", () -> open.step(-1))),
                keyed("Shortcut+Down", Ui.item("Next sample", () -> open.step(1))),
                new SeparatorMenuItem(),
                fit,
                open.peaks().menu("Peak bands", PeaksView::bandActions),
                new SeparatorMenuItem(),
                save,
                search,
                inView(
                        "Exclude the selected samples and refit",
                        open.calibration(),
                        CalibrationView::excludeSelected,
                        CalibrationView::cannotSave),
                new SeparatorMenuItem(),
                detector,
                open.outliers().menu("Model upkeep", OutliersView::upkeepItems),
                new SeparatorMenuItem(),
                forRun(open.session(), "Change the run's parameters", open::revisit),
                packages);
        workbench
                .services()
                .plugins()
                .packages()
                .forEach(analysis -> packages.getItems()
                        .add(Ui.item(
                                analysis.label() + "…", () -> open.docking().show(Workspace.formOf(analysis.id())))));
        return analyse;
    }

    private Menu view() {
        Menu view = menu("_View");
        workspace.map(Workspace::docking).ifPresent(docking -> {
            // The packages' forms are under Analyse, as with them this menu outgrows a small screen.
            for (View each : docking.views().stream()
                    .filter(any -> !any.id().startsWith(Workspace.formOf("")))
                    .toList()) {
                MenuItem item = Ui.item(each.title(), () -> docking.show(each.id()));
                int number = view.getItems().size() + 1;
                view.getItems().add(number <= 9 ? keyed("Shortcut+" + number, item) : item);
            }
            view.getItems()
                    .addAll(
                            new SeparatorMenuItem(),
                            keyed("Shortcut+0", Ui.item("Show all in every chart", Menus::resetCharts)),
                            Ui.item("Reset the layout", docking::reset));
        });
        workspace.ifPresent(open -> {
            Menu colours = new Menu("Colour points by");
            view.getItems().add(colours);
            view.setOnShowing(event -> colours.getItems()
                    .setAll(Stream.concat(
                                    Stream.of(""),
                                    open.session().active().getValue().stream()
                                            .flatMap(active -> active.spectra().samples().columns().stream()))
                            .map(column -> Ui.check(
                                    column.isEmpty() ? "Each chart's own colours" : column,
                                    column.equals(open.colourBy().get()),
                                    () -> open.colourBy().set(column)))
                            .toList()));
        });
        CheckMenuItem dark = new CheckMenuItem("Dark theme");
        dark.selectedProperty().bindBidirectional(workbench.appearance().dark());
        view.getItems().add(keyed("Shortcut+T", dark));
        return view;
    }

    private static void resetCharts() {
        Window.getWindows().stream()
                .flatMap(window -> window.getScene().getRoot().lookupAll("." + PanelChart.STYLE_CLASS).stream())
                .forEach(chart -> ((PanelChart) chart).resetZoom());
    }

    private static void inform(String heading, String text) {
        Alert alert = new Alert(Alert.AlertType.INFORMATION);
        alert.setTitle("AeroIR Workbench");
        alert.setHeaderText(heading);
        Label content = Ui.paragraph(text);
        content.setPrefWidth(520);
        alert.getDialogPane().setContent(content);
        Placement.centred(alert).show();
    }

    private static MenuItem historyItem(String verb, ObservableList<UndoHistory.Edit> edits, Runnable action) {
        MenuItem item = Ui.item(verb, action);
        item.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> edits.isEmpty() ? verb : verb + " " + edits.get(0).name(), edits));
        item.disableProperty().bind(Bindings.isEmpty(edits));
        return item;
    }

    private static <V extends Node> MenuItem inView(
            String text, LazyView<V> view, Consumer<V> action, Function<V, ObservableValue<Boolean>> cannot) {
        MenuItem item = Ui.item(text, () -> action.accept(view.get()));
        item.disableProperty().bind(view.unbuiltOr(cannot));
        return item;
    }

    private static MenuItem forRun(Session session, String text, Consumer<StoredRun> action) {
        MenuItem item = Ui.item(text, () -> session.shownRun().get().ifPresent(action));
        item.disableProperty().bind(session.shownRun().map(Optional::isEmpty));
        return item;
    }

    private static MenuItem keyed(String keys, MenuItem item) {
        item.setAccelerator(KeyCombination.keyCombination(keys));
        return item;
    }

    private static Menu menu(String text, MenuItem... items) {
        return new Menu(text, null, items);
    }
}
