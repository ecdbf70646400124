package dev.bandlot.interference;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.interference.geometry.BoundingBoxes;
import dev.bandlot.interference.geometry.BufferedPath;
import dev.bandlot.interference.geometry.BufferedShape;
import dev.bandlot.interference.geometry.PolygonValidity;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.util.LinearComponentExtracter;

/**
 * An area that sites must stay inside. Polygons that touch or overlap count as one, across the antimeridian too.
 * Building a region costs far more than querying it, so reuse it. It is thread-safe.
 */
public final class Region {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    /**
     * A buffer of about 10 cm, so that a site drawn along the border lies inside, and rounding leaves no gap between
     * adjoining polygons.
     */
    private static final double MARGIN_DEGREES = 1e-6;

    private final IndexedPointInAreaLocator inside;
    private final Reach border;

    private Region(Geometry flat) {
        this.inside = new IndexedPointInAreaLocator(flat);
        List<BufferedPath> lines = new ArrayList<>();
        for (Object ring : LinearComponentExtracter.getLines(flat)) {
            addBorder(((LineString) ring).getCoordinates(), lines);
        }
        this.border = new Reach(new BufferedShape(lines, List.of()));
    }

    /** Reports a problem unless the area is a valid Polygon or MultiPolygon, by the same rules as a site's area. */
    public static void check(Area area, Problems problems) {
        int before = problems.count();
        if (!(area instanceof Area.Polygon || area instanceof Area.MultiPolygon)) {
            problems.add("type", "must be Polygon or MultiPolygon");
        } else {
            area.check(problems);
        }
        if (problems.count() == before) {
            PolygonValidity.check(area, problems);
        }
    }

    /**
     * The region covered by an area's polygons.
     *
     * @throws dev.bandlot.auction.InvalidInputException with what {@link #check} reports
     */
    public static Region of(Area area) {
        Problems problems = new Problems();
        check(area, problems);
        problems.throwIfAny();
        List<Geometry> pieces = new ArrayList<>();
        for (List<BufferedPath> rings : BufferedShape.of(area).polygons()) {
            pieces.addAll(FlatMap.onEachTurn(FlatMap.filled(rings), new Envelope(-181, 181, -90, 90)));
        }
        return new Region(FACTORY.buildGeometry(pieces).buffer(MARGIN_DEGREES, 1));
    }

    /** Whether all of the reach lies inside, give or take a decimetre. One that is not on the earth does not. */
    public boolean holds(Reach reach) {
        return reach.isOnEarth()
                && reach.paths().stream()
                        .allMatch(path ->
                                inside.locate(BoundingBoxes.at(path.first()).centre()) != Location.EXTERIOR)
                && !reach.meets(border);
    }

    /** Whether the transmitter and both its contours lie inside. Only near the border are their outlines laid out. */
    public boolean holds(Transmitter transmitter) {
        // A reach is made of the interference contour, so the two are swapped to test the other.
        return holds(Reach.of(Site.transmitter("", transmitter.position(), transmitter.longestMeters())))
                || Stream.of(
                                transmitter,
                                transmitter.withContours(
                                        /* service= */ transmitter.interferenceMeters(),
                                        /* interference= */ transmitter.serviceMeters()))
                        .allMatch(each -> holds(Reach.of(Site.of("", List.of(each)))));
    }

    /**
     * Adds the ring's edges between ±180° to the border. Edges beyond that repeat others, and edges along a pole have
     * nothing outside them.
     */
    private static void addBorder(Coordinate[] ring, List<BufferedPath> lines) {
        List<Position.Geographic> run = new ArrayList<>();
        for (int i = 1; i < ring.length; i++) {
            Coordinate from = ring[i - 1];
            Coordinate to = ring[i];
            boolean onTheMap = Math.max(from.x, to.x) >= -180
                    && Math.min(from.x, to.x) <= 180
                    && Math.max(from.y, to.y) > -90
                    && Math.min(from.y, to.y) < 90;
            if (onTheMap) {
                Position.Geographic start = clipped(from, to);
                if (run.isEmpty() || !run.get(run.size() - 1).equals(start)) {
                    run = new ArrayList<>(List.of(start));
                    lines.add(new BufferedPath(run, 0));
                }
                run.add(clipped(to, from));
            }
        }
    }

    /** An edge's end, or where the edge leaves the map on the way to it. */
    private static Position.Geographic clipped(Coordinate end, Coordinate other) {
        double lon = Math.max(-180, Math.min(180, end.x));
        double lat = lon == end.x ? end.y : end.y + (other.y - end.y) * (lon - end.x) / (other.x - end.x);
        return new Position.Geographic(Math.max(-90, Math.min(90, lat)), lon);
    }
}
