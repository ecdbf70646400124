package dev.bandlot.formats.sites;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.geo.Rings;
import dev.bandlot.formats.geo.Shapes;
import dev.bandlot.formats.places.PlaceRole;
import dev.bandlot.formats.places.Places;
import dev.bandlot.formats.table.ReadingLog;
import dev.bandlot.formats.table.Row;
import dev.bandlot.formats.upload.NoteCodes;
import dev.bandlot.formats.upload.Notes;
import dev.bandlot.formats.upload.Options;
import dev.bandlot.formats.upload.UnreadableValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.MultiPoint;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/**
 * Turns a row's geometry into a site's place: a point is a transmitter, a line of two points a link, and polygons or
 * several points an area.
 */
final class SiteShapes {
    private final Map<PlaceRole, Places> places = new EnumMap<>(PlaceRole.class);
    private final List<String> strayRings = new ArrayList<>();
    private final boolean fillsLines;

    /** All of it is null for a row that has no place. */
    record Place(
            @Nullable Position position,
            @Nullable Position sender,
            @Nullable Position receiver,
            @Nullable Area area) {
        static final Place NONE = new Place(null, null, null, null);

        /** A site here, with no id yet. */
        Site site() {
            return new Site(
                    "", position, null, sender, receiver, null, null, null, null, null, null, null, area, null, null);
        }
    }

    /** @param shapesFirst whether a latitude and a longitude beside a shape are only its label, as they are with no range */
    SiteShapes(Options options, ReadingLog log, boolean shapesFirst, Problems problems) {
        fillsLines = options.fillsClosedLines();

        for (PlaceRole role : PlaceRole.values()) {
            Places found = Places.find(role, shapesFirst, options, log, problems);
            if (found != null) {
                places.put(role, found);
            }
        }
        if (places.keySet().equals(Set.of(PlaceRole.SENDER))) {
            // With no receiver, "Tx latitude" is where the site stands.
            places.put(PlaceRole.POSITION, Objects.requireNonNull(places.remove(PlaceRole.SENDER)));
        }
        if (places.values().stream().anyMatch(Places::isPlanar)) {
            log.advise(
                    NoteCodes.of("read-as-plane", "crs"),
                    "Positions were read as x and y on a plane, in metres unless their titles give a unit."
                            + " If they are a map's grid, name it with the option crs, as in crs=EPSG:3857, or distances and zones will be wrong.");
        }
    }

    /** The field to name in a fault about that position's x or y; null if the file has no such position. */
    @Nullable
    String field(PlaceRole role, boolean x) {
        Places found = places.get(role);
        return found == null ? null : found.field(x);
    }

    Place read(Row row, Problems problems) {
        Position sender = end(PlaceRole.SENDER, row, problems);
        Position receiver = end(PlaceRole.RECEIVER, row, problems);
        Places own = places.get(PlaceRole.POSITION);
        Geometry read = own == null ? null : own.read(row, problems);
        if (own == null || read == null) {
            return new Place(null, sender, receiver, null);
        }
        Geometry shape = fillsLines ? Shapes.filled(read) : read;
        if (shape instanceof Point) {
            return new Place(position(own, shape, row, problems), sender, receiver, null);
        }
        if (shape instanceof LineString line && line.getNumPoints() == 2) {
            return new Place(
                    null,
                    position(own, line.getStartPoint(), row, problems),
                    position(own, line.getEndPoint(), row, problems),
                    null);
        }
        Geometry ground = own.convert(shape, row, problems);
        if (ground != null && Rings.withExclavesApart(ground).getNumGeometries() > ground.getNumGeometries()) {
            strayRings.add(row.place());
        }
        return new Place(
                null,
                sender,
                receiver,
                ground == null
                        ? null
                        : UnreadableValue.reported(row.at(own.field(true), problems), () -> area(ground)));
    }

    /** A large ring outside its polygon is refused, and a small one passes for a flaw of the map. */
    void noteDoubts(ReadingLog log) {
        Notes.listing(
                log.notes(),
                "A ring that lies outside its polygon covers no ground; list separate pieces as a MultiPolygon",
                strayRings);
    }

    private @Nullable Position end(PlaceRole role, Row row, Problems problems) {
        Places found = places.get(role);
        Geometry point = found == null ? null : found.read(row, problems);
        return found == null || point == null ? null : position(found, point, row, problems);
    }

    private static @Nullable Position position(Places from, Geometry point, Row row, Problems problems) {
        Geometry converted = from.convert(point, row, problems);
        if (converted == null) {
            return null;
        }
        Coordinate at = converted.getCoordinate();
        return from.isPlanar() ? new Position.Planar(at.x, at.y) : new Position.Geographic(at.y, at.x);
    }

    private static Area area(Geometry shape) {
        if (shape instanceof MultiPoint) {
            return new Area.MultiPoint(positions(shape));
        }
        List<Polygon> polygons = Shapes.parts(shape)
                .filter(Polygon.class::isInstance)
                .map(Polygon.class::cast)
                .toList();
        // KML gives a polygon a point for its label.
        long labels = Shapes.parts(shape)
                .filter(Point.class::isInstance)
                .limit(1)
                .filter(point -> polygons.stream().anyMatch(polygon -> polygon.intersects(point)))
                .count();
        if (polygons.size() + labels < shape.getNumGeometries()) {
            throw new UnreadableValue(
                    "must be points, or polygons, or for a link one line from the sender straight to the receiver"
                            + (Shapes.parts(shape).anyMatch(Shapes::isLoop)
                                    ? "; the option closedLines=fill makes a closed line a polygon"
                                    : ""));
        }
        List<Area.Polygon> pieces = polygons.stream()
                .map(polygon -> new Area.Polygon(
                        Shapes.rings(polygon).map(SiteShapes::positions).toList()))
                .toList();
        return pieces.size() == 1 ? pieces.get(0) : new Area.MultiPolygon(pieces);
    }

    private static List<Position.Geographic> positions(Geometry shape) {
        return Arrays.stream(shape.getCoordinates())
                .map(at -> new Position.Geographic(at.y, at.x))
                .toList();
    }
}
