package org.aeroir.app.ui;

import java.util.Comparator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;

/** The width at which a table's column shows its heading and its cells whole. */
final class ColumnWidth {
    private static final int MEASURED_ROWS = 200;
    private static final int MEASURED_TEXTS = 4;
    private static final double FONT_SIZE = 13;
    private static final double CELL_PADDING = 26;
    private static final double WIDEST_COLUMN = 1400;

    private ColumnWidth() {}

    static double of(String heading, int rows, IntFunction<String> cell) {
        // Letters differ in width, so the longest text need not be the widest.
        double widest = IntStream.range(0, Math.min(MEASURED_ROWS, rows))
                .mapToObj(cell)
                .sorted(Comparator.comparingInt(String::length).reversed())
                .distinct()
                .limit(MEASURED_TEXTS)
                .mapToDouble(text -> widthOf(text, FontWeight.NORMAL))
                .max()
                .orElse(0);
        return Math.min(WIDEST_COLUMN, Math.max(widest, widthOf(heading, FontWeight.BOLD)) + CELL_PADDING);
    }

    private static double widthOf(String content, FontWeight weight) {
        Text text = new Text(content);
        text.setFont(Font.font(null, weight, FONT_SIZE));
        return text.getLayoutBounds().getWidth();
    }
}
