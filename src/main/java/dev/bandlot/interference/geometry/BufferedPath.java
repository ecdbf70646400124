package dev.bandlot.interference.geometry;

import dev.bandlot.auction.Position;
import java.util.ArrayList;
import java.util.List;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicLine;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * A point, a line or a ring with a buffer: the distance in metres, {@code range}, by which it is widened on every side.
 * Its edges are straight in longitude and latitude.
 *
 * @param positions without jumps in longitude, so they may run on past ±180°
 */
public record BufferedPath(List<Position.Geographic> positions, double range) {
    static final double PATH_ERROR_METERS = 0.05;

    /**
     * Longer pieces of a geodesic are always split: an S-shaped one could pass the test at its midpoint and still stray
     * elsewhere.
     */
    private static final double LONGEST_PIECE_METERS = 10_000;

    static BufferedPath point(Position.Geographic position, double range) {
        return new BufferedPath(List.of(position), range);
    }

    /** A line whose edges take the short way across the antimeridian. */
    static BufferedPath line(List<Position.Geographic> positions, double range) {
        return new BufferedPath(unwrapped(positions, true), range);
    }

    /** A ring, with edges as in {@link #line}. One that goes round a pole ends 360° of longitude from its start. */
    static BufferedPath ring(List<Position.Geographic> positions, double range) {
        BufferedPath drawn = line(positions, range);
        return drawn.turnedDegrees() == 0 ? drawn : new BufferedPath(unwrapped(positions, false), range);
    }

    /** The geodesic between two places, which is where a link's signal runs. */
    static BufferedPath path(Position.Geographic from, Position.Geographic to) {
        GeodesicLine geodesic = Geodesic.WGS84.InverseLine(from.lat(), from.lon(), to.lat(), to.lon());
        List<Position.Geographic> positions = new ArrayList<>(List.of(from));
        follow(geodesic, 0, geodesic.Distance(), to, positions);
        return new BufferedPath(unwrapped(positions, false), 0);
    }

    public Position.Geographic first() {
        return positions.get(0);
    }

    /**
     * The bounding box in degrees, with the longitude as x, without the buffer. If {@code filled}, that of a ring round
     * a pole includes the pole.
     */
    public Envelope extent(boolean filled) {
        Envelope extent = new Envelope();
        for (int i = 0; i < positions.size(); i++) {
            Position.Geographic position = positions.get(i);
            extent.expandToInclude(position.lon(), position.lat());
        }
        if (filled && turnedDegrees() != 0) {
            extent.expandToInclude(first().lon(), nearerPole());
        }
        return extent;
    }

    /** A ring as a closed one on the flat map: if it goes round a pole, it is closed along that edge of the map. */
    public Coordinate[] flatRing() {
        double turned = turnedDegrees();
        if (turned == 0) {
            Coordinate[] ring =
                    positions.stream().map(position -> flat(position, 0)).toArray(Coordinate[]::new);
            ring[ring.length - 1] = ring[0];
            return ring;
        }
        // The meridian from the position nearest to the pole crosses no edge on its way there.
        double pole = nearerPole();
        int corners = positions.size() - 1;
        int nearest = 0;
        for (int i = 1; i < corners; i++) {
            nearest = positions.get(i).lat() * pole > positions.get(nearest).lat() * pole ? i : nearest;
        }
        List<Coordinate> ring = new ArrayList<>();
        for (int i = nearest; i <= nearest + corners; i++) {
            ring.add(flat(positions.get(i % corners), i < corners ? 0 : turned));
        }
        Coordinate start = ring.get(0);
        ring.addAll(List.of(new Coordinate(start.x + turned, pole), new Coordinate(start.x, pole), start));
        return ring.toArray(Coordinate[]::new);
    }

    /** How far east of its start a ring ends: 0, or a whole turn either way if it goes round a pole. */
    public double turnedDegrees() {
        return 360 * Math.rint((positions.get(positions.size() - 1).lon() - first().lon()) / 360);
    }

    static Position.Geographic between(Position.Geographic from, Position.Geographic to, double share) {
        return new Position.Geographic(
                Math.max(-90, Math.min(90, from.lat() + share * (to.lat() - from.lat()))),
                from.lon() + share * (to.lon() - from.lon()));
    }

    private double nearerPole() {
        double latitudes = 0;
        for (int i = 1; i < positions.size(); i++) {
            latitudes += (positions.get(i - 1).lat() + positions.get(i).lat()) * step(positions, i);
        }
        return latitudes * turnedDegrees() >= 0 ? 90 : -90;
    }

    private static Coordinate flat(Position.Geographic position, double east) {
        return new Coordinate(position.lon() + east, position.lat());
    }

    /** Adds the positions after the last one, up to {@code end}, halving until each edge keeps to the geodesic. */
    private static void follow(
            GeodesicLine geodesic, double from, double to, Position.Geographic end, List<Position.Geographic> found) {
        Position.Geographic start = found.get(found.size() - 1);
        GeodesicData half = geodesic.Position((from + to) / 2);
        Position.Geographic middle = new Position.Geographic(half.lat2, half.lon2);
        Position.Geographic drawn =
                between(start, unwrapped(List.of(start, end), false).get(1), 0.5);
        if (to - from > LONGEST_PIECE_METERS
                || CartesianPoint.of(middle).chordTo(CartesianPoint.of(drawn)) > PATH_ERROR_METERS) {
            follow(geodesic, from, (from + to) / 2, middle, found);
            follow(geodesic, (from + to) / 2, to, end, found);
        } else {
            found.add(end);
        }
    }

    /**
     * The positions with longitudes shifted by multiples of 360° to remove jumps at the antimeridian. It returns the
     * same list if there is no jump, which saves a copy of most shapes.
     */
    private static List<Position.Geographic> unwrapped(List<Position.Geographic> positions, boolean keepsMapEdges) {
        int firstJump = 1;
        while (firstJump < positions.size() && Math.abs(step(positions, firstJump)) <= 180) {
            firstJump++;
        }
        if (firstJump == positions.size()) {
            return positions;
        }
        List<Position.Geographic> result = new ArrayList<>(positions.subList(0, firstJump));
        double turns = 0;
        for (int i = firstJump; i < positions.size(); i++) {
            if (!keepsMapEdges || !spansTheMap(positions, i)) {
                turns -= Math.rint(step(positions, i) / 360);
            }
            result.add(new Position.Geographic(
                    positions.get(i).lat(), positions.get(i).lon() + 360 * turns));
        }
        return result;
    }

    /**
     * Whether the edge that ends at this index is meant to go the long way: it runs along a pole, or spans 360° as in a
     * band round the earth. A step of 360° against the direction of both neighbouring edges is not one; it only writes
     * the same point as both 180° and -180°.
     */
    private static boolean spansTheMap(List<Position.Geographic> positions, int end) {
        double step = step(positions, end);
        if (Math.abs(positions.get(end - 1).lat() + positions.get(end).lat()) == 180) {
            return true;
        }
        int last = positions.size() - 1;
        double before = step(positions, end == 1 ? last : end - 1);
        double after = step(positions, end == last ? 1 : end + 1);
        return Math.abs(step) == 360 && !(before * step < 0 && after * step < 0 && Math.abs(before) <= 180);
    }

    private static double step(List<Position.Geographic> positions, int end) {
        return positions.get(end).lon() - positions.get(end - 1).lon();
    }
}
