package org.aeroir.app.session;

import com.fasterxml.jackson.databind.JsonNode;
import org.aeroir.project.StoredRun;

/** Lets one view bring up another without knowing it. */
public interface Navigation {
    void showSpectra();

    void showBaseline();

    void showCalibration();

    /** Shows one of the variables that the Calibration view has. */
    void showVariable(String variable);

    void showModels();

    void showResults();

    /** Opens the view that shows a package's runs best. */
    void showResultsOf(String packageId);

    /** Whether a package has a view of its own in which its parameters are tuned. */
    boolean canTune(String packageId);

    /** Opens parameters in their package's own view, or else in its form. */
    void tune(String packageId, JsonNode parameters);

    /** Opens a package's generated form, filled in from the keys of a parameter file. */
    void showForm(String packageId, JsonNode parameters);

    /** Opens a run's parameters where they are best changed: in its package's own view, or else in the form. */
    void revisit(StoredRun run);
}
