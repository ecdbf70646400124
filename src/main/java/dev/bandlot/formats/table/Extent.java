package dev.bandlot.formats.table;

import dev.bandlot.formats.upload.Understanding;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** The bounding box of the positions read so far. */
public final class Extent {
    /** Stands for the coordinate system of x and y that are in none. */
    public static final String PLANE = "plane";

    private final Envelope plain = new Envelope();
    private final Envelope western = new Envelope();
    private final Envelope eastern = new Envelope();

    void add(double x, double y) {
        plain.expandToInclude(x, y);
        double lon = Math.IEEEremainder(x, 360);
        (lon < 0 ? western : eastern).expandToInclude(lon, y);
    }

    /** On the earth it crosses the antimeridian where that makes it narrower. */
    Understanding.@Nullable BoundingBox box(boolean onEarth) {
        if (plain.isNull()) {
            return null;
        }
        Envelope box = new Envelope(onEarth ? western : plain);
        if (onEarth) {
            box.expandToInclude(eastern);
            double across = western.getMaxX() + 360 - eastern.getMinX();
            if (!western.isNull() && !eastern.isNull() && across > 0 && across < box.getWidth()) {
                return new Understanding.BoundingBox(
                        eastern.getMinX(), box.getMinY(), western.getMaxX(), box.getMaxY());
            }
        }
        return new Understanding.BoundingBox(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
    }
}
