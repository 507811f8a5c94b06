package org.aeroir.figure;

import java.util.List;
import org.aeroir.spectra.Spectra;

/** Something drawn in a panel. Releases may add kinds, so a switch over them needs a default. */
public sealed interface Layer {
    /** Its name in the legend; empty for none. */
    String name();

    Ink ink();

    enum Weight {
        THIN,
        BOLD,
        DASHED
    }

    enum Symbol {
        DOT,
        RING
    }

    record Line(String name, Ink ink, Weight weight, Series series) implements Layer {}

    /**
     * A symbol at each point.
     *
     * @param samples the sample of each point, by which the window selects them; or empty
     */
    record Points(String name, Ink ink, Symbol symbol, Series series, List<String> samples) implements Layer {
        public Points {
            if (!samples.isEmpty() && samples.size() != series.size()) {
                throw new IllegalArgumentException("Name a sample for each point, or none");
            }
            samples = List.copyOf(samples);
        }

        public Points(String name, Ink ink, Symbol symbol, Series series) {
            this(name, ink, symbol, series, List.of());
        }
    }

    /** Lines of text in the panel's top left corner. Its name is the text, and is not in the legend. */
    record Note(String name, Ink ink) implements Layer {}

    /** The area between two series, such as a percentile band. */
    record Band(String name, Ink ink, Series lower, Series upper) implements Layer {}

    /** A shaded interval of x. */
    record Span(String name, Ink ink, double from, double to) implements Layer {}

    /** A vertical line, labelled with its name in the panel rather than in the legend. */
    record Marker(String name, Ink ink, double x) implements Layer {}

    /** Many spectra, drawn faintly enough to show where they crowd. */
    record Overlay(String name, Ink ink, Spectra spectra) implements Layer {
        /** How opaque each of {@code count} overlaid spectra is drawn. */
        public static double opacity(int count) {
            return Math.max(0.2, Math.min(1, 5 / Math.sqrt(count)));
        }
    }
}
