package dev.bandlot.formats.table;

import dev.bandlot.formats.upload.Numbers;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How a CSV text is laid out.
 *
 * @param row the header's row number, or 0 when there is none; rows above it are titles
 */
record Header(CsvLines lines, long row, List<String> titles) {
    private static final int SURE_TITLES = 3;

    /** Takes the separator and the row that show the most known titles. */
    static Header find(List<CsvLines> readings, ColumnChoice columns, @Nullable Boolean expected) {
        Header best = null;
        long most = 0;
        for (CsvLines reading : Objects.equals(expected, false) ? List.<CsvLines>of() : readings) {
            for (CsvLines.Line line : reading.sample()) {
                long known = columns.titlesIn(line.cells());
                // A known word beside numbers is a row of data, as in "site,40.7,-74.0".
                boolean isData =
                        line.cells().stream().filter(Numbers::isNumber).count() >= known && known < SURE_TITLES;
                if (known > most && !isData) {
                    most = known;
                    best = new Header(reading, line.number(), line.cells());
                }
            }
        }
        CsvLines likeliest = CsvLines.likeliest(readings);
        if (best != null) {
            // A lone title says nothing of the separator.
            return best.titles.size() == 1 ? new Header(likeliest, best.row, best.titles) : best;
        }
        return likeliest.sample().stream()
                .filter(line -> Objects.equals(expected, true))
                .findFirst()
                .map(line -> new Header(likeliest, line.number(), line.cells()))
                .orElse(new Header(likeliest, 0, List.of()));
    }

    String place() {
        return row == 0 ? "" : "row " + row;
    }

    /**
     * Whether an unquoted separator may have pushed the line's cells to the right, as a decimal comma does. Remarks past
     * the last title are harmless beside numbers that have their decimal points.
     */
    boolean isOverrunBy(CsvLines.Line line) {
        if (row == 0 || line.cells().size() <= titles.size()) {
            return false;
        }
        List<String> extra = line.cells().subList(titles.size(), line.cells().size());
        boolean showsPoints = line.cells().stream().anyMatch(cell -> cell.contains(".") && Numbers.isNumber(cell));
        return extra.stream().anyMatch(cell -> !cell.isEmpty() && (!showsPoints || Numbers.isNumber(cell)));
    }
}
