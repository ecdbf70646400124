package dev.bandlot.interference.geometry;

import dev.bandlot.auction.Position;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/**
 * Bounding boxes in degrees, split at the antimeridian so that JTS's planar indexes can hold them. A box may be larger
 * than needed, but never smaller.
 */
public final class BoundingBoxes {
    private static final double LEAST_METERS_PER_DEGREE = 110_500;

    /** Exceeds the fixed part of the distance at which {@link StripIntersection} may count a near miss as a contact. */
    private static final double MARGIN_METERS = 0.02;

    private BoundingBoxes() {}

    public static Envelope at(Position.Geographic place) {
        double lon = place.lon() - 360 * Math.rint(place.lon() / 360);
        return new Envelope(lon, lon, place.lat(), place.lat());
    }

    /** One or two boxes between -180° and 180° that hold all within this many metres of the extent. */
    public static List<Envelope> onTheMap(Envelope extent, double meters) {
        double latitudes = (meters + MARGIN_METERS) / LEAST_METERS_PER_DEGREE;
        double south = Math.max(-90, extent.getMinY() - latitudes);
        double north = Math.min(90, extent.getMaxY() + latitudes);
        double longitudes = latitudes / StrictMath.cos(Math.toRadians(Math.max(-south, north)));
        double west = extent.getMinX() - longitudes;
        double east = extent.getMaxX() + longitudes;
        if (east - west >= 360) {
            return List.of(new Envelope(-180, 180, south, north));
        }
        double turned = 360 * Math.floor((west + 180) / 360);
        return east - turned <= 180
                ? List.of(new Envelope(west - turned, east - turned, south, north))
                : List.of(
                        new Envelope(west - turned, 180, south, north),
                        new Envelope(-180, east - turned - 360, south, north));
    }

    /**
     * Merges boxes that lie close together, and leaves distant ones apart. A group becomes one box if that has at most
     * twice the group's total area; otherwise it is halved along its longer side.
     */
    public static List<Envelope> merged(List<Envelope> boxes) {
        if (boxes.size() == 1) {
            return boxes;
        }
        Envelope all = new Envelope();
        boxes.forEach(all::expandToInclude);
        if (all.getArea() <= 2 * boxes.stream().mapToDouble(Envelope::getArea).sum()) {
            return List.of(all);
        }
        List<Envelope> sorted = new ArrayList<>(boxes);
        sorted.sort(
                Comparator.comparingDouble(all.getWidth() > all.getHeight() ? Envelope::getMinX : Envelope::getMinY));
        List<Envelope> merged = new ArrayList<>(merged(sorted.subList(0, sorted.size() / 2)));
        merged.addAll(merged(sorted.subList(sorted.size() / 2, sorted.size())));
        return merged;
    }
}
