package dev.bandlot.formats.places;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.formats.geo.ReferenceSystem;
import dev.bandlot.formats.table.FieldSpec;
import dev.bandlot.formats.table.ReadingLog;
import dev.bandlot.formats.table.Row;
import dev.bandlot.formats.table.Table;
import dev.bandlot.formats.upload.UnreadableValue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A column that gives each row's grid, by its EPSG code or its zone. */
final class SystemColumn {
    private static final String FIELD = "crs";
    private static final String CODE = "(?i)(EPSG\\W?)?\\d{4,6}";
    private static final String ZONE = "(?i)\\d{1,2} ?[C-X]?";
    static final FieldSpec SPEC = FieldSpec.of(FIELD, FieldSpec.Content.TEXT)
            .orWithValues("(epsg|srid|crs|srs)(code|id)?", CODE)
            .orWithValues("(utm|mga|amg|grid)zone|zon[ae]utm|(fuso|huso)(utm)?|zone", ZONE)
            .firstOfSeveral();

    private SystemColumn() {}

    /** The system of a table's x and y: the one that is named elsewhere, or else this column's. Several are refused. */
    static @Nullable ReferenceSystem resolve(@Nullable ReferenceSystem named, ReadingLog log) {
        Table table = log.table();
        List<Row> rows =
                table.rows().stream().filter(row -> !row.text(FIELD).isEmpty()).toList();
        if (rows.isEmpty()) {
            return named;
        }
        Row first = rows.get(0);
        boolean isCode = first.text(FIELD).matches(CODE);
        // On a plane, a bare "Zone" is more likely a district.
        if (named == null && first.column(FIELD).title().key().equals("zone")) {
            return null;
        }
        String grid = number(first);
        for (Row row : rows) {
            if (!number(row).equals(grid)) {
                throw new InvalidInputException(
                        place(row),
                        "names another grid than " + first.place()
                                + "; send each grid's rows as a file with its own crs, or set crsColumn=none if this is no grid");
            }
        }
        if (named != null || !isCode) {
            return named;
        }
        log.took(first, FIELD);
        try {
            return ReferenceSystem.named(first.text(FIELD));
        } catch (UnreadableValue e) {
            throw new InvalidInputException(place(first), e.reason());
        }
    }

    /** Without a zone's letter, which changes from north to south within one grid. */
    private static String number(Row row) {
        return row.text(FIELD).replaceAll("\\D", "").replaceFirst("^0+", "");
    }

    private static String place(Row row) {
        return row.place() + ", " + row.column(FIELD).description();
    }
}
