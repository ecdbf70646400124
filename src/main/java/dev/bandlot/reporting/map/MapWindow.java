package dev.bandlot.reporting.map;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.interference.Reach;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** The part of a map that is asked for: a GeoJSON bounding box, whose west lies beyond its east across the antimeridian. */
record MapWindow(double west, double south, double east, double north) {
    private static final double ENDLESS = Double.POSITIVE_INFINITY;

    /** @param bbox four numbers with commas between, or null for the whole map */
    static MapWindow parse(@Nullable String bbox) {
        if (bbox == null) {
            return new MapWindow(-ENDLESS, -ENDLESS, ENDLESS, ENDLESS);
        }
        try {
            double[] sides = Arrays.stream(bbox.split(",", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            if (sides.length == 4 && Arrays.stream(sides).allMatch(Double::isFinite) && sides[1] <= sides[3]) {
                return new MapWindow(sides[0], sides[1], sides[2], sides[3]);
            }
            throw malformed();
        } catch (NumberFormatException e) {
            throw malformed();
        }
    }

    /** True for every transmitter with a contour in the window, and for some whose contours only come near. */
    boolean mayShow(Transmitter transmitter) {
        double meters = transmitter.longestMeters();
        if (transmitter.position() instanceof Position.Planar place) {
            return new Envelope(west, east, south, north)
                    .intersects(new Envelope(
                            place.x() - meters, place.x() + meters, place.y() - meters, place.y() + meters));
        }
        List<Envelope> boxes =
                Reach.of(Site.transmitter("", transmitter.position(), meters)).boxes();
        return boxes.stream().anyMatch(box -> box.getMaxY() >= south && box.getMinY() <= north && spansSomeOf(box));
    }

    /** A map that is panned round the earth gives longitudes past ±180°, so they are compared by whole turns. */
    private boolean spansSomeOf(Envelope box) {
        double width = east >= west ? east - west : east - west + 360;
        double start = ((box.getMinX() - west) % 360 + 360) % 360;
        return width >= 360 || start <= width || start + box.getWidth() >= 360;
    }

    private static InvalidInputException malformed() {
        return new InvalidInputException(
                "bbox", "must be four numbers, west,south,east,north, such as -3.4,55.8,-3.0,56.0");
    }
}
