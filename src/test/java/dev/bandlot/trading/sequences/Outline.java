package dev.bandlot.trading.sequences;

import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.function.Function;

/** Contours as shapes on the flat, drawn a little small so that the earth's curve cannot make two of them meet. */
final class Outline {

    private static final int CORNERS_OF_A_CIRCLE = 72;
    private static final double SHRUNK = 0.999;

    private Outline() {}

    static Area service(Site site) {
        return of(site, Transmitter::serviceMeters);
    }

    static Area interference(Site site) {
        return of(site, Transmitter::interferenceMeters);
    }

    static Area of(Spot centre, List<Double> radii) {
        int corners = radii.size() == 1 ? CORNERS_OF_A_CIRCLE : radii.size();
        Path2D.Double ring = new Path2D.Double();
        ring.moveTo(centre.x(), centre.y() + SHRUNK * radii.get(0));
        for (int i = 1; i < corners; i++) {
            double radius = SHRUNK * radii.get(i % radii.size());
            double bearing = 2 * Math.PI * i / corners;
            ring.lineTo(centre.x() + radius * Math.sin(bearing), centre.y() + radius * Math.cos(bearing));
        }
        ring.closePath();
        return new Area(ring);
    }

    static boolean meet(Area one, Area other) {
        Area common = new Area(one);
        common.intersect(other);
        return !common.isEmpty();
    }

    private static Area of(Site site, Function<Transmitter, List<Double>> contour) {
        Area all = new Area();
        site.transmitters().forEach(each -> all.add(of(Spot.of(each.position()), contour.apply(each))));
        return all;
    }
}
