package dev.bandlot.mechanism;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.Incumbent;
import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Outcome;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.mechanism.auto.ComponentRange;
import dev.bandlot.mechanism.tile.BandOrder;
import dev.bandlot.mechanism.tile.Cut;
import dev.bandlot.mechanism.tile.OrderedRange;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ordered range, forced on markets that are small enough for brute force, and chosen freely on larger ones. */
class OrderedRangeTest {
    private static final int CASES = 30 * EveryModel.ROUNDS;

    private static Function<int[], List<Cut>> orderedCuts(IndexedAuction indexed) {
        var range = new OrderedRange(indexed.rules(), indexed.network(), indexed.seed(), indexed::payerOf);
        return sites -> range.regardlessOfSize(sites)
                .map(List::of)
                .orElseGet(() -> AutoClearing.cutsOf(indexed).apply(sites));
    }

    private static Outcome clearOrdered(Auction auction) {
        IndexedAuction indexed = IndexedAuction.of(auction);
        try (TileRunner runner = new TileRunner(ClearingOptions.defaults().withThreads(1))) {
            Outcome outcome = new AutoClearing(
                            indexed, ComponentRange.allOf(indexed.tiles(), orderedCuts(indexed)), runner)
                    .outcome();
            assertThat(new Verifier(indexed, outcome, Engine.CURRENT, runner)
                            .checkAuto(orderedCuts(indexed), false)
                            .faults())
                    .isEmpty();
            return outcome;
        }
    }

    /** The order of the market's one component, or null if it has several, or holes and a cap rule an order out. */
    private static BandOrder orderOf(Auction auction, Function<IndexedAuction, Function<int[], List<Cut>>> cutsOf) {
        IndexedAuction indexed = IndexedAuction.of(auction);
        return indexed.tiles().size() > 1
                ? null
                : cutsOf.apply(indexed)
                        .apply(indexed.sites())
                        .get(0)
                        .tiles()
                        .get(0)
                        .order();
    }

    /** Tries every run for every site. Only the order and the windows are the product's; the constraints are written again. */
    private record Runs(Auction auction, BandOrder order, List<Site> sites, int[] starts, int[] ends) {
        Runs(Auction auction, BandOrder order) {
            this(
                    auction,
                    order,
                    IndexedAuction.of(auction).idsOf(order.sites()).stream()
                            .map(id -> RandomAuctions.siteOf(auction, id))
                            .toList(),
                    new int[order.size()],
                    new int[order.size()]);
        }

        long optimumWithout(Set<String> broker) {
            List<Map<List<Integer>, Long>> offers = sites.stream()
                    .map(site -> auction.bids().stream()
                            .filter(bid -> bid.site().equals(site.id()) && !broker.contains(site.id()))
                            .findAny()
                            .map(bid -> NetworkMarkets.offersOf(auction, bid))
                            .orElse(Map.of()))
                    .toList();
            return bestFrom(0, offers, 0, -1);
        }

        /** The most that can be reached from the value so far, if that beats the best; and else the best. */
        private long bestFrom(int site, List<Map<List<Integer>, Long>> offers, long soFar, long toBeat) {
            if (site == sites.size()) {
                return soFar > toBeat && auction.sites().stream().allMatch(this::keepsToItsWindow) ? soFar : toBeat;
            }
            int[] window = order.windowOf(site).toArray();
            int from = window.length == 0 ? 0 : window[0];
            long best = toBeat;
            int widest = Objects.requireNonNullElse(auction.rules().maxChannelsPerBroker(), window.length);
            for (starts[site] = from; starts[site] <= from + window.length; starts[site]++) {
                for (ends[site] = starts[site];
                        ends[site] <= Math.min(from + window.length, starts[site] + widest) && followsItsRivals(site);
                        ends[site]++) {
                    List<Integer> run = auction.rules().channels().subList(starts[site], ends[site]);
                    long value = offers.get(site).entrySet().stream()
                            .filter(offer -> run.containsAll(offer.getKey()))
                            .mapToLong(Map.Entry::getValue)
                            .max()
                            .orElse(0);
                    best = bestFrom(site + 1, offers, soFar + value, best);
                }
            }
            return best;
        }

