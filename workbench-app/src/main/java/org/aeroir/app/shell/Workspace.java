package org.aeroir.app.shell;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import javafx.application.Platform;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.stage.Stage;
import org.aeroir.InputException;
import org.aeroir.app.dock.Docking;
import org.aeroir.app.dock.View;
import org.aeroir.app.form.RecipeMenu;
import org.aeroir.app.session.Navigation;
import org.aeroir.app.session.Services;
import org.aeroir.app.session.Session;
import org.aeroir.app.session.StoredKeys;
import org.aeroir.app.ui.Colouring;
import org.aeroir.app.ui.Ui;
import org.aeroir.app.view.activity.ProblemsView;
import org.aeroir.app.view.activity.TasksView;
import org.aeroir.app.view.baseline.BaselineView;
import org.aeroir.app.view.calibration.CalibrationView;
import org.aeroir.app.view.calibration.ModelsView;
import org.aeroir.app.view.calibration.SearchView;
import org.aeroir.app.view.carbon.CarbonView;
import org.aeroir.app.view.clusters.ClustersView;
import org.aeroir.app.view.form.PackageView;
import org.aeroir.app.view.outliers.OutliersView;
import org.aeroir.app.view.peaks.PeaksView;
import org.aeroir.app.view.project.ProjectTree;
import org.aeroir.app.view.recipes.RecipesView;
import org.aeroir.app.view.results.ResultsView;
import org.aeroir.app.view.spectra.SpectraView;
import org.aeroir.baseline.run.BaselinePackage;
import org.aeroir.calibration.run.CalibrationPackage;
import org.aeroir.calibration.run.SearchPackage;
import org.aeroir.carbon.run.CarbonPackage;
import org.aeroir.clustering.run.ClusteringPackage;
import org.aeroir.monitoring.run.OutliersPackage;
import org.aeroir.parameter.Json;
import org.aeroir.peakfit.run.PeakFitPackage;
import org.aeroir.plugin.ChemometricPackage;
import org.aeroir.preprocess.run.PreprocessPackage;
import org.aeroir.project.StoredRun;
import org.kordamp.ikonli.feather.Feather;

/** One open project's views, and the ways between them. */
final class Workspace implements Navigation {
    static final String PROBLEMS = "problems";

    private static final String SPECTRA = "spectra";
    private static final String BASELINE = "baseline";
    private static final String PEAKS = "peaks";
    private static final String CALIBRATION = "calibration";
    private static final String MODELS = "models";
    private static final String OUTLIERS = "outliers";
    private static final String RECIPES = "recipes";
    private static final String CLUSTERS = "clusters";
    private static final String CARBON = "carbon";
    private static final String SEARCH = "search";
    private static final String RESULTS = "results";

    /** The layout is also kept while the program runs, in case it is never closed properly. */
    private static final int SECONDS_BETWEEN_KEEPING = 2;

    /** What is not on screen waits for so long, as it would slow the first frames. */
    private static final int SECONDS_TO_SETTLE = 3;

    /** A package's own view, and how it takes over parameters; it may decline them. */
    private record Tuner(String view, Predicate<JsonNode> adopt) {}

    private final Session session;
    private final Preferences preferences;
    private final LazyView<BaselineView> baseline;
    private final LazyView<PeaksView> peaks;
    private final LazyView<CalibrationView> calibration;
    private final LazyView<OutliersView> outliers;
    private final LazyView<RecipesView> recipes;
    private final LazyView<ClustersView> clusters;
    private final StringProperty colourBy = new SimpleStringProperty("");
    private final Map<String, Tuner> tuners;
    private final Map<String, LazyView<PackageView>> forms = new HashMap<>();
    private final Docking docking;
    private boolean closed;

