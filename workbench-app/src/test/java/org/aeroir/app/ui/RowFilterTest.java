package org.aeroir.app.ui;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.aeroir.table.Table;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RowFilterTest {
    private static final Table TABLE = Table.builder()
            .text("Site", List.of("North hill", "South", "South", "East"))
            .text("Date", List.of("2011-01-03", "2011-07-01", "2012-01-01", ""))
            .numbers("OC", new double[] {9, 10, Double.NaN, 100})
            .build();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                     | 0123
            sOUTH 2012             | 2
            Site=South site=East   | 123
            Site="North hill"      | 0
            Site!=South            | 03
            OC>9                   | 13
            OC<=10                 | 01
            Date>=2011-06 OC<50    | 1
            Date=""                | 3
            Colour=red             | ''
            """)
    void findsRows(String query, String rows) {
        assertThat(IntStream.range(0, 4)
                        .filter(RowFilter.parse(query, TABLE))
                        .mapToObj(String::valueOf)
                        .collect(joining()))
                .isEqualTo(rows);
    }
}