        private boolean followsItsRivals(int site) {
            return IntStream.range(0, site)
                    .noneMatch(earlier -> ends[earlier] > starts[site]
                            && order.windowOf(site).intersects(order.windowOf(earlier))
                            && NetworkMarkets.conflict(sites.get(site), sites.get(earlier)));
        }

        private boolean keepsToItsWindow(Site centre) {
            Integer cap = auction.rules().maxChannelsPerBroker();
            Map<String, List<Integer>> leases = NetworkMarkets.leasesOf(auction);
            boolean mayWin = sites.contains(centre)
                    && !order.windowOf(sites.indexOf(centre)).isEmpty();
            if (cap == null || !(mayWin || leases.containsKey(centre.id()))) {
                return true;
            }
            List<Site> around = NetworkMarkets.ownAround(auction, centre);
            Set<Integer> leased = NetworkMarkets.channelsOf(around, leases);
            int[] members = around.stream()
                    .mapToInt(sites::indexOf)
                    .filter(site -> site >= 0)
                    .toArray();
            int limit = sites.contains(centre) ? cap : Math.max(cap, leased.size());
            IntSummaryStatistics edges = IntStream.concat(
                            leased.stream()
                                    .mapToInt(auction.rules().channels()::indexOf)
                                    .flatMap(channel -> IntStream.of(channel, channel + 1)),
                            Arrays.stream(members)
                                    .filter(site -> !order.windowOf(site).isEmpty())
                                    .flatMap(site -> IntStream.of(starts[site], ends[site])))
                    .summaryStatistics();
            return leased.size()
                                    + members.length
                                            * Math.min(
                                                    cap,
                                                    auction.rules().bundles().maxChannels())
                            <= limit
                    || edges.getCount() == 0
                    || edges.getMax() - edges.getMin() <= limit;
        }
    }

    @ParameterizedTest
    @CsvSource({"true,", "false,", "true,2", "false,3"})
    void theOptimumAndEachPriceAgreeWithBruteForce(boolean concave, Integer cap) {
        List<Long> gaps = new ArrayList<>();
        for (int seed = 0; seed < CASES; seed++) {
            Auction auction =
                    NetworkMarkets.make(4, concave, cap, RandomAuctions.random("ordered", concave, cap, seed));
            BandOrder order = orderOf(auction, OrderedRangeTest::orderedCuts);
            if (order != null) {
                Outcome outcome = clearOrdered(auction);
                gaps.add(outcome.gap());
                assertThat(NetworkMarkets.feasible(auction, NetworkMarkets.awardsOf(outcome)))
                        .as("seed %d", seed)
                        .isTrue();
                for (Set<String> broker : NetworkMarkets.noneAndEachBroker(auction)) {
                    assertThat(new Runs(auction, order).optimumWithout(broker)
                                    - NetworkMarkets.impliedWithout(auction, outcome, broker))
                            .as("seed %d, without %s", seed, broker)
                            .isBetween(0L, outcome.gap());
                }
            }
        }
        assertThat(gaps).hasSizeGreaterThan(CASES / 2);
        assertThat(gaps.stream().filter(gap -> gap > 0).count()).isLessThanOrEqualTo(concave ? 0 : gaps.size() / 10);
    }

    @ParameterizedTest
    @CsvSource({"true,", "false,", "false,3"})
    void noLieGainsMoreThanTheGaps(boolean concave, Integer cap) {
        for (int seed = 0; seed < CASES / 2; seed++) {
            Random random = RandomAuctions.random("ordered lies", concave, cap, seed);
            Auction auction = NetworkMarkets.make(8, concave, cap, random);
            List<Long> gaps = new ArrayList<>();
            long gain = NetworkMarkets.bestGain(
                    auction,
                    Brokers.of(auction).get(0),
                    declared -> {
                        Outcome outcome = clearOrdered(declared);
                        gaps.add(outcome.gap());
                        return outcome;
                    },
                    random);
            assertThat(gain).as("seed %d", seed).isLessThanOrEqualTo(gaps.get(0) + Collections.max(gaps));
        }
    }

