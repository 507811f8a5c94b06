package org.aeroir.app.shell;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.aeroir.app.dock.View;
import org.aeroir.app.form.RecipeMenu;
import org.aeroir.app.help.HelpPages;
import org.aeroir.app.session.Navigation;
import org.aeroir.app.session.Services;
import org.aeroir.app.session.Session;
import org.aeroir.app.session.StoredKeys;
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
import org.aeroir.clustering.run.ClusteringPackage;
import org.aeroir.monitoring.run.OutliersPackage;
import org.aeroir.peakfit.run.PeakFitPackage;
import org.aeroir.plugin.ChemometricPackage;
import org.aeroir.preprocess.run.PreprocessPackage;
import org.kordamp.ikonli.feather.Feather;

/** Every view of one project. Those in the centre are built when they are first needed. */
final class Views {
    static final String PROBLEMS = "problems";

    static final String SPECTRA = "spectra";
    static final String BASELINE = "baseline";
    private static final String PEAKS = "peaks";
    static final String CALIBRATION = "calibration";
    static final String MODELS = "models";
    private static final String OUTLIERS = "outliers";
    private static final String RECIPES = "recipes";
    private static final String CLUSTERS = "clusters";
    static final String CARBON = "carbon";
    private static final String SEARCH = "search";
    static final String RESULTS = "results";
    private static final String FORM = "form:";

    /** A package's own view, and how it takes over parameters; it may decline them. */
    private record Tuner(String view, Predicate<JsonNode> adopt) {}

    final LazyView<BaselineView> baseline;
    final LazyView<PeaksView> peaks;
    final LazyView<CalibrationView> calibration;
    final LazyView<OutliersView> outliers;
    final LazyView<RecipesView> recipes;
    final LazyView<ClustersView> clusters;

    private final Map<String, Tuner> tuners;
    private final Map<String, LazyView<PackageView>> forms = new HashMap<>();
    private final List<View> all;

    Views(Session session, Navigation navigation) {
        Services services = session.services();
        baseline = new LazyView<>(() -> new BaselineView(session, navigation));
        peaks = new LazyView<>(
                () -> new PeaksView(session, navigation, () -> baseline.get().asStep()));
        StoredKeys saved = new StoredKeys(session, RECIPES);
        recipes = new LazyView<>(() -> new RecipesView(session, navigation, saved));
        RecipeMenu steps = new RecipeMenu(session, () -> baseline.get().asStep(), saved);
        calibration = new LazyView<>(() -> new CalibrationView(session, navigation, steps));
        clusters = new LazyView<>(() -> new ClustersView(session, navigation, steps));

        outliers = new LazyView<>(() -> new OutliersView(session, navigation));
        LazyView<SearchView> search = new LazyView<>(() -> new SearchView(session, navigation));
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
        all = new ArrayList<>(List.of(
                new View(
                        SPECTRA,
                        "Spectra",
                        Feather.ACTIVITY,
                        View.Place.CENTRE,
                        new LazyView<>(() -> new SpectraView(session, navigation))),
                new View(BASELINE, "Baseline", Feather.SLIDERS, View.Place.CENTRE, baseline),
                new View(PEAKS, "Peaks", Feather.BAR_CHART_2, View.Place.CENTRE, peaks),
                new View(CALIBRATION, "Calibration", Feather.TRENDING_UP, View.Place.CENTRE, calibration),
                new View(
                        MODELS,
                        "Models",
                        Feather.LAYERS,
                        View.Place.CENTRE,
                        new LazyView<>(() -> new ModelsView(session, navigation))),
                new View(OUTLIERS, "Outliers", Feather.CROSSHAIR, View.Place.CENTRE, outliers),
                new View(RECIPES, "Recipes", Feather.LIST, View.Place.CENTRE, recipes),
                new View(CLUSTERS, "Clusters", Feather.GIT_MERGE, View.Place.CENTRE, clusters),
                new View(
                        CARBON,
                        "Carbon",
                        Feather.HEXAGON,
                        View.Place.CENTRE,
                        new LazyView<>(() -> new CarbonView(session, navigation, steps))),
                new View(SEARCH, "Search", Feather.SEARCH, View.Place.CENTRE, search),
                new View(
                        RESULTS,
                        "Results",
                        Feather.FILE_TEXT,
                        View.Place.CENTRE,
                        new LazyView<>(() -> new ResultsView(session, navigation))),
                new View("project", "Project", Feather.FOLDER, View.Place.LEFT, new ProjectTree(session, navigation)),
                new View(PROBLEMS, "Problems", Feather.ALERT_TRIANGLE, View.Place.BOTTOM, new ProblemsView(session)),
                new View("tasks", "Tasks", Feather.CLOCK, View.Place.BOTTOM, new TasksView(services.tasks()))));
        for (ChemometricPackage<?> analysis : services.plugins().packages()) {
            LazyView<PackageView> form = new LazyView<>(() -> new PackageView(session, navigation, analysis));
            forms.put(analysis.id(), form);
            all.add(new View(formOf(analysis.id()), analysis.label(), Feather.SETTINGS, View.Place.CENTRE, form));
        }
    }

    static String formOf(String packageId) {
        return FORM + packageId;
    }

    static boolean isForm(String id) {
        return id.startsWith(FORM);
    }

    static String helpPageOf(String id) {
        return isForm(id) ? HelpPages.ofPackage(id.substring(FORM.length())) : HelpPages.ofView(id);
    }

    /** Steps in the Peaks view's order while that is the one on screen. */
    void step(int by) {
        if (peaks.getScene() != null && baseline.getScene() == null) {
            peaks.get().step(by);
        } else {
            baseline.get().step(by);
        }
    }

    List<View> all() {
        return List.copyOf(all);
    }

    /** Empty if the package is not installed. */
    Optional<PackageView> form(String packageId) {
        return Optional.ofNullable(forms.get(packageId)).map(LazyView::get);
    }

    boolean canTune(String packageId) {
        return tuners.containsKey(packageId);
    }

    /** Hands parameters to their package's own view, and returns its id; empty if there is none or it declines them. */
    Optional<String> adopt(String packageId, JsonNode parameters) {
        return Optional.ofNullable(tuners.get(packageId))
                .filter(tuner -> tuner.adopt().test(parameters))
                .map(Tuner::view);
    }
}
