package org.aeroir.app.ui;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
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

    private static final int MOST_REMEMBERED = 1000;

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
            Optional<String> column = test.matches() ? table.findColumn(test.group(1)) : Optional.empty();
            if (column.isEmpty()) {
                String word = term.toLowerCase(Locale.ROOT);
                List<IntPredicate> columns = table.columns().stream()
                        .map(any -> remembering(
                                table,
                                any,
                                cell -> cell.toLowerCase(Locale.ROOT).contains(word)))
                        .toList();
                all = all.and(columns.stream().reduce(row -> false, IntPredicate::or));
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
        return remembering(table, column, cell -> {
            int order = compare(cell, value);
            return switch (operator) {
                case "=" -> order == 0;
                case "!=" -> order != 0;
                default ->
                    !cell.isEmpty() && (order == 0 ? operator.endsWith("=") : (order > 0) == operator.startsWith(">"));
            };
        });
    }

    /** Most columns of a long table repeat a few values, each of which is then tested once. */
    private static IntPredicate remembering(Table table, String column, Predicate<String> test) {
        Map<String, Boolean> known = new HashMap<>();
        return row -> {
            String cell = table.text(row, column);
            Boolean passes = known.get(cell);
            if (passes == null) {
                passes = test.test(cell);
                if (known.size() < MOST_REMEMBERED) {
                    known.put(cell, passes);
                }
            }
            return passes;
        };
    }

    /** The order of {@link #compare}, with each cell read once. */
    static Comparator<Integer> orderOf(Table table, String column) {
        boolean numeric = table.isNumeric(column);
        List<String> texts = numeric ? Collections.nCopies(table.rowCount(), "") : table.texts(column);
        double[] numbers = numeric
                ? table.numbers(column)
                : texts.stream().mapToDouble(Numbers::parseOrNaN).toArray();
        return (one, other) -> Double.isNaN(numbers[one]) && Double.isNaN(numbers[other])
                ? texts.get(one).compareToIgnoreCase(texts.get(other))
                : Double.compare(numbers[one], numbers[other]);
    }

    private static String quoted(String text) {
        return text.matches("\\S+") ? text : '"' + text + '"';
    }
}
