package org.aeroir.app.view.calibration;

import atlantafx.base.theme.Styles;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import org.aeroir.app.form.RecipeMenu;
import org.aeroir.app.session.Navigation;
import org.aeroir.app.session.ProjectActions;
import org.aeroir.app.session.Session;
import org.aeroir.app.ui.Notices;
import org.aeroir.app.ui.Ui;
import org.aeroir.calibration.CalibrationParameters;
import org.aeroir.calibration.run.CalibrationPackage;
import org.aeroir.calibration.run.SearchPackage;
import org.aeroir.parameter.Json;
import org.aeroir.parameter.Relocation;
import org.aeroir.parameter.Schema;
import org.aeroir.project.DataSet;
import org.aeroir.spectra.Samples;

/** Tunes a PLS calibration by eye. Save model runs the package with exactly the settings on screen. */
public final class CalibrationView extends StackPane {
    private static final int MOST_OFFERED = 6;
    private static final double LEAST_WIDTH = 1000;
    private static final double LEAST_HEIGHT = 540;

    private final Session session;
    private final Navigation navigation;
    private final CalibrationModel model;
    private final BorderPane content = new BorderPane();
    private final DiagnosticsGrid grid;
    private final ExclusionBar exclusions;
    private final BooleanProperty saving = new SimpleBooleanProperty();
    private final BooleanBinding cannotSave;

    public CalibrationView(Session session, Navigation navigation, RecipeMenu recipes) {
        this.session = session;
        this.navigation = navigation;
        model = new CalibrationModel(session);
        grid = new DiagnosticsGrid(session, model);
        grid.disableProperty().bind(model.fitting);
        exclusions = new ExclusionBar(session, model);
        cannotSave = saving.or(model.fitting)
                .or(Bindings.createBooleanBinding(() -> model.shown.get().isEmpty(), model.shown));
        Button save = Ui.withId(
                "save-model",
                Ui.explained(
                        Ui.button("Save model", this::save, Styles.ACCENT),
                        "Store this model in the project, to compare it and to predict with it."));
        save.disableProperty().bind(cannotSave);
        Button search = Ui.withId(
                "search",
                Ui.explained(
                        Ui.button("Search", this::search),
                        "Try recipes, selections of wavenumbers and rules, and rank them by cross-validation."));
        search.disableProperty().bind(cannotSave);
        SettingMenus menus = new SettingMenus(session, model);
        content.setTop(Ui.styled(
                Ui.bar(
                        Ui.unshrinkable(menus.variable(this::importValues)),
                        menus.recipe(recipes),
                        menus.wavenumbers(),
                        menus.sets(),
                        menus.validation(),
                        Ui.explained(
                                Ui.button("More…", this::showForm),
                                "Ranges, detection limit, PLS2, collocated sites and all other parameters."),
                        Ui.spacer(),
                        search,
                        save),
                "ruled"));
        content.setBottom(exclusions);
        content.setMinSize(LEAST_WIDTH, LEAST_HEIGHT);
        Notices.showWithSpectra(this, session, content);
        Ui.onChange(this::refresh, model.shown, model.obstacle, model.fitting, model.settings.keys(), session.active());
        sceneProperty().addListener((property, before, scene) -> model.setVisible(scene != null));
        model.start();
        refresh();
    }

    /** The project's setting that holds the view's parameters for a data set. */
    public static String settingOf(DataSet set) {
        return "calibrationView:" + set.id();
    }

    public ObservableValue<Boolean> cannotSave() {
        return cannotSave;
    }

    public void save() {
        model.settleComponents();
        saving.bind(new ProjectActions(session)
                .run(model.job(), navigation::showModels)
                .running());
    }

    /** For the variable on screen, with its sets, folds and ranges. */
    public void search() {
        model.shown.get().ifPresent(shown -> {
            ObjectNode keys = Schema.of(CalibrationParameters.class)
                    .write(model.job().parameters(), Relocation.NONE)
                    .put(CalibrationModel.VARIABLES, shown.fit().name())
                    .without(List.of("steps", "multilevel", CalibrationModel.COMPONENTS));
            if (keys.path("detectionLimit").size() > 1) {
                keys.set(
                        "detectionLimit",
                        keys.path("detectionLimit")
                                .path(shown.fit()
                                        .parameters()
                                        .variables()
                                        .indexOf(shown.fit().name())));
            }
            navigation.tune(SearchPackage.ID, Json.object().set("calibration", keys));
        });
    }

    public void excludeSelected() {
        exclusions.excludeSelected();
    }

    /** Takes over the keys of a parameter file. Returns false unless its spectra are an imported data set. */
    public boolean adopt(JsonNode parameters) {
        return model.settings.adopt("calibration settings", parameters);
    }

    private void refresh() {
        if (model.shown.get().isPresent()) {
            content.setCenter(grid);
        } else if (model.fitting.get() || !model.obstacle.get().isEmpty()) {
            content.setCenter(Notices.waiting(
                    "Fitting…",
                    "No model can be fitted",
                    model.fitting.get() ? "" : model.obstacle.get(),
                    model::refit,
                    this::showForm));
        } else {
            session.active()
                    .getValue()
                    .ifPresent(
                            active -> content.setCenter(offer(active.spectra().samples())));
        }
    }

    private Node offer(Samples samples) {
        List<String> candidates = SettingMenus.candidates(samples);
        if (candidates.isEmpty()) {
            return Notices.lacking(
                    "There are no reference values yet",
                    "A calibration needs a table with a Sample column and a column of measured values. A table of cases, with a Set column, may come with it.",
                    Ui.button("Import reference values…", this::importValues, Styles.ACCENT));
        }
        return Notices.lacking(
                "Choose what to calibrate",
                "These columns of the samples' metadata hold numbers.",
                candidates.stream()
                        .limit(MOST_OFFERED)
                        .map(name -> Ui.button(name, () -> model.chooseVariable(name), Styles.ACCENT))
                        .toArray(Button[]::new));
    }

    private void importValues() {
        new ProjectActions(session).importChosenFiles();
    }

    private void showForm() {
        session.active()
                .getValue()
                .ifPresent(active -> navigation.showForm(
                        CalibrationPackage.ID,
                        model.settings
                                .get()
                                .deepCopy()
                                .put("spectra", active.set().location())));
    }
}
