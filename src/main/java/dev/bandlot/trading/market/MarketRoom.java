package dev.bandlot.trading.market;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.Interference;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.Contours;
import dev.bandlot.interference.NearTransmitters;
import dev.bandlot.interference.Sinr;
import dev.bandlot.interference.SiteMap;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Keeps one broker from filling a market. Of each of the market's {@link Limits}, a broker may use four fifths of what
 * the other brokers leave. Only growth is refused, so a broker that is past its share can still change and retire sites.
 *
 * <p>A conflict between two brokers counts against the one whose site was registered or changed later. Otherwise a
 * broker could use up a rival's share by crowding round its sites. The same holds for a pair of near transmitters.
 */
final class MarketRoom {
    /** Counts the pairs of some kind whose sites pass a test. */
    private interface PairCount {
        long among(List<Site> sites, BiPredicate<Site, Site> test);

        default long among(List<Site> sites) {
            return among(sites, (first, second) -> true);
        }
    }

    private final Rules rules;
    private final Sides before;
    private final Sides after;

    /** A market's sites as an auction takes them: those of the broker who asks, and those of its rivals. */
    record Sides(List<Site> own, List<Site> rivals) {
        List<Site> all() {
            return Stream.concat(rivals.stream(), own.stream()).toList();
        }

        /** With these definitions in place of the broker's own of the same ids, and without the retired ones. */
        Sides after(SiteDiff diff, UUID broker) {
            Map<String, Site> next = new LinkedHashMap<>();
            own.forEach(site -> next.put(site.id(), site));
            diff.definitions().forEach(site -> next.put(site.id(), RegisteredSite.inAuction(site, broker)));
            diff.retired().forEach(site -> next.remove(site.name()));
            return new Sides(List.copyOf(next.values()), rivals);
        }
    }

    private MarketRoom(Rules rules, Sides before, Sides after) {
        this.rules = rules;
        this.before = before;
        this.after = after;
    }

    /**
     * Refuses a change after which the market could not be cleared, or which takes the broker past its share.
     *
     * @param writingOrder the ids of the registered sites, the one written last at the end; asked only in a crowded market
     */
    static void require(Rules rules, UUID broker, Sides before, SiteDiff diff, Supplier<List<String>> writingOrder) {
        MarketRoom room = new MarketRoom(rules, before, before.after(diff, broker));
        Supplier<Comparator<Site>> byWriting = () -> {
            Map<String, Integer> ranks = new HashMap<>();
            writingOrder.get().forEach(id -> ranks.put(id, ranks.size()));
            diff.definitions().forEach(site -> ranks.put(site.id(), Integer.MAX_VALUE));
            return Comparator.comparing(site -> ranks.getOrDefault(site.id(), 0));
        };
        // These come first, since counting conflicts visits every one of them.
        for (Interference part :
                ListedSites.partsOf(rules.interference()).distinct().toList()) {
            if (part instanceof Contours model) {
                room.requireShareOfPairs(
                        "pairs of transmitters near each other",
                        Limits.NEAR_TRANSMITTER_PAIRS,
                        (sites, test) -> NearTransmitters.countPairs(model, sites, test),
                        byWriting);
            }
        }
        int conflictsAtMost = ClearabilityCheck.require(rules, room.after.all().stream());
        room.requireSharesOfSums();
        // While a fifth of the room is free, no broker can be past its share.
        if (conflictsAtMost > shareOf(Limits.CONFLICTS, 0)) {
            room.requireShareOfPairs("pairs of sites in conflict", Limits.CONFLICTS, room::countConflicts, byWriting);
        }
    }

    /** The part of {@link #require} that counts no conflicts. */
    static void requireSums(Rules rules, UUID broker, Sides before, SiteDiff diff) {
        new MarketRoom(rules, before, before.after(diff, broker)).requireSharesOfSums();
    }

    private void requireSharesOfSums() {
        boolean sinr = ListedSites.partsOf(rules.interference()).anyMatch(Sinr.class::isInstance);
        requireShareOfSum(sinr ? "links" : "sites", sinr ? Limits.SINR_LINKS : Limits.SITES, site -> 1);
        requireShareOfSum("positions in areas", Limits.MARKET_AREA_POSITIONS, inArea(Area::positionCount));
        requireShareOfSum("points and rings in areas", Limits.ALL_AREA_PARTS, inArea(Area::partCount));
        requireShareOfSum(
                "transmitters",
                Limits.ALL_TRANSMITTERS,
                site -> Antennas.transmittersOf(site).size());
        requireShareOfSum("radii in contours", Limits.ALL_CONTOUR_RADII, MarketRoom::radiiOf);
    }

    private static int radiiOf(Site site) {
        return Antennas.transmittersOf(site).stream()
                .flatMap(transmitter -> Stream.of(transmitter.serviceMeters(), transmitter.interferenceMeters()))
                .mapToInt(contour -> contour == null ? 0 : contour.size())
                .sum();
    }

    private void requireShareOfSum(String what, int limit, ToIntFunction<Site> amount) {
        long own = sum(after.own(), amount);
        long share = shareOf(limit, sum(after.rivals(), amount));
        if (own > share && own > sum(before.own(), amount)) {
            throw pastShare(own, what, share, limit);
        }
    }

    /** Under a distance-2 model a site also makes its neighbours conflict, and those conflicts count against it too. */
    private void requireShareOfPairs(String what, int limit, PairCount pairs, Supplier<Comparator<Site>> writingOrder) {
        long total = pairs.among(after.all());
        if (total <= shareOf(limit, 0)) {
            return;
        }
        Comparator<Site> byWriting = writingOrder.get();
        Set<String> ownIds = after.own().stream().map(Site::id).collect(Collectors.toSet());
        BiPredicate<Site, Site> rivalCameLater = (first, second) -> {
            boolean firstIsOwn = ownIds.contains(first.id());
            return firstIsOwn != ownIds.contains(second.id())
                    && (firstIsOwn ? byWriting.compare(first, second) : byWriting.compare(second, first)) < 0;
        };
        long ofRivals = pairs.among(after.rivals()) + pairs.among(after.all(), rivalCameLater);
        long share = shareOf(limit, ofRivals);
        if (total - ofRivals > share && total > pairs.among(before.all())) {
            // Counting stops at the limit.
            throw pastShare(total - ofRivals, total < limit ? what : "or more " + what, share, limit);
        }
    }

    private long countConflicts(List<Site> sites, BiPredicate<Site, Site> test) {
        return sites.isEmpty() ? 0 : SiteMap.countConflicts(rules, sites, test);
    }

    private static long shareOf(int limit, long usedByRivals) {
        return (limit - usedByRivals) * 4 / 5;
    }

    private static long sum(List<Site> sites, ToIntFunction<Site> amount) {
        return sites.stream().mapToLong(amount::applyAsInt).sum();
    }

    private static ToIntFunction<Site> inArea(ToIntFunction<Area> count) {
        return site -> site.area() == null ? 0 : count.applyAsInt(site.area());
    }

    private static InvalidInputException pastShare(long own, String what, long share, int limit) {
        return new InvalidInputException(
                "sites",
                "you would have " + own + " " + what + " in this market; the limit for one broker is " + share
                        + ", its share being four fifths of what other brokers leave of " + limit);
    }
}
