package dev.bandlot.formats.table;

import dev.bandlot.auction.Problems;
import dev.bandlot.formats.json.Spelling;
import dev.bandlot.formats.upload.Options;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Decides which column holds which field: as the options say, or else by the columns' titles. */
public final class ColumnChoice {
    private static final Pattern COLUMN_NUMBER = Pattern.compile("[1-9]\\d{0,3}");

    private final List<Heading> headings;
    private final Options options;

    public ColumnChoice(List<Heading> headings, Options options) {
        this.headings = headings;
        this.options = options;
    }

    public static List<String> optionsFor(List<Heading> headings) {
        return headings.stream()
                .filter(heading -> heading.content() != Heading.Content.SPARE_TEXT)
                .map(Heading::option)
                .toList();
    }

    /** Each field that has a column, with that column's index. Two equally good columns are refused. */
    public Map<Heading, Integer> match(List<String> titles, Problems problems) {
        List<String> keys = titles.stream().map(Heading::key).collect(Collectors.toCollection(ArrayList::new));
        Map<Heading, Integer> columns = new LinkedHashMap<>();
        for (Heading heading : headings) {
            String name = options.text(heading.option());
            if (name != null) {
                int column = titles.contains(name) ? titles.indexOf(name) : named(name, keys);
                if (column >= 0) {
                    columns.put(heading, column);
                } else {
                    problems.add(heading.option() + " names '" + Spelling.shortened(name)
                            + "', but there is no such column");
                }
            }
        }
        // A column that an option claims is not guessed to be anything else.
        columns.values().stream().filter(column -> column < keys.size()).forEach(column -> keys.set(column, ""));
        for (Heading heading : headings) {
            List<Integer> found = options.text(heading.option()) == null ? heading.findIn(keys) : List.of();
            if (found.size() > 1 && heading.content() != Heading.Content.SPARE_TEXT) {
                problems.add(describe(found.get(0), titles) + " and " + describe(found.get(1), titles)
                        + " could both be the " + heading.field()
                        + "; name one, by its title or number, with the option " + heading.option());
            } else if (!found.isEmpty()) {
                columns.put(heading, found.get(0));
            }
        }
        return columns;
    }

    /** How many fields have a title in this row: the more, the likelier it is the header. */
    long titlesIn(List<String> cells) {
        List<String> keys = cells.stream().map(Heading::key).toList();
        return headings.stream()
                .filter(heading -> {
                    String name = options.text(heading.option());
                    boolean byTitle =
                            name != null && !COLUMN_NUMBER.matcher(name).matches();
                    return byTitle
                            ? keys.contains(Heading.key(Objects.requireNonNull(name)))
                            : !heading.findIn(keys).isEmpty();
                })
                .count();
    }

    static String describe(int column, List<String> titles) {
        boolean titled = column < titles.size() && !titles.get(column).isEmpty();
        return "column " + (column + 1) + (titled ? " (" + Spelling.shortened(titles.get(column)) + ")" : "");
    }

    private static int named(String name, List<String> keys) {
        if (COLUMN_NUMBER.matcher(name).matches()) {
            int column = Integer.parseInt(name) - 1;
            return keys.isEmpty() || column < keys.size() ? column : -1;
        }
        return Heading.key(name).isEmpty() ? -1 : keys.indexOf(Heading.key(name));
    }
}