    Workspace(Session session, Stage stage, Preferences preferences) {
        this.session = session;
        this.preferences = preferences;
        Services services = session.services();
        baseline = new LazyView<>(() -> new BaselineView(session, this));
        peaks = new LazyView<>(
                () -> new PeaksView(session, this, () -> baseline.get().asStep()));
        StoredKeys saved = new StoredKeys(session, RECIPES);
        recipes = new LazyView<>(() -> new RecipesView(session, this, saved));
        RecipeMenu steps = new RecipeMenu(session, () -> baseline.get().asStep(), saved);
        calibration = new LazyView<>(() -> new CalibrationView(session, this, steps));
        clusters = new LazyView<>(() -> new ClustersView(session, this, steps));
        Ui.onChange(
                () -> session.selection()
                        .groups()
                        .set(session.active()
                                .getValue()
                                .map(active -> active.spectra().samples())
                                .filter(samples -> samples.columns().contains(colourBy.get()))
                                .map(samples -> Colouring.groups(samples, colourBy.get()))
                                .orElse(List.of())),
                colourBy,
                session.active());
        outliers = new LazyView<>(() -> new OutliersView(session, this));
        LazyView<SearchView> search = new LazyView<>(() -> new SearchView(session, this));
        tuners = Map.of(
                SearchPackage.ID,
                new Tuner(SEARCH, keys -> search.get().adopt(keys)),
                ClusteringPackage.ID,
                new Tuner(CLUSTERS, keys -> clusters.get().adopt(keys)),
                PreprocessPackage.ID,
                new Tuner(RECIPES, keys -> recipes.get().adopt(keys)),
                OutliersPackage.ID,
                new Tuner(OUTLIERS, keys -> outliers.get().adopt(keys)),
                BaselinePackage.ID,
                new Tuner(BASELINE, keys -> baseline.get().adopt(keys)),
                PeakFitPackage.ID,
                new Tuner(PEAKS, keys -> peaks.get().adopt(keys)),
                CalibrationPackage.ID,
                new Tuner(CALIBRATION, keys -> calibration.get().adopt(keys)));
        List<View> views = new ArrayList<>(List.of(
                new View(
                        SPECTRA,
                        "Spectra",
                        Feather.ACTIVITY,
                        View.Place.CENTRE,
                        new LazyView<>(() -> new SpectraView(session, this))),
                new View(BASELINE, "Baseline", Feather.SLIDERS, View.Place.CENTRE, baseline),
                new View(PEAKS, "Peaks", Feather.BAR_CHART_2, View.Place.CENTRE, peaks),
                new View(CALIBRATION, "Calibration", Feather.TRENDING_UP, View.Place.CENTRE, calibration),
                new View(
                        MODELS,
                        "Models",
                        Feather.LAYERS,
                        View.Place.CENTRE,
                        new LazyView<>(() -> new ModelsView(session, this))),
                new View(OUTLIERS, "Outliers", Feather.CROSSHAIR, View.Place.CENTRE, outliers),
                new View(RECIPES, "Recipes", Feather.LIST, View.Place.CENTRE, recipes),
                new View(CLUSTERS, "Clusters", Feather.GIT_MERGE, View.Place.CENTRE, clusters),
                new View(
                        CARBON,
                        "Carbon",
                        Feather.HEXAGON,
                        View.Place.CENTRE,
                        new LazyView<>(() -> new CarbonView(session, this, steps))),
                new View(SEARCH, "Search", Feather.SEARCH, View.Place.CENTRE, search),
                new View(
                        RESULTS,
                        "Results",
                        Feather.FILE_TEXT,
                        View.Place.CENTRE,
                        new LazyView<>(() -> new ResultsView(session, this))),
                new View("project", "Project", Feather.FOLDER, View.Place.LEFT, new ProjectTree(session, this)),
                new View(PROBLEMS, "Problems", Feather.ALERT_TRIANGLE, View.Place.BOTTOM, new ProblemsView(session)),
                new View("tasks", "Tasks", Feather.CLOCK, View.Place.BOTTOM, new TasksView(services.tasks()))));
        for (ChemometricPackage<?> analysis : services.plugins().packages()) {
            LazyView<PackageView> form = new LazyView<>(() -> new PackageView(session, this, analysis));
            forms.put(analysis.id(), form);
            views.add(new View(formOf(analysis.id()), analysis.label(), Feather.SETTINGS, View.Place.CENTRE, form));
        }
        docking = new Docking(stage, views);
        docking.restore(preferences.get("layout"));
        services.messages().setOnError(message -> docking.show(PROBLEMS));
        keepLayoutLater();
        // Other views take its recommended EDF as a step, so it is built even if it is never shown.
        later(SECONDS_TO_SETTLE, baseline::get);
        later(SECONDS_TO_SETTLE, session::checkActive);
    }

