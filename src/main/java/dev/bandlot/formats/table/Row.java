package dev.bandlot.formats.table;

import dev.bandlot.auction.Problems;
import dev.bandlot.formats.upload.UnreadableValue;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One row of a table, or one feature of a layer, with the cells that a reader asked for, by field. */
public record Row(String place, Map<String, Cell> cells) {
    private static final int LONGEST_CELL = 20_000;

    /** @param column how a message names the column */
    public record Cell(String column, String title, String text) {}

    public boolean has(String field) {
        return cells.containsKey(field);
    }

    /** Empty for a blank cell, and for a field that has no column. */
    public String text(String field) {
        Cell cell = cells.get(field);
        return cell == null ? "" : cell.text();
    }

    public String title(String field) {
        Cell cell = cells.get(field);
        return cell == null ? "" : cell.title();
    }

    /** This row's cell for the field, or the row itself if there is none. */
    public Problems at(String field, Problems problems) {
        Cell cell = cells.get(field);
        return problems.at(cell == null ? place : place.isEmpty() ? cell.column() : place + ", " + cell.column());
    }

    /** Null for a blank cell, and after reporting one that does not parse. */
    public <T> @Nullable T optional(String field, Function<String, T> parser, Problems problems) {
        String text = text(field);
        if (text.length() > LONGEST_CELL) {
            at(field, problems).add("is longer than " + LONGEST_CELL + " characters");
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
