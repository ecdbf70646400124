package dev.bandlot.reporting.register;

import dev.bandlot.auction.Position;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.interference.Geometry;
import dev.bandlot.interference.Reach;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Finds the leases that cover a point. A lease covers its disks, its widened area, and both contours of each transmitter, with
 * ranges scaled as its market's model scales them on each channel. Lots are left to the caller. It serves one thread at a time.
 */
final class Footprints {

    /** One disk or contour. A contour of service is never scaled. */
    private record Patch(int lease, Position centre, List<Double> radii, boolean scales) {}

    private record ScaledArea(int lease, double factor) {}

    private final List<PlacedLease> leases;
    private final Map<Integer, Double> factors = new HashMap<>();
    private final STRtree patches = new STRtree();
    private final STRtree areas = new STRtree();
    private final Map<ScaledArea, Reach> reaches = new HashMap<>();

    Footprints(Rules rules, List<PlacedLease> leases) {
        this.leases = leases;
        rules.channels()
                .forEach(channel -> factors.put(channel, rules.interference().reachFactor(channel)));
        double widest = Math.max(1, Collections.max(factors.values()));
        for (int i = 0; i < leases.size(); i++) {
            for (Patch patch : patchesOf(i)) {
                boxesAround(patch.centre(), widest * Collections.max(patch.radii()))
                        .forEach(box -> patches.insert(box, patch));
            }
            if (leases.get(i).site().area() != null) {
                for (Envelope box : reachOf(new ScaledArea(i, widest)).boxes()) {
                    areas.insert(box, i);
                }
            }
        }
        patches.build();
        areas.build();
    }

    /** By each covering lease's index, the channels on which it covers the point. The point is of the leases' kind. */
    SortedMap<Integer, Set<Integer>> at(Position point) {
        SortedMap<Integer, Set<Integer>> found = new TreeMap<>();
        Envelope box = boxesAround(point, 0).get(0);
        patches.query(box, item -> {
            Patch patch = (Patch) item;
            collect(
                    patch.lease(),
                    factor -> Geometry.isWithin(point, patch.centre(), patch.radii(), patch.scales() ? factor : 1),
                    found);
        });
        Reach spot = Reach.of(Site.transmitter("", point, 0));
        areas.query(
                box,
                item -> collect(
                        (Integer) item,
                        factor ->
                                reachOf(new ScaledArea((Integer) item, factor)).meets(spot),
                        found));
        return found;
    }

    private void collect(int lease, Predicate<Double> coversAt, SortedMap<Integer, Set<Integer>> found) {
        Map<Double, Boolean> tested = new HashMap<>();
        for (int channel : leases.get(lease).lease().channels()) {
            if (tested.computeIfAbsent(factors.getOrDefault(channel, 1.0), coversAt::test)) {
                found.computeIfAbsent(lease, unused -> new HashSet<>()).add(channel);
            }
        }
    }

    private Reach reachOf(ScaledArea area) {
        return reaches.computeIfAbsent(
                area, key -> Reach.of(leases.get(key.lease()).site(), key.factor()));
    }

    private List<Patch> patchesOf(int lease) {
        Site site = leases.get(lease).site();
        List<Patch> all = new ArrayList<>();
        double range = Objects.requireNonNullElse(site.rangeMeters(), 0.0);
        if (site.position() != null) {
            all.add(new Patch(lease, site.position(), List.of(range), true));
        }
        if (site.sender() != null && site.receiver() != null) {
            all.add(new Patch(
                    lease, site.sender(), List.of(Objects.requireNonNullElse(site.senderRangeMeters(), range)), true));
            all.add(new Patch(
                    lease,
                    site.receiver(),
                    List.of(Objects.requireNonNullElse(site.receiverRangeMeters(), range)),
                    true));
        }
        for (Transmitter each : leases.get(lease).transmitters()) {
            if (each.serviceMeters() != null && each.interferenceMeters() != null) {
                all.add(new Patch(lease, each.position(), each.serviceMeters(), false));
                all.add(new Patch(lease, each.position(), each.interferenceMeters(), true));
            }
        }
        return all;
    }

    private static List<Envelope> boxesAround(Position centre, double meters) {
        return centre instanceof Position.Planar place
                ? List.of(new Envelope(place.x() - meters, place.x() + meters, place.y() - meters, place.y() + meters))
                : Reach.of(Site.transmitter("", centre, meters)).boxes();
    }
}