    @ParameterizedTest
    @NullSource
    @ValueSource(ints = {2, 3})
    void everySiteWinsByBiddingEnoughUnlessAllItsChannelsAreShut(Integer cap) {
        for (int seed = 0; seed < CASES; seed++) {
            Auction auction = NetworkMarkets.make(7, true, cap, RandomAuctions.random("enough", seed));
            String site = auction.bids().get(seed % 7).site();
            Auction keen = RandomAuctions.replacing(auction, new Bid.ByCount(site, List.of(1_000_000L)));
            boolean couldWinAlone =
                    NetworkMarkets.offersOf(keen, new Bid.ByCount(site, List.of(1_000_000L))).keySet().stream()
                            .anyMatch(bundle -> NetworkMarkets.feasible(keen, Map.of(site, bundle)));

            assertThat(NetworkMarkets.awardsOf(clearOrdered(keen)).containsKey(site))
                    .as("seed %d", seed)
                    .isEqualTo(couldWinAlone);
        }
    }

    @Test
    void itIsChosenByTheRulesAndTheBrokersThatMeetAndNotByOneBrokersLabels() {
        Auction city = NetworkMarkets.city(100, 5, new Random(1));
        Auction anyLanguage =
                new Auction(city.seed(), city.rules().withLanguages(null), city.sites(), city.bids(), List.of());

        assertThat(orderOf(city, AutoClearing::cutsOf)).isNotNull();
        assertThat(orderOf(
                        Brokers.withSites(
                                city, site -> site.broker().equals("b0") ? site.withNetwork(site.id()) : site),
                        AutoClearing::cutsOf))
                .isNotNull();
        assertThat(orderOf(
                        Brokers.withSites(NetworkMarkets.city(40, 5, new Random(1)), site -> site.withRangeMeters(1e4)),
                        AutoClearing::cutsOf))
                .isNull();
        assertThat(orderOf(anyLanguage, AutoClearing::cutsOf)).isNull();
        assertThat(orderOf(Brokers.withSites(city, site -> site.withNetwork(null)), AutoClearing::cutsOf))
                .isNull();
        assertThat(orderOf(NetworkMarkets.city(100, 12, new Random(1)), AutoClearing::cutsOf))
                .isNull();
        assertThat(orderOf(
                        NetworkMarkets.city(OrderedRange.MOST_SITES_LEFT_WHOLE, 5, new Random(1)),
                        AutoClearing::cutsOf))
                .isNull();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCityIsPricedExactlyWhateverTheThreadsAndVerifies(boolean capped) {
        Auction open = NetworkMarkets.city(120, 5, new Random(2));
        Auction city = new Auction(
                open.seed(),
                open.rules().withMaxChannelsPerBroker(capped ? 4 : null),
                open.sites(),
                open.bids(),
                List.of());
        long threeEach = city.bids().stream()
                .mapToLong(bid -> bid.valueOf(List.of(1, 2, 3)))
                .sum();

        Outcome outcome = Clearing.clear(city);

        assertThat(outcome.gap()).isZero();
        assertThat(outcome.fenced()).isEmpty();
        assertThat(outcome.welfare()).isGreaterThan(threeEach).isGreaterThan(outcome.upperBound() * 9 / 10);
        assertThat(NetworkMarkets.feasible(city, NetworkMarkets.awardsOf(outcome)))
                .isTrue();
        assertThat(Clearing.clear(city, ClearingOptions.defaults().withThreads(1)))
                .isEqualTo(outcome);
        assertThat(Replay.faults(city, outcome, Clearing.ENGINE_VERSION, ClearingOptions.defaults()))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void underACapACityIsStillOrderedWhileAThirdOfItsLeasesRun(int seed) {
        Auction open = NetworkMarkets.city(150, 5, new Random(seed));
        Rules rules = open.rules().withMaxChannelsPerBroker(4);
        Outcome earlier = Clearing.clear(new Auction(open.seed(), rules, open.sites(), open.bids(), List.of()));
        Map<String, List<Integer>> won = NetworkMarkets.awardsOf(earlier);
        List<Outcome.Award> running = earlier.awards().subList(0, won.size() / 3);
        Set<String> holders = running.stream().map(Outcome.Award::site).collect(Collectors.toSet());
        Auction later = new Auction(
                "later",
                rules,
                open.sites().stream()
                        .map(site -> site.withPreferredChannels(won.get(site.id())))
                        .toList(),
                open.bids().stream()
                        .filter(bid -> !holders.contains(bid.site()))
                        .toList(),
                running.stream()
                        .map(award -> new Incumbent(award.site(), award.channels(), null))
                        .toList());

        Outcome outcome = Clearing.clear(later.withMechanism(new Mechanism.Auto(20_000)));

        assertThat(orderOf(later, AutoClearing::cutsOf)).isNotNull();
        assertThat(outcome.gap()).isZero();
        assertThat(NetworkMarkets.feasible(later, NetworkMarkets.awardsOf(outcome)))
                .isTrue();
        assertThat(outcome.welfare()
                        + running.stream().mapToLong(Outcome.Award::value).sum())
                .isGreaterThan(earlier.welfare() * 97 / 100);

        // With no preferences the seed orders the brokers against their leases, and the sites must follow those
        // instead.
        Auction newcomers = Brokers.withSites(later, site -> site.withPreferredChannels(null))
                .withMechanism(new Mechanism.Auto(20_000));
        assertThat(orderOf(newcomers, AutoClearing::cutsOf)).isNotNull();
        assertThat(NetworkMarkets.feasible(newcomers, NetworkMarkets.awardsOf(Clearing.clear(newcomers))))
                .isTrue();
    }

    @Test
    void awardsInAnotherOrderAreCaughtWithNoSearch() {
        Auction city = NetworkMarkets.city(60, 5, new Random(3));
        Outcome outcome = Clearing.clear(city);
        Auction mirrored = Brokers.withSites(
                city,
                site -> site.withPreferredChannels(
                        NetworkMarkets.awardsOf(outcome).getOrDefault(site.id(), List.of()).stream()
                                .map(channel -> 16 - channel)
                                .toList()));

        assertThat(OutcomeCheck.faults(mirrored, outcome)).isEmpty();
        assertThat(Verifier.verifyQuickly(mirrored, outcome, Clearing.ENGINE_VERSION, ClearingOptions.defaults())
                        .faults())
                .singleElement()
                .asString()
                .contains("not those of any of its cuts");
    }

    @Test
    void bidsNearTheLimitAndATinyBudgetStillPublish() {
        Auction city = NetworkMarkets.city(1200, 5, new Random(4));
        Auction vast = city.withBids(city.bids().stream()
                .<Bid>map(bid -> new Bid.ByCount(bid.site(), List.of(Limits.MONEY - bid.valueOf(List.of(1)))))
                .toList());
        Auction small = NetworkMarkets.city(60, 5, new Random(4));

        Outcome rich = Clearing.clear(vast.withMechanism(new Mechanism.Auto(20_000)));
        Outcome hurried = Clearing.clear(small.withMechanism(new Mechanism.Auto(1)));

        assertThat(rich.awards()).hasSize(1200);
        assertThat(hurried.welfare()).isPositive();
        assertThat(hurried.welfare() + hurried.gap())
                .isGreaterThanOrEqualTo(Clearing.clear(small).welfare());
    }
}
