package dev.bandlot.interference;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.geometry.BufferedPath;
import dev.bandlot.interference.geometry.BufferedShape;
import dev.bandlot.interference.geometry.CartesianPoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** The disk model's conflicts and ordering for sites that have an area. */
final class AreaConflicts {
    /**
     * About how many positions of a path are sampled to estimate its width. The estimate only orders the sites, so it
     * need not be exact.
     */
    private static final int SAMPLES = 32;

    private record Sample(CartesianPoint point, double range) {
        double spanTo(Sample other) {
            return range + point.chordTo(other.point) + other.range;
        }
    }

    private AreaConflicts() {}

    /** Reports, once each, the pairs that meet and of which at least one has an area. */
    static void forEachConflict(Layout layout, double rangeFactor, SitePairs pairs) {
        @Nullable Reach[] waiting = new Reach[layout.size()];
        Arrays.setAll(waiting, site -> Reach.of(layout.site(site), rangeFactor));
        ReachIndex index =
                new ReachIndex(Stream.of(waiting).map(Objects::requireNonNull).toList());
        // Sweep from south to north and release each reach after its turn, so that only those near
        // the sweep line keep their strip trees in memory.
        for (int site : southToNorth(layout)) {
            Reach reach = Objects.requireNonNull(waiting[site]);
            waiting[site] = null;
            for (int other : index.near(reach)) {
                Reach near = waiting[other];
                if (near != null && reach.meets(near)) {
                    pairs.accept(site, other);
                }
            }
        }
    }

    private static List<Integer> southToNorth(Layout layout) {
        double[] latitudes = new double[layout.size()];
        List<Integer> areas = new ArrayList<>();
        for (int site = 0; site < layout.size(); site++) {
            Area area = layout.site(site).area();
            if (area != null) {
                latitudes[site] = area.runs().get(0).get(0).lat();
                areas.add(site);
            }
        }
        areas.sort(Comparator.comparingDouble(site -> latitudes[site]));
        return areas;
    }

    /**
     * The site with each polygon replaced by its bounding box. That is much cheaper to test, and keeps every conflict
     * of the original.
     */
    static Site boxed(Site site) {
        Area area = site.area();
        List<List<BufferedPath>> polygons =
                area == null ? List.of() : BufferedShape.of(area).polygons();
        List<Area.Polygon> boxes = new ArrayList<>();
        for (List<BufferedPath> rings : polygons) {
            Envelope box = new Envelope();
            rings.forEach(ring -> box.expandToInclude(ring.extent(true)));
            if (box.getWidth() >= 180) {
                return site;
            }
            boxes.add(new Area.Polygon(List.of(IntStream.of(0, 1, 3, 2, 0)
                    .mapToObj(corner -> new Position.Geographic(
                            corner < 2 ? box.getMinY() : box.getMaxY(),
                            corner % 2 == 0 ? box.getMinX() : box.getMaxX()))
                    .toList())));
        }
        return boxes.isEmpty() ? site : site.withArea(new Area.MultiPolygon(boxes), null);
    }

    /** About half the greatest width of the site's reach, and exactly the radius of a disk. */
    static double size(Site site, double rangeFactor) {
        List<Sample> samples = new ArrayList<>();
        for (BufferedPath path : BufferedShape.of(site, rangeFactor).paths()) {
            List<Position.Geographic> positions = path.positions();
            for (int i = 0; i < positions.size(); i += 1 + positions.size() / SAMPLES) {
                samples.add(new Sample(CartesianPoint.of(positions.get(i)), path.range()));
            }
        }
        Sample end = furthest(samples, samples.get(0));
        return end.spanTo(furthest(samples, end)) / 2;
    }

    private static Sample furthest(List<Sample> samples, Sample from) {
        return samples.stream().max(Comparator.comparingDouble(from::spanTo)).orElseThrow();
    }
}
