package org.aeroir.baseline.run;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.aeroir.baseline.Criteria;
import org.aeroir.baseline.EdfScan;
import org.aeroir.baseline.FitSummary;
import org.aeroir.baseline.SegmentScan;
import org.aeroir.parameter.Json;
import org.aeroir.plugin.Result;
import org.aeroir.spectra.Samples;
import org.aeroir.table.Table;

/** One segment's scan as tables, with all samples at the lowest EDF first. */
final class BaselineTables {
    private record Row(String sample, boolean blank, FitSummary fit) {}

    private final SegmentScan scan;
    private final List<Row> rows = new ArrayList<>();

    BaselineTables(Samples samples, SegmentScan scan) {
        this.scan = scan;
        for (int setting = 0; setting < scan.criteria().size(); setting++) {
            for (int sample = 0; sample < samples.size(); sample++) {
                rows.add(new Row(
                        samples.name(sample),
                        samples.isBlank(sample),
                        scan.fits(sample).get(setting)));
            }
        }
    }

    void addTo(Result.Builder result, String prefix, double selectedEdf) {
        result.table(prefix + "agg_criteria_table.csv", criteria(selectedEdf));
        result.table(
                prefix + "baseline_param.csv",
                keyed(rows)
                        .numbers("ActualEDF", rows, row -> settled(row.fit().actualEdf()))
                        .numbers("Upper", rows, row -> row.fit().upper())
                        .numbers("Lower", rows, row -> row.fit().lower())
                        .build());
        result.table(
                prefix + "naf.csv",
                keyed(rows).numbers("NAF", rows, row -> row.fit().naf()).build());
        List<Row> blanks = rows.stream().filter(Row::blank).toList();
        if (!blanks.isEmpty()) {
            result.table(
                    prefix + "blankabs.csv",
                    keyed(blanks)
                            .numbers("BlankAbsorbance", blanks, row -> row.fit().meanAbsolute())
                            .build());
        }
    }

    /** The text of {@code ssb_selected.json}. */
    static String selection(BaselineParameters parameters, List<Double> selected, EdfScan scan) {
        ObjectNode json = Json.object().put("formatVersion", 1);
        json.set("selectedEdf", Json.numbers(selected));
        json.put("selectedBy", parameters.selectedEdf() == null ? "metrics" : "user");
        json.set("recommendedEdf", Json.numbers(scan.recommendedEdf()));
        return Json.pretty(json.put("stitching", "mean"));
    }

    private Table criteria(double selectedEdf) {
        List<Criteria> all = scan.criteria();
        return Table.builder()
                .numbers("EDF", all, Criteria::edf)
                .numbers("MedianActualEDF", all, criteria -> settled(criteria.medianActualEdf()))
                .numbers("MedianNAF", all, Criteria::medianNaf)
                .numbers("NAFPercentile3", all, Criteria::lowNaf)
                .numbers("NAFPercentile97", all, Criteria::highNaf)
                .numbers("MeanBlankAbsorbance", all, Criteria::meanBlank)
                .numbers("SDBlankAbsorbance", all, Criteria::blankDeviation)
                .text("Selected", all, criteria -> String.valueOf(criteria.edf() == selectedEdf))
                .build();
    }

    /** Without the last digits of the search for λ, which would make 6 read 5.999999999999. */
    private static double settled(double edf) {
        return Math.rint(edf * 1e6) / 1e6;
    }

    private static Table.Builder keyed(List<Row> rows) {
        return Table.builder()
                .text(Table.SAMPLE, rows, Row::sample)
                .numbers("EDF", rows, row -> row.fit().edf());
    }
}
