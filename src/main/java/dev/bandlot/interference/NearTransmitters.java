package dev.bandlot.interference;

import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.interference.geometry.CartesianPoint;
import dev.bandlot.interference.geometry.KdTree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;

/**
 * Counts the pairs of transmitters that {@link ContourConflicts} may have to look at, so that a market can share
 * {@link Limits#NEAR_TRANSMITTER_PAIRS} among its brokers. Two are near if circles round them meet, each with its longest
 * radius rounded up to a power of two. The pairs that the search really visits are not used as the measure: it searches
 * as far as the largest contour of a size class needs, so one wide transmitter anywhere could multiply them.
 */
public final class NearTransmitters {

    /** The search finds each pair twice, once in each order. */
    private static final long MOST_ORDERED_PAIRS = 2L * Limits.NEAR_TRANSMITTER_PAIRS;

    private record Circle(Position centre, double radius) {}

    /** A site's transmitters that have one circle, as the sectors of a mast do. */
    private record Mast(int site, CartesianPoint centre, double radius, long transmitters) {}

    private record SizeClass(double radius, List<Mast> members, KdTree centres) {
        static SizeClass of(List<Mast> members) {
            return new SizeClass(
                    members.get(0).radius(),
                    members,
                    new KdTree(members.stream().map(Mast::centre).toArray(CartesianPoint[]::new)));
        }
    }

    private final List<Site> sites;
    private final BiPredicate<Site, Site> test;

    /** The test's answer for each site, and the site that it was last paired with. */
    private final boolean[] passes;

    private final int[] lastPairedWith;
    private long orderedPairs;
    private long passedOrderedPairs;

    private NearTransmitters(List<Site> sites, BiPredicate<Site, Site> test) {
        this.sites = sites;
        this.test = test;
        this.passes = new boolean[sites.size()];
        this.lastPairedWith = new int[sites.size()];
        Arrays.fill(lastPairedWith, -1);
    }

    /**
     * Counts the near pairs, those within one site included, whose sites pass a test. It stops at the limit.
     *
     * @param sites valid under the model
     * @param test gives the same answer in either order
     */
    public static long countPairs(Contours model, List<Site> sites, BiPredicate<Site, Site> test) {
        List<Mast> masts = mastsOf(sites, model.factor());
        List<SizeClass> classes = masts.stream().collect(Collectors.groupingBy(Mast::radius)).values().stream()
                .map(SizeClass::of)
                .toList();
        NearTransmitters count = new NearTransmitters(sites, test);
        for (int i = 0; i < masts.size() && count.orderedPairs < MOST_ORDERED_PAIRS; i++) {
            Mast from = masts.get(i);
            for (SizeClass alike : classes) {
                alike.centres.forEachWithin(
                        from.centre, from.radius + alike.radius, member -> count.add(from, alike.members.get(member)));
            }
        }
        return Math.min(count.passedOrderedPairs, MOST_ORDERED_PAIRS) / 2;
    }

    /** In the order of their sites. */
    private static List<Mast> mastsOf(List<Site> sites, double interferenceFactor) {
        List<Mast> masts = new ArrayList<>();
        for (int i = 0; i < sites.size(); i++) {
            int site = i;
            Map<Circle, Long> circles = new LinkedHashMap<>();
            for (Transmitter each : Objects.requireNonNull(sites.get(site).transmitters())) {
                if (each.hasContours()) {
                    double longest = Math.max(
                            each.longestServiceMeters(), interferenceFactor * each.longestInterferenceMeters());
                    circles.merge(
                            new Circle(each.position(), Math.scalb(2.0, Math.getExponent(1 + longest))), 1L, Long::sum);
                }
            }
            circles.forEach((circle, transmitters) ->
                    masts.add(new Mast(site, CartesianPoint.of(circle.centre), circle.radius, transmitters)));
        }
        return masts;
    }

    private void add(Mast from, Mast other) {
        if (lastPairedWith[other.site] != from.site) {
            lastPairedWith[other.site] = from.site;
            passes[other.site] = test.test(sites.get(from.site), sites.get(other.site));
        }
        long found = from.transmitters * (from.equals(other) ? other.transmitters - 1 : other.transmitters);
        orderedPairs += found;
        passedOrderedPairs += passes[other.site] ? found : 0;
    }
}
