package dev.bandlot.interference.geometry;

import dev.bandlot.auction.Position;
import dev.bandlot.interference.geometry.AzimuthalPlane.Offset;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;

/** The outline of a {@link Contour} that is a polygon, in the forms that maps and zones use. */
public final class ContourOutline {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    /** Bounds the work for an outline with very long edges or beside a pole, which then strays further than was asked. */
    private static final int MOST_POSITIONS = 4096;

    private ContourOutline() {}

    /**
     * A closed ring on the earth, whose edges are straight in longitude and latitude.
     *
     * @param strayMeters how far it may stray from the true outline; edges are cut into pieces to keep it so close
     */
    public static BufferedPath ring(Contour contour, double strayMeters) {
        AzimuthalPlane plane = contour.plane();
        double latitude =
                Math.toRadians(Math.abs(((Position.Geographic) plane.centre().position()).lat()))
                        + contour.outerMeters() / CartesianPoint.MEAN_RADIUS;
        // A line that is straight on the map has a curvature of at most 1.1 tan(latitude) / R.
        // It strays by its curvature times the square of its length, over 8.
        double bend = 1.1 * StrictMath.tan(Math.min(latitude, Math.PI / 2)) / CartesianPoint.MEAN_RADIUS;
        double longest = Math.sqrt(8 * strayMeters / bend);
        List<Position.Geographic> positions = new ArrayList<>();
        for (int i = 0; i < contour.size(); i++) {
            Offset from = contour.corner(i);
            Offset to = contour.corner((i + 1) % contour.size());
            double east = to.east() - from.east();
            double north = to.north() - from.north();
            int pieces = Math.min(
                    MOST_POSITIONS / contour.size(), (int) Math.ceil(Math.sqrt(east * east + north * north) / longest));
            for (int piece = 0; piece < Math.max(1, pieces); piece++) {
                double share = piece == 0 ? 0 : (double) piece / pieces;
                positions.add(plane.placeOf(from.east() + share * east, from.north() + share * north));
            }
        }
        positions.add(positions.get(0));
        return BufferedPath.ring(positions, 0);
    }

    /** The ground inside it, in a market of x and y. It is valid, so spikes are left out and it may be empty. */
    public static Geometry planar(Contour contour) {
        CartesianPoint centre = contour.plane().centre();
        Coordinate[] ring = new Coordinate[contour.size() + 1];
        for (int i = 0; i < ring.length; i++) {
            Offset corner = contour.corner(i % contour.size());
            ring[i] = new Coordinate(centre.x() + corner.east(), centre.y() + corner.north());
        }
        return GeometryFixer.fix(FACTORY.createPolygon(ring));
    }
}
