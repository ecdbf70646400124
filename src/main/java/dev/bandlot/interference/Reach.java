package dev.bandlot.interference;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.geometry.BoundingBoxes;
import dev.bandlot.interference.geometry.BufferedPath;
import dev.bandlot.interference.geometry.BufferedShape;
import dev.bandlot.interference.geometry.PointInPolygonIndex;
import dev.bandlot.interference.geometry.PolygonValidity;
import dev.bandlot.interference.geometry.SmallestEnclosingCircle;
import dev.bandlot.interference.geometry.StripIntersection;
import dev.bandlot.interference.geometry.StripTree;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * The area on WGS84 that a site or a zone covers: points, lines and polygons, each buffered (widened on every side) by
 * a geodesic distance. Edges are straight in longitude and latitude, as in GeoJSON, and take the short way across the
 * antimeridian. Every platform gives the same answers, and a reach is thread-safe.
 */
public final class Reach {
    private static final double MOST_DEGREES_WOUND = 5 * 360;

    /** With up to this many paths for each box, testing them one by one is cheaper than building an index. */
    private static final int FEW_PATHS = 16;

    private final BufferedShape shape;
    private final List<BufferedPath> paths;
    private final List<Envelope> boxes;

    // Each is made on first use: most reaches are ruled out by their boxes alone.
    private volatile @Nullable StripTree outline;
    private volatile @Nullable PointInPolygonIndex interior;
    private volatile @Nullable STRtree starts;

    Reach(BufferedShape shape) {
        this.shape = shape;
        this.paths = shape.paths();
        List<Envelope> each = new ArrayList<>();
        for (int i = 0; i < paths.size(); i++) {
            Envelope extent = paths.get(i).extent(i >= shape.open().size());
            if (extent.getWidth() > MOST_DEGREES_WOUND) {
                throw new InvalidInputException("", "a line winds round the earth more than twice");
            }
            each.addAll(BoundingBoxes.onTheMap(extent, paths.get(i).range()));
        }
        this.boxes = each.isEmpty() ? List.of() : BoundingBoxes.merged(each);
    }

    /** As {@link #of(Site, double)}, with the ranges as the site gives them. */
    public static Reach of(Site site) {
        return of(site, 1);
    }

    /**
     * A valid site's disk, its widened area, its interference contours, or a link's path with the disks at its ends. A
     * missing range or contour counts as 0.
     *
     * @param rangeFactor scales every range and leaves the shape as it is, so 0 gives the bare shape
     */
    public static Reach of(Site site, double rangeFactor) {
        return new Reach(BufferedShape.of(site, rangeFactor));
    }

    /**
     * Any geometry in degrees, with the longitude as x, widened on every side.
     *
     * @throws InvalidInputException if a line of it winds round the earth again and again
     */
    public static Reach of(Geometry geometry, double widenedByMeters) {
        return new Reach(BufferedShape.of(geometry, widenedByMeters));
    }

    /**
     * Whether it has a latitude and longitude: false for a site with no position, or with {@code x} and {@code y}. Such
     * a reach meets nothing.
     */
    public boolean isOnEarth() {
        return !paths.isEmpty();
    }

    /**
     * Whether the two touch or overlap. Where an edge is involved, a miss by less than a centimetre plus a millionth of
     * the ranges may count as touching.
     */
    public boolean meets(Reach other) {
        return isOnEarth()
                && other.isOnEarth()
                && (StripIntersection.between(outline(), other.outline())
                        || enclosesPartOf(other)
                        || other.enclosesPartOf(this));
    }

    /**
     * The least geodesic distance between the two, to a centimetre plus a millionth, and 0 if they {@link #meets meet}.
     * It is infinite unless both are {@link #isOnEarth() on the earth}.
     */
    public double metersTo(Reach other) {
        if (!isOnEarth() || !other.isOnEarth()) {
            return Double.POSITIVE_INFINITY;
        } else if (meets(other)) {
            return 0;
        }
        // The search's precision is relative to its starting bound, so run it again from the
        // tighter bound that the first run finds.
        double meters = outline().start.exactDistanceTo(other.outline().start);
        return StripIntersection.gap(
                outline(), other.outline(), StripIntersection.gap(outline(), other.outline(), meters));
    }

    /**
     * The radius of the smallest circle that holds all of it, which for one mast is its range. The result is within a
     * centimetre plus a millionth for up to 5,000 km; beyond that it is that of a circle that holds it all.
     *
     * @throws IllegalStateException unless it {@link #isOnEarth()}
     */
    public double radiusMeters() {
        if (!isOnEarth()) {
            throw new IllegalStateException("A site with no place on the earth has no reach to measure");
        }
        return SmallestEnclosingCircle.radiusOf(paths, outline(), this::encloses);
    }

    /**
     * Its points, lines and polygons before they are widened, with no jumps in longitude, so they may extend past
     * ±180°.
     */
    public List<Geometry> flatParts() {
        return shape.flatParts();
    }

    /** Whether over a hundredth of one of its polygons is a hole that lies outside its outer ring, or in another hole. */
    public boolean hasDoubtfulHole() {
        return PolygonValidity.hasDoubtfulHole(shape);
    }

    List<BufferedPath> paths() {
        return paths;
    }

    /** Bounding boxes in degrees, between -180° and 180°, that together cover the reach. Callers must not change them. */
    public List<Envelope> boxes() {
        return boxes;
    }

    StripTree outline() {
        StripTree known = outline;
        if (known == null) {
            known = StripTree.around(paths);
            outline = known;
        }
        return known;
    }

    /** Whether the place lies inside one of its polygons, before they are widened. */
    boolean encloses(Position.Geographic place) {
        PointInPolygonIndex known = interior;
        if (known == null) {
            known = new PointInPolygonIndex(shape.polygons());
            interior = known;
        }
        return known.holds(place);
    }

    /**
     * Whether some path of the other lies inside one of this reach's polygons. It is called only if no edges meet, so
     * each path is wholly inside or outside, and testing its first position is enough.
     */
    private boolean enclosesPartOf(Reach other) {
        if (shape.polygons().isEmpty()) {
            return false;
        }
        if (other.paths.size() <= FEW_PATHS * boxes.size()) {
            return enclosesAny(other.paths);
        }
        return boxes.stream().anyMatch(box -> enclosesAny(other.starts().query(box)));
    }

    private boolean enclosesAny(List<?> others) {
        for (Object path : others) {
            if (encloses(((BufferedPath) path).first())) {
                return true;
            }
        }
        return false;
    }

    private STRtree starts() {
        STRtree known = starts;
        if (known == null) {
            known = new STRtree();
            for (BufferedPath path : paths) {
                known.insert(BoundingBoxes.at(path.first()), path);
            }
            known.build();
            starts = known;
        }
        return known;
    }
}