    static String formOf(String packageId) {
        return "form:" + packageId;
    }

    Session session() {
        return session;
    }

    Docking docking() {
        return docking;
    }

    LazyView<BaselineView> baseline() {
        return baseline;
    }

    LazyView<OutliersView> outliers() {
        return outliers;
    }

    LazyView<RecipesView> recipes() {
        return recipes;
    }

    LazyView<ClustersView> clusters() {
        return clusters;
    }

    /** The metadata column by which scatter plots are coloured, or empty. */
    StringProperty colourBy() {
        return colourBy;
    }

    LazyView<PeaksView> peaks() {
        return peaks;
    }

    /** Steps in the Peaks view's order while that is the one on screen. */
    void step(int by) {
        if (peaks.getScene() != null && baseline.getScene() == null) {
            peaks.get().step(by);
        } else {
            baseline.get().step(by);
        }
    }

    LazyView<CalibrationView> calibration() {
        return calibration;
    }

    Node node() {
        return docking.node();
    }

    void close() {
        closed = true;
        preferences.put("layout", docking.save());
        docking.close();
        session.services().messages().all().clear();
        session.close();
    }

    private void keepLayoutLater() {
        later(SECONDS_BETWEEN_KEEPING, () -> {
            preferences.put("layout", docking.save());
            keepLayoutLater();
        });
    }

    /** Not with a Timeline, which would keep JavaFX's frame timer running while the window is idle. */
    private void later(int seconds, Runnable action) {
        CompletableFuture.delayedExecutor(seconds, TimeUnit.SECONDS, Platform::runLater)
                .execute(() -> {
                    if (!closed) {
                        action.run();
                    }
                });
    }

    @Override
    public void showSpectra() {
        docking.show(SPECTRA);
    }

    @Override
    public void showBaseline() {
        docking.show(BASELINE);
    }

    @Override
    public void showCalibration() {
        docking.show(CALIBRATION);
    }

    @Override
    public void showModels() {
        docking.show(MODELS);
    }

    @Override
    public boolean canTune(String packageId) {
        return tuners.containsKey(packageId);
    }

    @Override
    public void tune(String packageId, JsonNode parameters) {
        Tuner tuner = tuners.get(packageId);
        if (tuner != null && tuner.adopt().test(parameters)) {
            docking.show(tuner.view());
        } else {
            showForm(packageId, parameters);
            if (canTune(packageId)) {
                session.services()
                        .messages()
                        .tell(
                                "These parameters can be run from the form only: the view tunes whole imported data sets.");
            }
        }
    }

    @Override
    public void showResultsOf(String packageId) {
        docking.show(packageId.equals(CarbonPackage.ID) ? CARBON : RESULTS);
    }

    @Override
    public void showResults() {
        docking.show(RESULTS);
    }

    @Override
    public void showForm(String packageId, JsonNode parameters) {
        requireNonNull(forms.get(packageId)).get().fill(parameters);
        docking.show(formOf(packageId));
    }

    @Override
    public void revisit(StoredRun run) {

        if (!forms.containsKey(run.packageId())) {
            session.services()
                    .messages()
                    .error(
                            "Run " + run.id(),
                            new InputException("Its package \"" + run.packageId()
                                    + "\" is not installed. Install that plugin to run it again."));
        } else {
            tune(run.packageId(), Json.parse(run.parameters()));
        }
    }
}
