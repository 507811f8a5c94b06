package org.aeroir.app.help;

import java.util.Map;

/** Which part of the manual explains each view. */
public final class HelpPages {
    public static final String WINDOW = "docs/window.md";
    public static final String CONTENTS = "README.md#manual";
    public static final String PLUGINS = "docs/plugins.md";

    /** The views that have no heading of their own name on the window's page. */
    private static final Map<String, String> ELSEWHERE = Map.of(
            "project", WINDOW + "#projects",
            "models", "docs/prediction.md",
            "search", "docs/model-search.md",
            "results", WINDOW + "#exporting-a-run",
            "problems", WINDOW + "#views",
            "tasks", WINDOW + "#views");

    private HelpPages() {}

    public static String ofView(String id) {
        return ELSEWHERE.getOrDefault(id, WINDOW + "#" + id);
    }

    public static String ofPackage(String id) {
        return "docs/" + id + ".md";
    }
}
