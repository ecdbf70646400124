package dev.bandlot.mechanism;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Outcome;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.Complete;
import dev.bandlot.interference.Disk;
import dev.bandlot.study.generator.Town;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class BrokerPricesTest {

    private static long bruteForce(Auction auction, Collection<String> silent) {
        return new BruteForce(Brokers.silencing(auction, silent)).optimum();
    }

    private static long netWelfare(Auction auction, Outcome outcome) {
        return Math.round(RandomAuctions.expectedNetWelfare(auction, outcome));
    }

    /** The W₋ᵦ that the broker's payments imply. */
    private static double impliedWithout(Auction auction, Outcome outcome, Set<String> broker) {
        return RandomAuctions.expectedNetWelfare(auction, outcome)
                - Brokers.sharesOf(outcome, broker)
                        .mapToDouble(share -> share.probability() * (share.value() - share.payment()))
                        .sum();
    }

    private static void assertFeasible(Auction auction, Outcome outcome) {
        var definitions = new Definitions(auction);
        assertThat(definitions.feasible(outcome.awards().stream()
                        .collect(Collectors.toMap(Outcome.Award::site, Outcome.Award::channels))))
                .isTrue();
        if (auction.rules().interference().controlsPower()) {
            assertThat(definitions.powersServe(outcome.awards())).isTrue();
        }
    }

    @ParameterizedTest
    @EnumSource(ModelKind.class)
    void autoAgreesWithBruteForce(ModelKind kind) {
        EveryModel.forEach(kind, "auto", 5, (original, random) -> {
            Auction auction = Brokers.deal(original, random).withMechanism(Brokers.AUTO);
            // Stand-in powers leave out some feasible allocations, so there the mechanism is held to itself.
            ToLongFunction<Set<String>> optimumWithout =
                    auction.rules().interference().controlsPower()
                            ? silent -> netWelfare(auction, Clearing.clear(Brokers.silencing(auction, silent)))
                            : silent -> bruteForce(auction, silent);

            Outcome outcome = Clearing.clear(auction);

            assertFeasible(auction, outcome);
            assertThat(outcome.gap()).isZero();
            assertThat(outcome.fenced()).isEmpty();
            assertThat(netWelfare(auction, outcome)).isEqualTo(optimumWithout.applyAsLong(Set.of()));
            assertThat(outcome.upperBound()).isGreaterThanOrEqualTo(new BruteForce(auction, 0).optimum());
            for (Set<String> broker : Brokers.of(auction)) {
                assertThat(impliedWithout(auction, outcome, broker))
                        .isEqualTo((double) optimumWithout.applyAsLong(broker));
            }
            assertThat(Replay.faults(auction, outcome, Clearing.ENGINE_VERSION, ClearingOptions.defaults()))
                    .isEmpty();
        });
    }

    @ParameterizedTest
    @EnumSource(ModelKind.class)
    void aLotteryChargesEachBrokerWhatTheOthersLoseByIt(ModelKind kind) {
        EveryModel.forEach(kind, "lottery", 6, (original, random) -> {
            Auction auction =
                    Brokers.deal(original, random).withMechanism(random.nextBoolean() ? Brokers.TIGHT : Brokers.PAPER);

            Outcome outcome = Clearing.clear(auction);

            assertFeasible(auction, outcome);
            for (Set<String> broker : Brokers.of(auction)) {
                assertThat(impliedWithout(auction, outcome, broker))
                        .isCloseTo(
                                RandomAuctions.expectedNetWelfare(
                                        auction, Clearing.clear(Brokers.silencing(auction, broker))),
                                within(0.51 * broker.size()));
            }
            assertThat(Replay.faults(auction, outcome, Clearing.ENGINE_VERSION, ClearingOptions.defaults()))
                    .isEmpty();
        });
    }

    @ParameterizedTest
    @EnumSource(ModelKind.class)
    void theBestCutWinsForTheOptimumAndForEachPrice(ModelKind kind) {
        EveryModel.forEach(kind, "cuts", 6, (original, random) -> {
            Auction auction = Brokers.deal(original, random).withMechanism(Brokers.AUTO);

            Outcome outcome = Brokers.clearFenced(auction);

            assertFeasible(auction, outcome);
            assertThat(Brokers.replayFenced(auction, outcome)).isEmpty();
            if (IndexedAuction.of(auction).network().layers().isEmpty()) {
                assertThat(netWelfare(auction, outcome)).isEqualTo(bestOfCuts(auction, Set.of()));
                for (Set<String> broker : Brokers.of(auction)) {
                    assertThat(impliedWithout(auction, outcome, broker))
                            .isEqualTo((double) bestOfCuts(auction, broker));
                }
            }
        });
    }

    private static long bestOfCuts(Auction auction, Set<String> broker) {
        IndexedAuction indexed = IndexedAuction.of(auction);
        long sum = 0;
        for (int[] component : indexed.tiles()) {
            sum += Brokers.smallCuts(indexed, 3).apply(component).stream()
                    .mapToLong(cut -> {
                        Set<String> silent = new HashSet<>(indexed.idsOf(indexed.sites()));
                        indexed.idsOf(component).forEach(silent::remove);
                        silent.addAll(indexed.idsOf(cut.fenced()));
                        silent.addAll(broker);
                        return bruteForce(auction, silent);
                    })
                    .max()
                    .orElseThrow();
        }
        return sum;
    }

    @Test
    void theGapBoundsEveryShortfallWhenTheBudgetIsTiny() {
        List<Long> shortfalls = new ArrayList<>();
        for (ModelKind kind : List.of(
                ModelKind.GRAPH, ModelKind.GRAPH_BY_CHANNEL, ModelKind.WEIGHTED, ModelKind.WEIGHTED_BY_CHANNEL)) {
            EveryModel.forEach(kind, "gaps", 8, (original, random) -> {
                Auction auction = Brokers.deal(original, random).withMechanism(new Mechanism.Auto(1));
                Auction diluted = withIdleSites(auction, random.nextInt(3) * random.nextInt(100));

                Outcome outcome = Clearing.clear(diluted);

                assertFeasible(auction, outcome);
                shortfalls.add(bruteForce(auction, Set.of()) - netWelfare(auction, outcome));
                assertThat(shortfalls.get(shortfalls.size() - 1)).isBetween(0L, outcome.gap());
                assertThat(outcome.upperBound()).isGreaterThanOrEqualTo(new BruteForce(auction, 0).optimum());
                for (Set<String> broker : Brokers.of(auction)) {
                    assertThat(bruteForce(auction, broker) - impliedWithout(auction, outcome, broker))
                            .isBetween(0.0, (double) outcome.gap());
                }
                assertThat(Replay.faults(diluted, outcome, Clearing.ENGINE_VERSION, ClearingOptions.defaults()))
                        .isEmpty();
            });
        }
        assertThat(shortfalls).anyMatch(shortfall -> shortfall > 0);
    }

    /** An equal share of this budget would not even start a search. */
    @Test
    void inACrowdOfBrokersTheLosersSharesOfTheBudgetPriceTheWinners() {
        Auction town = Town.uniform(700, 5).generate(1);
        Auction crowd = new Auction(
                "seed", town.rules().withInterference(new Complete()), town.sites(), town.bids(), List.of());

        Outcome outcome = Clearing.clear(crowd.withMechanism(new Mechanism.Auto(80_000)));

        assertThat(outcome.gap()).isZero();
        assertThat(outcome.revenue())
                .isPositive()
                .isEqualTo(
                        Clearing.clear(crowd.withMechanism(RandomAuctions.VCG)).revenue());
    }

    /** They take their share of the budget, which makes it smaller than the least that a rule can name. */
    private static Auction withIdleSites(Auction auction, int count) {
        List<String> ids = IntStream.range(0, count).mapToObj(i -> "idle" + i).toList();
        return new Auction(
                auction.seed(),
                auction.rules(),
                Stream.concat(auction.sites().stream(), ids.stream().map(Site::named))
                        .toList(),
                Stream.concat(auction.bids().stream(), ids.stream().map(id -> new Bid.Xor(id, List.of())))
                        .toList(),
                auction.incumbents());
    }

    @Test
    void aBrokersPriceIsSplitOverAllItsSitesByValueLessTheReserve() {
        List<Site> sites = List.of(
                Site.transmitter("near", new Position.Planar(0, 0), 10).withBroker("b"),
                Site.transmitter("far", new Position.Planar(500, 0), 10).withBroker("b"),
                Site.transmitter("rival", new Position.Planar(5, 0), 10));
        List<Bid> bids = List.of(
                new Bid.ByCount("near", List.of(700L)),
                new Bid.ByCount("far", List.of(300L)),
                new Bid.ByCount("rival", List.of(500L)));
        for (Mechanism mechanism : List.of(Brokers.AUTO, Brokers.TIGHT)) {
            var rules = new Rules(List.of(1), new Disk(), BundleRules.UNRESTRICTED, 100, mechanism);

            Outcome outcome = Clearing.clear(new Auction("seed", rules, sites, bids, List.of()));

            assertThat(outcome.awards())
                    .map(award -> award.site() + " " + award.payment())
                    .containsExactly("far 200", "near 400");
        }
    }

    /** Past 10^13 a double cannot tell one unit, and a search that insists on it never ends. */
    @Test
    void valuesNearTheLimitStillEndWithinTheBudget() {
        Auction town =
                Brokers.deal(Town.uniform(150, 10).generate(1), new Random(1)).withMechanism(new Mechanism.Auto(5000));
        Random random = new Random(2);
        List<Bid> scaled = town.bids().stream()
                .<Bid>map(bid -> new Bid.Xor(
                        bid.site(),
                        ((Bid.Xor) bid)
                                .offers().stream()
                                        .map(offer -> new Bid.Offer(
                                                offer.channels(),
                                                Math.min(
                                                        Limits.MONEY, 10_000_000 * offer.value() + random.nextInt(10))))
                                        .toList()))
                .toList();

        Outcome outcome = Clearing.clear(town.withBids(scaled));

        assertThat(outcome.welfare()).isGreaterThan(10 * Limits.MONEY);
        assertThat(outcome.gap()).isLessThan(outcome.welfare() / 100);
    }

    @Test
    void valuesNearTheLimitAreSplitToTheUnit() {
        long[] values = {Limits.MONEY, Limits.MONEY - 1, 1, 0};

        assertThat(Payments.split(2 * Limits.MONEY - 1, values))
                .containsExactly(Limits.MONEY - 1, Limits.MONEY - 1, 1, 0);
    }

    @ParameterizedTest
    @ValueSource(longs = {40, 1_000_000})
    void neitherTheThreadsNorTheOrderOfTheListsChangesAFencedRound(long budget) {
        Random random = RandomAuctions.random("order", budget);
        Auction town = Brokers.deal(Town.uniform(470, 17).channels(4).generate(1), random)
                .withMechanism(new Mechanism.Auto(budget));
        var sites = new ArrayList<>(town.sites());
        var bids = new ArrayList<>(town.bids());
        Collections.shuffle(sites, random);
        Collections.shuffle(bids, random);

        Outcome outcome = Clearing.clear(town, ClearingOptions.defaults().withThreads(1));

        assertThat(outcome.fenced()).isNotEmpty();
        assertThat(outcome.gap() > 0).isEqualTo(budget == 40);
        assertThat(Clearing.clear(
                        new Auction(town.seed(), town.rules(), sites, bids, List.of()),
                        ClearingOptions.defaults().withThreads(5)))
                .isEqualTo(outcome);
    }

    @Test
    void tilesAreRefusedWithTheReason() {
        Auction auction = Town.uniform(5, 2)
                .generate(1)
                .withMechanism(new Mechanism.LaviSwamy(Mechanism.Range.TIGHT, 3, Mechanism.Bidders.BROKERS));

        assertThatThrownBy(() -> Clearing.clear(auction))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("mechanism.tileSize", "early tile", "auto");
    }
}
