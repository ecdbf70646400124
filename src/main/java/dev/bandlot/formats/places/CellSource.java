package dev.bandlot.formats.places;

import dev.bandlot.auction.Problems;
import dev.bandlot.formats.geo.ReferenceSystem;
import dev.bandlot.formats.geo.ShapeText;
import dev.bandlot.formats.geo.Shapes;
import dev.bandlot.formats.table.ReadingLog;
import dev.bandlot.formats.table.Row;
import dev.bandlot.formats.table.Table;
import dev.bandlot.formats.upload.NoteCodes;
import dev.bandlot.formats.upload.Options;
import dev.bandlot.formats.upload.UnreadableValue;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/** A whole position or shape in one cell: as WKT or GeoJSON, or as a pair of coordinates. */
final class CellSource implements PlaceSource {
    private static final String ORDER_OPTION = "axisOrder";
    private static final Map<String, Boolean> LON_FIRST = Map.of("lon-lat", true, "lat-lon", false);

    private final ShapeText shapes = new ShapeText();
    private final ReadingLog log;
    private final @Nullable Boolean namedLonFirst;
    private final boolean projected;
    private final Angle.Notation notation;
    private boolean noted;

    CellSource(boolean projected, Options options, ReadingLog log) {
        this.log = log;
        this.projected = projected;
        namedLonFirst = options.choice(ORDER_OPTION, LON_FIRST);
        notation = Objects.requireNonNullElse(AngleColumns.notation(options), Angle.Notation.DEGREES);
    }

    /** The system that the cells name as EWKT or imply as grid references, if they do. */
    static @Nullable ReferenceSystem systemIn(Table table, Problems problems) {
        if (holdsGridReferences(table.rows().get(0))) {
            return ReferenceSystem.named(GridReference.SYSTEM);
        }
        List<String> codes = table.rows().stream()
                .map(row -> ShapeText.systemOf(row.text(PlaceHeadings.GEOMETRY)))
                .filter(code -> !code.isEmpty())
                .distinct()
                .toList();
        Problems column =
                problems.at(table.rows().get(0).column(PlaceHeadings.GEOMETRY).description());
        if (codes.size() > 1) {
            column.add("names several SRIDs; a file may use one coordinate system");
        }
        return codes.size() == 1 ? UnreadableValue.reported(column, () -> ReferenceSystem.named(codes.get(0))) : null;
    }

    @Override
    public @Nullable Geometry read(Row row, Problems problems) {
        if (holdsGridReferences(row)) {
            log.took(row, PlaceHeadings.GEOMETRY);
            Coordinate corner = row.optional(PlaceHeadings.GEOMETRY, GridReference::read, problems);
            return corner == null ? null : Shapes.point(corner.x, corner.y);
        }
        String text = row.text(PlaceHeadings.GEOMETRY);
        Geometry shape = ShapeText.isShape(text)
                ? UnreadableValue.reported(row.at(PlaceHeadings.GEOMETRY, problems), () -> shape(text, row))
                : row.optional(PlaceHeadings.GEOMETRY, cell -> pair(cell, row), problems);
        return shape == null || shape.isEmpty() ? null : shape;
    }

    @Override
    public String field(boolean x) {
        return PlaceHeadings.GEOMETRY;
    }

    private static boolean holdsGridReferences(Row row) {
        return GridReference.isTitle(row.column(PlaceHeadings.GEOMETRY).title());
    }

    private Geometry shape(String text, Row row) {
        Geometry shape = shapes.read(text);
        boolean swapped = Objects.equals(namedLonFirst, false);
        if (swapped) {
            shape.apply(new AffineTransformation(0, 1, 0, 1, 0, 0));
        }
        took(row, !swapped, false);
        return shape;
    }

    private Geometry pair(String text, Row row) {
        List<String> axes = row.column(PlaceHeadings.GEOMETRY).title().words().stream()
                .filter(word -> word.matches("lat|lon|x|y"))
                .distinct()
                .toList();
        boolean assumed =
                namedLonFirst == null && axes.size() != 2 && !text.matches("(?s).*[\\d°'\"″ ][NS](?!\\p{Ll}).*|[NS].*");
        if (assumed && text.startsWith("[") && !projected) {
            throw new UnreadableValue(
                    "could have its latitude or its longitude first; set the option axisOrder to lat-lon or lon-lat");
        }
        if (assumed && !noted) {
            noted = true;
            log.advise(
                    NoteCodes.of("axis-order-assumed", "axisOrder"),
                    "The pairs in " + row.column(PlaceHeadings.GEOMETRY).description() + " were read as "
                            + (projected ? "easting, northing" : "latitude, longitude")
                            + "; the option axisOrder overrides that.");
        }
        boolean lonFirst = namedLonFirst != null
                ? namedLonFirst
                : axes.size() == 2 ? axes.get(0).matches("lon|x") : projected;
        Coordinate position = CoordinatePair.read(text, lonFirst, notation);
        took(row, lonFirst, assumed);
        return Shapes.point(position.x, position.y);
    }

    private void took(Row row, boolean lonFirst, boolean assumed) {
        log.took(row, PlaceHeadings.GEOMETRY, lonFirst ? "lon-lat" : "lat-lon", assumed, ORDER_OPTION);
    }
}
