package dev.bandlot.trading.market;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.Interference;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.interference.Contours;
import dev.bandlot.interference.NearTransmitters;
import dev.bandlot.interference.Sinr;
import dev.bandlot.interference.SiteMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one broker from filling a market. Of each of the market's {@link Limits}, a broker may use four fifths of what
 * the other brokers leave. Only growth is refused, so a broker that is past its share can still change and retire sites.
 *
 * <p>A conflict between two brokers counts against the one whose site was registered or changed later. Otherwise a
 * broker could use up a rival's share by crowding round its sites. The same holds for a pair of near transmitters.
 */
final class MarketRoom {
    /** A site as an auction takes it, and the account that it counts against. */
    record Owned(UUID broker, Site site) {}

    /** Counts the pairs of some kind whose sites pass a test. */
    private interface PairCount {
        long among(List<Site> sites, BiPredicate<Site, Site> test);

        default long among(List<Site> sites) {
            return among(sites, (first, second) -> true);
        }
    }

    /** One kind of pairs in a market that has more of them than one broker may. */
    private record Crowding(String what, int limit, PairCount pairs, long total, Comparator<Site> byWriting) {}

    private final Rules rules;
    private final List<Owned> before;
    private final List<Owned> written;
    private final List<Owned> after;
    private final List<UUID> writers;
    private final Function<UUID, String> naming;

    /**
     * @param written new sites and new definitions, of one broker or of several
     * @param retired the ids of the sites that go
     * @param naming how a refusal refers to a broker, as in "you"
     */
    MarketRoom(
            Rules rules, List<Owned> before, List<Owned> written, List<String> retired, Function<UUID, String> naming) {
        Set<String> gone = new HashSet<>(retired);
        written.forEach(each -> gone.add(each.site().id()));
        this.rules = rules;
        this.before = before;
        this.written = written;
        this.after = Stream.concat(
                        before.stream()
                                .filter(each -> !gone.contains(each.site().id())),
                        written.stream())
                .toList();
        this.writers = written.stream().map(Owned::broker).distinct().toList();
        this.naming = naming;
    }

    /**
     * Refuses a change after which the market could not be cleared, or which takes a broker past its share.
     *
     * @param writingOrder the ids of the registered sites, the one written last at the end; asked only in a crowded market
     */
    void require(ConflictBound conflicts, Supplier<List<String>> writingOrder) {
        if (written.isEmpty()) {
            return;
        }
        List<Site> all = sitesOf(after.stream());
        // These come first, since counting conflicts visits every one of them.
        for (Interference part :
                ListedSites.partsOf(rules.interference()).distinct().toList()) {
            if (part instanceof Contours model && ConflictBound.mayHaveManyNearPairs(all)) {
                requireSharesOfPairs(
                        "pairs of transmitters near each other",
                        Limits.NEAR_TRANSMITTER_PAIRS,
                        (sites, test) -> NearTransmitters.countPairs(model, sites, test),
                        writingOrder);
            }
        }
        ClearabilityCheck.requireSums(rules, all);
        // While a fifth of the room is free, no broker can be past its share.
        long uncrowded = shareOf(Limits.CONFLICTS, 0);
        long conflictsAtMost = conflicts.of(rules, all, uncrowded);
        requireSums();
        if (conflictsAtMost > uncrowded) {
            requireSharesOfPairs("pairs of sites in conflict", Limits.CONFLICTS, this::countConflicts, writingOrder);
        }
    }

    /** The part of {@link #require} that counts no pairs. */
    void requireSums() {
        boolean sinr = ListedSites.partsOf(rules.interference()).anyMatch(Sinr.class::isInstance);
        requireSharesOfSum(sinr ? "links" : "sites", sinr ? Limits.SINR_LINKS : Limits.SITES, site -> 1);
        requireSharesOfSum("positions in areas", Limits.MARKET_AREA_POSITIONS, inArea(Area::positionCount));
        requireSharesOfSum("points and rings in areas", Limits.ALL_AREA_PARTS, inArea(Area::partCount));
        requireSharesOfSum(
                "transmitters",
                Limits.ALL_TRANSMITTERS,
                site -> Antennas.transmittersOf(site).size());
        requireSharesOfSum("radii in contours", Limits.ALL_CONTOUR_RADII, MarketRoom::radiiOf);
    }

    static long shareOf(int limit, long usedByRivals) {
        return (limit - usedByRivals) * 4 / 5;
    }

    private static int radiiOf(Site site) {
        int radii = 0;
        for (Transmitter each : Antennas.transmittersOf(site)) {
            radii += sizeOf(each.serviceMeters()) + sizeOf(each.interferenceMeters());
        }
        return radii;
    }

