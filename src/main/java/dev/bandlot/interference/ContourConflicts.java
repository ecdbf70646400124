package dev.bandlot.interference;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.interference.geometry.AzimuthalPlane;
import dev.bandlot.interference.geometry.CartesianPoint;
import dev.bandlot.interference.geometry.Contour;
import dev.bandlot.interference.geometry.KdTree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds the sites whose contours meet. Transmitters are indexed one by one, so a site may be spread over a country. Those of
 * like size share a k-d tree, so a small cell searches widely only among the few large masts.
 */
final class ContourConflicts {
    /** Added to each search radius, to cover rounding and the gap that counts as touching. */
    private static final double SLACK_METERS = 0.01;

    private record Coverage(int site, Contour service, Contour interference) {
        CartesianPoint centre() {
            return service.plane().centre();
        }

        double outerMeters() {
            return Math.max(service.outerMeters(), interference.outerMeters());
        }

        /** Each test is called on the service contour, so the answer is the same whichever of the two asks. */
        boolean meets(Coverage other) {
            return service.meets(other.interference) || other.service.meets(interference);
        }
    }

    /** Transmitters whose longest radii are within a factor of two. */
    private record SizeClass(List<Coverage> members, KdTree centres, double serviceMeters, double interferenceMeters) {
        static SizeClass of(List<Coverage> members) {
            return new SizeClass(
                    members,
                    new KdTree(members.stream().map(Coverage::centre).toArray(CartesianPoint[]::new)),
                    members.stream()
                            .mapToDouble(each -> each.service.outerMeters())
                            .max()
                            .orElse(0),
                    members.stream()
                            .mapToDouble(each -> each.interference.outerMeters())
                            .max()
                            .orElse(0));
        }

        double searchMeters(Coverage from) {
            return SLACK_METERS
                    + Math.max(
                            from.service.outerMeters() + interferenceMeters,
                            from.interference.outerMeters() + serviceMeters);
        }
    }

    private final int sites;

    /** Each pair is found from both its ends. */
    private long found;

    /** In the order of their sites. */
    private final List<Coverage> transmitters = new ArrayList<>();

    ContourConflicts(Layout layout, double interferenceFactor) {
        sites = layout.size();
        for (int site : layout.activeSites()) {
            for (Transmitter transmitter :
                    Objects.requireNonNull(layout.site(site).transmitters())) {
                List<Double> service = transmitter.serviceMeters();
                List<Double> interference = transmitter.interferenceMeters();
                if (service != null && interference != null) {
                    AzimuthalPlane plane = new AzimuthalPlane(transmitter.position());
                    transmitters.add(new Coverage(
                            site,
                            new Contour(plane, service, 1),
                            new Contour(plane, interference, interferenceFactor)));
                }
            }
        }
    }

    /** The site with a circle round each contour. That is much cheaper to test, and keeps every conflict of the original. */
    static Site encircled(Site site) {
        List<Transmitter> all = site.transmitters();
        return all == null
                ? site
                : site.withTransmitters(all.stream()
                        .map(each -> each.withContours(
                                encircled(each.serviceMeters()), encircled(each.interferenceMeters())))
                        .toList());
    }

    private static @Nullable List<Double> encircled(@Nullable List<Double> radii) {
        return radii == null || radii.size() == 1 ? radii : List.of(Collections.max(radii) + SLACK_METERS);
    }

    /** Reports each pair once, from its later site. */
    void forEach(SitePairs pairs) {
        List<SizeClass> classes = transmitters.stream()
                .collect(Collectors.groupingBy(each -> Math.getExponent(1 + each.outerMeters())))
                .values()
                .stream()
                .map(SizeClass::of)
                .toList();
        int[] lastMetBy = new int[sites];
        Arrays.fill(lastMetBy, -1);
        for (Coverage from : transmitters) {
            for (SizeClass alike : classes) {
                alike.centres.forEachWithin(from.centre(), alike.searchMeters(from), member -> {
                    countFound();
                    Coverage other = alike.members.get(member);
                    if (other.site < from.site && lastMetBy[other.site] != from.site && from.meets(other)) {
                        lastMetBy[other.site] = from.site;
                        pairs.accept(other.site, from.site);
                    }
                });
            }
        }
    }

    private void countFound() {
        if (++found > 2L * Limits.NEAR_TRANSMITTER_PAIRS) {
            throw new InvalidInputException(
                    "sites",
                    "more than " + Limits.NEAR_TRANSMITTER_PAIRS
                            + " pairs of transmitters lie within reach of each other, which is the limit; check their positions and contours, or split the market");
        }
    }
}
