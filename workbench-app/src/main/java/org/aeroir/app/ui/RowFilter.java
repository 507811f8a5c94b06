package org.aeroir.app.ui;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aeroir.table.Table;
import org.aeroir.text.Numbers;

/**
 * A search of a table's rows. A plain word may be in any cell; {@code Site=A} and {@code Date>=2011-06} test one column. All
 * terms must hold, except that several {@code =} for one column are alternatives.
 */
public final class RowFilter {
    public static final String HELP =
            "Type words, or tests of a column such as Type=blank, Site!=A or Date>=2011-06. Put quotation marks around text with spaces.";

    private static final Pattern TERM = Pattern.compile("(?:\"[^\"]*\"?|[^\\s\"])+");
    private static final Pattern TEST = Pattern.compile("(.+?)(!=|>=|<=|=|>|<)(.*)");

    private RowFilter() {}

    /** The term that keeps the rows with this value. */
    public static String term(String column, String value) {
        return quoted(column) + "=" + quoted(value);
    }

    public static IntPredicate parse(String query, Table table) {
        IntPredicate all = row -> true;
        Map<String, IntPredicate> alternatives = new HashMap<>();
        for (MatchResult found : TERM.matcher(query).results().toList()) {
            String term = found.group().replace("\"", "");
            Matcher test = TEST.matcher(term);
            Optional<String> column = test.matches()
                    ? table.columns().stream()
                            .filter(test.group(1)::equalsIgnoreCase)
                            .findFirst()
                    : Optional.empty();
            if (column.isEmpty()) {
                String word = term.toLowerCase(Locale.ROOT);
                all = all.and(row -> table.columns().stream()
                        .anyMatch(any ->
                                table.text(row, any).toLowerCase(Locale.ROOT).contains(word)));
            } else if (test.group(2).equals("=")) {
                alternatives.merge(column.get(), comparing(table, column.get(), "=", test.group(3)), IntPredicate::or);
            } else {
                all = all.and(comparing(table, column.get(), test.group(2), test.group(3)));
            }
        }
        return alternatives.values().stream().reduce(all, IntPredicate::and);
    }

    /** Numbers by value, then text without regard to case. */
    public static int compare(String one, String other) {
        double first = Numbers.parseOrNaN(one);
        double second = Numbers.parseOrNaN(other);
        return Double.isNaN(first) && Double.isNaN(second)
                ? one.compareToIgnoreCase(other)
                : Double.compare(first, second);
    }

    private static IntPredicate comparing(Table table, String column, String operator, String value) {
        return row -> {
            String cell = table.text(row, column);
            int order = compare(cell, value);
            return switch (operator) {
                case "=" -> order == 0;
                case "!=" -> order != 0;
                default ->
                    !cell.isEmpty() && (order == 0 ? operator.endsWith("=") : (order > 0) == operator.startsWith(">"));
            };
        };
    }

    private static String quoted(String text) {
        return text.matches("\\S+") ? text : '"' + text + '"';
    }
}
