package dev.bandlot.propagation;

import dev.bandlot.auction.Position;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicLine;
import net.sf.geographiclib.GeodesicMask;
import org.locationtech.jts.geom.Envelope;

/**
 * Points along one bearing from a transmitter, on WGS84. Longitudes run on past ±180°. The geodesic is solved every 2 km,
 * and points between are interpolated, which misplaces them by less than half a metre up to 80° of latitude.
 */
final class GeodesicPath {
    private static final double LEG_METERS = 2000;
    private static final int PLACE = GeodesicMask.LATITUDE | GeodesicMask.LONGITUDE | GeodesicMask.LONG_UNROLL;
    private static final double LEAST_METERS_PER_DEGREE = 110_500;

    private final double[] lats;
    private final double[] lons;

    /** @param meters each point's distance from the start, rising from 0 */
    GeodesicPath(Position.Geographic start, double bearingDegrees, double[] meters) {
        lats = new double[meters.length];
        lons = new double[meters.length];
        GeodesicLine line =
                Geodesic.WGS84.Line(start.lat(), start.lon(), bearingDegrees, PLACE | GeodesicMask.DISTANCE_IN);
        int leg = 0;
        GeodesicData from = line.Position(0, PLACE);
        GeodesicData to = line.Position(LEG_METERS, PLACE);
        for (int i = 0; i < meters.length; i++) {
            while (meters[i] > (leg + 1) * LEG_METERS) {
                leg++;
                from = to;
                to = line.Position((leg + 1) * LEG_METERS, PLACE);
            }
            double share = meters[i] / LEG_METERS - leg;
            lats[i] = from.lat2 + share * (to.lat2 - from.lat2);
            lons[i] = from.lon2 + share * (to.lon2 - from.lon2);
        }
    }

    /** A box of longitudes and latitudes that holds every point within this distance. */
    static Envelope boxAround(Position.Geographic centre, double meters) {
        double north = meters / LEAST_METERS_PER_DEGREE;
        double poleward = Math.min(90, Math.abs(centre.lat()) + north);
        double east = Math.min(180, north / Math.cos(Math.toRadians(poleward)));
        return new Envelope(centre.lon() - east, centre.lon() + east, centre.lat() - north, centre.lat() + north);
    }

    int size() {
        return lats.length;
    }

    double lat(int point) {
        return lats[point];
    }

    double lon(int point) {
        return lons[point];
    }

    /** The box of longitudes and latitudes that holds the points from one up to, but not including, another. */
    Envelope box(int from, int to) {
        Envelope box = new Envelope();
        for (int i = from; i < to; i++) {
            box.expandToInclude(lons[i], lats[i]);
        }
        return box;
    }
}
