package dev.bandlot.formats.table;

import dev.bandlot.formats.upload.Numbers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The second row of a header, which holds units, or the parts of an angle or a position under one title that spans them. */
final class UnitsRow {
    private static final Set<String> ANGLE_WORDS = Set.of(
            "deg",
            "min",
            "sec",
            "dec",
            "dms",
            "radians",
            "hemisphere",
            "direction",
            "ns",
            "ew",
            "north",
            "south",
            "east",
            "west",
            "d",
            "m",
            "n",
            "s",
            "e",
            "w",
            "g",
            "nad",
            "27",
            "83",
            "wgs",
            "84",
            "agl",
            "amsl",
            "of");

    /** Under Channels, it makes that a count, which must not pass for a channel's number. */
    private static final Pattern COUNT = Pattern.compile("(?i)#|count|qty|quantity|how many|number of");

    private static final int LONGEST_MONEY = 30;

    private UnitsRow() {}

    /** Whether the line has a unit under some column of numbers, and no number under any. */
    static boolean is(Line line, Header header, Collection<Integer> numeric) {
        List<String> cells =
                numeric.stream().map(line::cell).filter(cell -> !cell.isEmpty()).toList();
        return header.row() > 0
                && (cells.stream().anyMatch(UnitsRow::isUnit)
                        || (!line.cells().equals(header.titles())
                                && Stream.of("lat", "lon")
                                        .allMatch(axis -> line.cells().stream()
                                                .anyMatch(cell -> isAxis(cell)
                                                        && Title.of(cell).has(axis)))))
                && cells.stream().allMatch(cell -> isUnit(cell) || cell.chars().noneMatch(Character::isDigit))
                && line.cells().stream().noneMatch(Numbers::isNumber);
    }

    /** Each title with its unit in brackets. */
    static List<String> merged(List<String> titles, Line units) {
        List<String> merged = new ArrayList<>();
        String spanning = "";
        for (int column = 0; column < Math.max(titles.size(), units.cells().size()); column++) {
            String title = column < titles.size() ? titles.get(column) : "";
            String unit = units.cell(column).replaceAll("^[(\\[]|[)\\]]$", "");
            spanning = title.isEmpty() && isUnit(unit) ? spanning : title;
            boolean replaces = title.isEmpty() || (isAxis(units.cell(column)) && !isAxis(title));
            boolean counts =
                    Title.key(title).equals("channels") && COUNT.matcher(unit).matches();
            merged.add(
                    isUnit(unit) || counts
                            ? (spanning + " (" + unit + ")").strip()
                            : replaces ? units.cell(column) : title);
        }
        return merged;
    }

    /** As under a title "Coordinates" that spans both. */
    private static boolean isAxis(String cell) {
        Title title = Title.of(cell);
        return title.has("lat") != title.has("lon");
    }

    private static boolean isUnit(String cell) {
        if (cell.length() <= LONGEST_MONEY && MoneyTitle.isUnit(cell)) {
            return true;
        }
        List<String> words =
                Title.of(cell.contains("/") ? PowerDensity.without(cell) : cell).words();
        return !words.isEmpty()
                && !Numbers.isNumber(cell)
                && words.stream()
                        .allMatch(word -> ANGLE_WORDS.contains(word)
                                || Unit.spellings().contains(word)
                                || word.matches("[kmg]?hz"));
    }
}
