package dev.bandlot.formats.geo;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.formats.upload.Numbers;
import dev.bandlot.formats.upload.UnreadableValue;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.util.AssertionFailedException;
import tools.jackson.databind.JsonNode;

/** Reads the geometries in the cells of one table, written as WKT, PostGIS's EWKT or GeoJSON. */
public final class ShapeText {
    private static final Pattern WKT = Pattern.compile(
            "(?i)(?:SRID=(\\d{1,9});\\h*)?(?=(?:(?:MULTI)?(?:POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION)\\h*+(?:ZM?|M)?\\h*+(?:\\([\\s\\h]*+[-−+.\\d(PLM]|EMPTY))");
    private static final Pattern COLLECTION = Pattern.compile("(?i)GEOMETRYCOLLECTION");
    private static final Pattern KEYWORD =
            Pattern.compile("(?:POINT|POLYGON|LINESTRING)\\P{L}{0,3}[ZM]{0,2}\\P{L}?\\(");
    private static final int MOST_COLLECTIONS = 32;

    private final Shapes shapes = new Shapes();

    public static boolean isShape(String cell) {
        return WKT.matcher(cell).lookingAt() || (cell.startsWith("{") && cell.contains("\"coordinates\""));
    }

    /** Also true of WKT that is too damaged to read, and that must not pass for a pair or a footnote. */
    public static boolean mentionsShape(String cell) {
        return isShape(cell) || KEYWORD.matcher(cell).find();
    }

    /** The EPSG code that EWKT starts with, or nothing. */
    public static String systemOf(String cell) {
        Matcher start = WKT.matcher(cell);
        return start.lookingAt() && start.group(1) != null && !start.group(1).equals("0") ? start.group(1) : "";
    }

    public Geometry read(String cell) {
        // Checked first, since a position takes ten times the room of its text.
        if (cell.chars().filter(c -> c == ',').count() > Shapes.MOST_POSITIONS) {
            throw new UnreadableValue("has more than " + Shapes.MOST_POSITIONS + " positions");
        }
        Matcher start = WKT.matcher(cell);
        try {
            return start.lookingAt()
                    ? wkt(Numbers.tidy(cell.substring(start.end())))
                    : GeoJsonShapes.read(json(cell), shapes);
        } catch (ParseException | IllegalArgumentException | AssertionFailedException e) {
            throw unreadable();
        }
    }

    private Geometry wkt(String text) throws ParseException {
        // The library recurses without a limit, and ignores what follows the geometry.
        if (COLLECTION.matcher(text).results().count() > MOST_COLLECTIONS || !endsOnce(text)) {
            throw unreadable();
        }
        WKTReader reader = new WKTReader();
        reader.setFixStructure(true);
        return Shapes.all(Shapes.parts(reader.read(text))
                .filter(part -> !part.isEmpty())
                .map(this::flat)
                .toList());
    }

    private Geometry flat(Geometry part) {
        Function<Geometry, List<Coordinate>> run = line -> Arrays.stream(line.getCoordinates())
                .map(position -> shapes.position(position.x, position.y))
                .toList();
        if (part instanceof Polygon polygon) {
            return Shapes.polygon(Shapes.rings(polygon).map(run).toList());
        }
        return part instanceof Point ? Shapes.point(run.apply(part)) : Shapes.line(run.apply(part));
    }

    private static boolean endsOnce(String text) {
        int depth = 0;
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == '(') {
                depth++;
            } else if (text.charAt(i) == ')' && --depth == 0) {
                return i == text.length() - 1;
            }
        }
        return depth == 0;
    }

    private static JsonNode json(String cell) {
        try {
            return StrictJson.read(cell, JsonNode.class);
        } catch (InvalidInputException e) {
            throw unreadable();
        }
    }

    private static UnreadableValue unreadable() {
        return new UnreadableValue(
                "must be one whole geometry, such as POINT (2.35 48.85); a spreadsheet may have cut it short");
    }
}
