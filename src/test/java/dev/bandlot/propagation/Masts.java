package dev.bandlot.propagation;

import dev.bandlot.auction.Position;
import dev.bandlot.auction.Transmitter;
import java.util.function.DoubleBinaryOperator;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;

/** Transmitters and ground for tests. */
public final class Masts {
    public static final Propagation CBRS = Propagation.at(3625);

    private Masts() {}

    public static Transmitter mast(Position place, double heightMeters, double eirpDbm) {
        return new Transmitter(null, place, null, null, heightMeters, eirpDbm, null, null, null);
    }

    public static Transmitter sector(Position place, double heightMeters, double azimuth, double beamwidth) {
        return new Transmitter(null, place, null, null, heightMeters, 47.0, null, azimuth, beamwidth);
    }

    public static Position.Geographic moved(Position.Geographic from, double bearing, double meters) {
        GeodesicData to = Geodesic.WGS84.Direct(from.lat(), from.lon(), bearing, meters);
        return new Position.Geographic(to.lat2, to.lon2);
    }

    /** A square grid with 200 posts to a degree, and heights by latitude and longitude. */
    static ElevationGrid grid(double south, double west, double degrees, DoubleBinaryOperator heights) {
        double step = 0.005;
        int posts = (int) Math.round(degrees / step) + 1;
        return ElevationGrid.of(
                new GridExtent(south + degrees, west, step, step, posts, posts),
                (row, column) -> heights.applyAsDouble(south + degrees - row * step, west + column * step));
    }
}
