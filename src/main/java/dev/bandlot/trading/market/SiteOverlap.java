package dev.bandlot.trading.market;

import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.Reach;
import dev.bandlot.interference.ReachIndex;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Tests whether the sites of two markets may overlap. The markets' interference models may differ, so the test uses
 * each site's own range.
 */
final class SiteOverlap {

    private SiteOverlap() {}

    /**
     * Whether a site of one list reaches one of the other. Also true if that is unknown: some site has no position, or
     * the kinds of position differ.
     */
    static boolean mayMeet(List<Site> some, List<Site> others) {
        if (some.isEmpty() || others.isEmpty()) {
            return false;
        }
        Set<Set<Class<? extends Position>>> kinds = Stream.concat(some.stream(), others.stream())
                .map(Site::positionKinds)
                .collect(Collectors.toSet());
        if (kinds.equals(Set.of(Set.of(Position.Geographic.class)))) {
            return meetOnEarth(asDisks(some), asDisks(others));
        }
        return !kinds.equals(Set.of(Set.of(Position.Planar.class))) || meetOnPlane(asDisks(some), asDisks(others));
    }

    /** Adds a disk round both contours of each transmitter, and takes the transmitters off their sites. */
    private static List<Site> asDisks(List<Site> sites) {
        return sites.stream()
                .flatMap(site -> Stream.concat(
                        Stream.of(site.withTransmitters(null)),
                        Stream.ofNullable(site.transmitters())
                                .flatMap(List::stream)
                                .map(each -> Site.transmitter(site.id(), each.position(), each.longestMeters()))))
                .toList();
    }

    private static boolean meetOnEarth(List<Site> some, List<Site> others) {
        List<Reach> reaches = some.stream().map(SiteOverlap::reachOf).toList();
        ReachIndex index = new ReachIndex(reaches);
        return others.stream()
                .map(SiteOverlap::reachOf)
                .anyMatch(other -> IntStream.of(index.near(other))
                        .anyMatch(near -> reaches.get(near).meets(other)));
    }

    private static boolean meetOnPlane(List<Site> some, List<Site> others) {
        STRtree index = new STRtree();
        some.forEach(site -> index.insert(boxOf(site), site));
        return others.stream().anyMatch(other -> !index.query(boxOf(other)).isEmpty());
    }

    /** A link's range is taken to be at least its length. */
    private static Reach reachOf(Site site) {
        return Reach.of(site.sender() == null ? site : site.withRangeMeters(LimitCheck.rangeOf(site)));
    }

    private static Envelope boxOf(Site site) {
        Envelope box = new Envelope();
        for (Position position : Arrays.asList(site.position(), site.sender(), site.receiver())) {
            if (position instanceof Position.Planar point) {
                box.expandToInclude(point.x(), point.y());
            }
        }
        box.expandBy(LimitCheck.rangeOf(site));
        return box;
    }
}
