package dev.bandlot.formats.table;

import dev.bandlot.formats.upload.Numbers;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The header row of a grid, and the search for it: the row among the first with the most known titles.
 *
 * @param row the header's row number, or 0 when there is none; rows above it are titles
 * @param known the fields that it has titles for
 */
record Header(Grid lines, long row, List<String> titles, List<FieldSpec> known) {
    private static final int SURE_TITLES = 3;

    /** Takes the separator and the row that show the most known titles. */
    static Header find(List<CsvLines> readings, ColumnChoice columns, @Nullable Boolean expected) {
        Header best = readings.stream()
                .map(reading -> find(reading, columns, expected))
                .reduce((one, other) -> other.beats(one) ? other : one)
                .orElseThrow();
        CsvLines likeliest = CsvLines.likeliest(readings);
        if (best.known.isEmpty()) {
            return find(likeliest, columns, expected);
        }
        // A lone title says nothing of the separator.
        return best.titles.size() == 1 ? new Header(likeliest, best.row, best.titles, best.known) : best;
    }

    static Header find(Grid grid, ColumnChoice columns, @Nullable Boolean expected) {
        Header best = new Header(grid, 0, List.of(), List.of());
        List<Line> sample = Objects.equals(expected, false) ? List.of() : grid.sample();
        for (Line line : sample) {
            Header header = new Header(grid, line.number(), line.cells(), columns.titledIn(line.cells()));
            // A known word beside numbers is a row of data, as in "site,40.7,-74.0".
            boolean isData = line.cells().stream().filter(Numbers::isNumber).count() >= header.known.size()
                    && header.known.size() < SURE_TITLES;
            if (!isData && header.beats(best)) {
                best = header;
            }
        }
        return best.row == 0 && Objects.equals(expected, true) && !sample.isEmpty()
                ? new Header(grid, sample.get(0).number(), sample.get(0).cells(), List.of())
                : best;
    }

    String place() {
        return row == 0 ? "" : "row " + row;
    }

    /** The first lines below it. */
    List<Line> sample() {
        return lines.sample().stream().filter(line -> line.number() > row).toList();
    }

    /**
     * Whether an unquoted separator may have pushed the line's cells to the right, as a decimal comma does. Remarks past
     * the last title are harmless beside numbers that have their decimal points.
     */
    boolean isOverrunBy(Line line) {
        if (row == 0 || !(lines instanceof CsvLines) || line.cells().size() <= titles.size()) {
            return false;
        }
        List<String> extra = line.cells().subList(titles.size(), line.cells().size());
        boolean showsPoints = line.cells().stream().anyMatch(cell -> cell.contains(".") && Numbers.isNumber(cell));
        return extra.stream().anyMatch(cell -> !cell.isEmpty() && (!showsPoints || Numbers.isNumber(cell)));
    }

    /**
     * Whether this is the better header: it has more known titles or, in a tie, several titles where the other is a
     * lone heading such as "Coordinates".
     */
    private boolean beats(Header other) {
        return known.size() > other.known.size()
                || (known.size() == other.known.size()
                        && other.hasEssentials()
                        && hasEssentials()
                        && other.filled() == 1
                        && filled() > 1);
    }

    boolean hasEssentials() {
        return known.stream().anyMatch(FieldSpec::essential);
    }

    long filled() {
        return titles.stream().filter(title -> !title.isEmpty()).count();
    }
}
