package dev.bandlot.formats.sites;

import dev.bandlot.auction.Position;
import dev.bandlot.auction.Problems;
import dev.bandlot.formats.table.Measures;
import dev.bandlot.formats.table.Row;
import dev.bandlot.formats.upload.Numbers;
import dev.bandlot.formats.upload.Options;
import dev.bandlot.formats.upload.UnreadableValue;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The pair of columns that holds one of a site's positions. */
record PositionColumns(String first, String second, boolean planar) {
    /** The three positions of a site, by their names in JSON. */
    static final List<String> ROLES = List.of("position", "sender", "receiver");

    /** Degrees win, so that projected columns beside them are left alone, unless an option names those. */
    static @Nullable PositionColumns find(String role, List<Row> rows, Options options, Problems problems) {
        PositionColumns degrees = of(role, false);
        PositionColumns meters = of(role, true);
        boolean told = options.text(meters.first + "Column") != null || options.text(meters.second + "Column") != null;
        PositionColumns chosen = !told && degrees.isIn(rows) ? degrees : meters;
        Row sample = rows.stream()
                .filter(row -> row.has(chosen.first) || row.has(chosen.second))
                .findFirst()
                .orElse(null);
        if (sample == null) {
            return null;
        }
        if (!sample.has(chosen.first) || !sample.has(chosen.second)) {
            String missing = sample.has(chosen.first) ? chosen.second : chosen.first;
            problems.add("no column holds " + missing + "; name it with the option " + missing + "Column");
        } else if (chosen.planar && !told && chosen.couldBeDegrees(rows)) {
            problems.add("the " + meters.first + " and " + meters.second
                    + " columns could be degrees or metres; name them with the options " + degrees.second
                    + "Column and " + degrees.first + "Column for degrees, or " + meters.first + "Column and "
                    + meters.second + "Column for metres");
        }
        return chosen;
    }

    /** The field for one axis of a position, as {@code senderLat}. */
    static String field(String role, String axis) {
        return role.equals("position") ? axis : role + Character.toUpperCase(axis.charAt(0)) + axis.substring(1);
    }

    /** Null when both cells are blank, and after reporting a fault. */
    @Nullable
    Position read(Row row, Numbers numbers, Problems problems) {
        if (row.text(first).isEmpty() && row.text(second).isEmpty()) {
            return null;
        }
        Double one = row.required(
                first,
                text -> planar ? Measures.meters(text, row.title(first), numbers) : Measures.degrees(text, 'N', 'S'),
                problems);
        Double other = row.required(
                second,
                text -> planar ? Measures.meters(text, row.title(second), numbers) : Measures.degrees(text, 'E', 'W'),
                problems);
        if (one == null || other == null) {
            return null;
        }
        return planar ? new Position.Planar(one, other) : new Position.Geographic(one, other);
    }

    private static PositionColumns of(String role, boolean planar) {
        return new PositionColumns(field(role, planar ? "x" : "lat"), field(role, planar ? "y" : "lon"), planar);
    }

    private boolean isIn(List<Row> rows) {
        return rows.stream().anyMatch(row -> row.has(first) || row.has(second));
    }

    /** GIS programs export degrees under the titles X and Y. */
    private boolean couldBeDegrees(List<Row> rows) {
        return Measures.unitIn(rows.get(0).title(first)).isEmpty()
                && rows.stream()
                        .flatMap(row -> Stream.of(row.text(first), row.text(second)))
                        .allMatch(PositionColumns::couldBeDegrees);
    }

    private static boolean couldBeDegrees(String text) {
        try {
            return text.isEmpty() || Math.abs(Numbers.parseSmall(text).doubleValue()) <= 180;
        } catch (UnreadableValue e) {
            return false;
        }
    }
}