    private static int sizeOf(@Nullable List<Double> contour) {
        return contour == null ? 0 : contour.size();
    }

    private void requireSharesOfSum(String what, int limit, ToIntFunction<Site> amount) {
        ToLongFunction<Owned> amountOf = each -> amount.applyAsInt(each.site());
        long total = after.stream().mapToLong(amountOf).sum();
        if (total <= shareOf(limit, 0)) {
            return;
        }
        Map<UUID, Long> had =
                before.stream().collect(Collectors.groupingBy(Owned::broker, Collectors.summingLong(amountOf)));
        Map<UUID, Long> has =
                after.stream().collect(Collectors.groupingBy(Owned::broker, Collectors.summingLong(amountOf)));
        for (UUID broker : writers) {
            long own = has.getOrDefault(broker, 0L);
            long share = shareOf(limit, total - own);
            if (own > share && own > had.getOrDefault(broker, 0L)) {
                throw pastShare(broker, own, what, share, limit);
            }
        }
    }

    private void requireSharesOfPairs(String what, int limit, PairCount pairs, Supplier<List<String>> writingOrder) {
        long total = pairs.among(sitesOf(after.stream()));
        if (total > shareOf(limit, 0)) {
            List<String> ids = new ArrayList<>(writingOrder.get());
            written.forEach(each -> ids.add(each.site().id()));
            Map<String, Integer> ranks = new HashMap<>();
            for (int rank = 0; rank < ids.size(); rank++) {
                ranks.put(ids.get(rank), rank);
            }
            requireShares(
                    writers,
                    new Crowding(
                            what,
                            limit,
                            pairs,
                            total,
                            Comparator.comparing(site -> ranks.getOrDefault(site.id(), -1))));
        }
    }

    /** Brokers that together stay within one share are each within their own, so a long list is halved only while it does not. */
    private void requireShares(List<UUID> brokers, Crowding crowding) {
        long total = crowding.total();
        long ofRivals = pairsOfRivals(Set.copyOf(brokers), crowding);
        long share = shareOf(crowding.limit(), ofRivals);
        if (total - ofRivals <= share) {
            return;
        }
        if (brokers.size() > 1) {
            requireShares(brokers.subList(0, brokers.size() / 2), crowding);
            requireShares(brokers.subList(brokers.size() / 2, brokers.size()), crowding);
            return;
        }
        UUID broker = brokers.get(0);
        List<Site> withoutItsChange = sitesOf(Stream.concat(
                before.stream().filter(each -> each.broker().equals(broker)),
                after.stream().filter(each -> !each.broker().equals(broker))));
        if (total > crowding.pairs().among(withoutItsChange)) {
            // Counting stops at the limit.
            String what = total < crowding.limit() ? crowding.what() : "or more " + crowding.what();
            throw pastShare(broker, total - ofRivals, what, share, crowding.limit());
        }
    }

    /** Under a distance-2 model a site also makes its neighbours conflict, and those conflicts count against it too. */
    private long pairsOfRivals(Set<UUID> brokers, Crowding crowding) {
        List<Site> rivals = sitesOf(after.stream().filter(each -> !brokers.contains(each.broker())));
        if (rivals.isEmpty()) {
            return 0;
        }
        Set<String> rivalIds = rivals.stream().map(Site::id).collect(Collectors.toSet());
        BiPredicate<Site, Site> rivalCameLater = (first, second) -> {
            boolean firstIsRival = rivalIds.contains(first.id());
            return firstIsRival != rivalIds.contains(second.id())
                    && firstIsRival == (crowding.byWriting().compare(first, second) > 0);
        };
        return crowding.pairs().among(rivals) + crowding.pairs().among(sitesOf(after.stream()), rivalCameLater);
    }

    private long countConflicts(List<Site> sites, BiPredicate<Site, Site> test) {
        return sites.isEmpty() ? 0 : SiteMap.countConflicts(rules, sites, test);
    }

    private static List<Site> sitesOf(Stream<Owned> owned) {
        return owned.map(Owned::site).toList();
    }

    private static ToIntFunction<Site> inArea(ToIntFunction<Area> count) {
        return site -> site.area() == null ? 0 : count.applyAsInt(site.area());
    }

    private InvalidInputException pastShare(UUID broker, long own, String what, long share, int limit) {
        return new InvalidInputException(
                "sites",
                naming.apply(broker) + " would have " + own + " " + what
                        + " in this market; the limit for one broker is " + share
                        + ", its share being four fifths of what other brokers leave of " + limit);
    }
}
