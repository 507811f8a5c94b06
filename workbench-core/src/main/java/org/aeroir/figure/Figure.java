package org.aeroir.figure;

import java.util.List;
import org.aeroir.spectra.Samples;

/**
 * Panels under one title, laid out in rows.
 *
 * @param columns how many panels stand side by side
 */
public record Figure(String title, int columns, List<Panel> panels) {
    public Figure {
        if (columns < 1 || panels.isEmpty()) {
            throw new IllegalArgumentException("A figure needs a column and a panel");
        }
        panels = List.copyOf(panels);
    }

    /** A figure of one panel. */
    public static Figure of(String title, Panel panel) {
        return new Figure(title, 1, List.of(panel));
    }

    /** A title for a figure of these samples, which says so if they are simulated. */
    public static String titleFor(Samples samples, String title) {
        return samples.isSimulated() ? title + " (simulated data)" : title;
    }
}
