package org.aeroir.io.table;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.aeroir.InputException;
import org.aeroir.Progress;
import org.aeroir.plugin.StoredSpectra;
import org.aeroir.spectra.Samples;
import org.aeroir.table.Table;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes spectra as a workbook, with their metadata on a second sheet. Names are cells of text, never formulas. */
public final class XlsxWriter {
    static final String SAMPLES = "Samples";

    private static final int MOST_ROWS = 1 << 20;
    private static final int ROWS_PER_FLUSH = 64;

    private XlsxWriter() {}

    public static void write(StoredSpectra spectra, Path file, Progress progress) throws IOException {
        double[] axis = spectra.axis();
        Samples samples = spectra.samples();
        if (samples.size() >= WorkbookSheet.MOST_COLUMNS || axis.length >= MOST_ROWS) {
            throw new InputException("A sheet holds at most " + (WorkbookSheet.MOST_COLUMNS - 1) + " spectra of "
                    + (MOST_ROWS - 1) + " points. Write CSV instead.");
        }
        List<double[]> rows =
                IntStream.range(0, samples.size()).mapToObj(spectra::values).toList();
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file));
                Workbook workbook = new Workbook(out, "AeroIR Workbench", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Spectra");
            line(sheet, 0, WideCsvWriter.header(spectra.units(), samples));
            for (int point = 0; point < axis.length; point++) {
                sheet.value(point + 1, 0, axis[point]);
                for (int sample = 0; sample < rows.size(); sample++) {
                    if (Double.isFinite(rows.get(sample)[point])) {
                        sheet.value(point + 1, sample + 1, rows.get(sample)[point]);
                    }
                }
                if (point % ROWS_PER_FLUSH == 0) {
                    progress.advance("Writing " + file.getFileName(), point / (double) axis.length);
                    sheet.flush();
                }
            }
            sheet.finish();
            if (!samples.columns().isEmpty()) {
                Table table = samples.toTable();
                Worksheet facts = workbook.newWorksheet(SAMPLES);
                line(facts, 0, table.columns());
                IntStream.range(0, table.rowCount())
                        .forEach(row -> line(
                                facts,
                                row + 1,
                                table.columns().stream()
                                        .map(column -> table.text(row, column))
                                        .toList()));
            }
        }
    }

    private static void line(Worksheet sheet, int row, List<String> texts) {
        IntStream.range(0, texts.size())
                .filter(column -> !texts.get(column).isEmpty())
                .forEach(column -> sheet.value(row, column, texts.get(column)));
    }
}
