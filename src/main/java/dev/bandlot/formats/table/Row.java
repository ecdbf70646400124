package dev.bandlot.formats.table;

import dev.bandlot.auction.Problems;
import dev.bandlot.formats.upload.UnreadableValue;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * One row of a table, or one feature of a layer, with the cells that a reader asked for, by field.
 *
 * @param shape a feature's, in its file's coordinates
 */
public record Row(
        String place, Map<String, Cell> cells, @Nullable Geometry shape) {
    private static final int LONGEST_CELL = 20_000;

    public record Cell(Column column, String text) {}

    public boolean has(String field) {
        return cells.containsKey(field);
    }

    /** Empty for a blank cell, and for a field that has no column. */
    public String text(String field) {
        Cell cell = cells.get(field);
        return cell == null ? "" : cell.text();
    }

    /** For a field that it has. */
    public Column column(String field) {
        return Objects.requireNonNull(cells.get(field)).column();
    }

    /** This row's cell for the field, or the row itself if there is none. */
    public Problems at(String field, Problems problems) {
        Cell cell = cells.get(field);
        String column = cell == null ? "" : cell.column().description();
        return problems.at(place.isEmpty() || column.isEmpty() ? place + column : place + ", " + column);
    }

    /** Null for a blank cell, and after reporting one that does not parse. */
    public <T> @Nullable T optional(String field, Function<String, T> parser, Problems problems) {
        String text = text(field);
        if (text.length() > LONGEST_CELL) {
            at(field, problems).add("is longer than " + LONGEST_CELL + " characters");
            return null;
        }
        if (text.equals(CellText.UNSAVED_FORMULA)) {
            at(field, problems).add("is a formula with no saved result; open the workbook and save it again");
            return null;
        }
        return text.isEmpty() ? null : UnreadableValue.reported(at(field, problems), () -> parser.apply(text));
    }

    /** Null only after reporting a fault. */
    public <T> @Nullable T required(String field, Function<String, T> parser, Problems problems) {
        if (text(field).isEmpty()) {
            at(field, problems).add(has(field) ? "is empty" : "has no " + field);
        }
        return optional(field, parser, problems);
    }

    @Override
    public String toString() {
        return place;
    }
}
