package dev.bandlot.mechanism;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Outcome;
import dev.bandlot.auction.Rules;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SoundnessTest {

    @ParameterizedTest
    @EnumSource(ModelKind.class)
    void everyTicketIsFeasibleByTheModelsOwnDefinitionAndNoPaymentExceedsItsBid(ModelKind kind) {
        EveryModel.forEach(kind, "tickets", 7, (auction, random) -> {
            var definitions = new Definitions(auction);
            for (Mechanism mechanism : EveryModel.MECHANISMS) {
                Outcome outcome = Clearing.clear(auction.withMechanism(mechanism));
                Map<String, List<Integer>> earlier = new HashMap<>();
                for (Outcome.Tile tile : outcome.tiles()) {
                    for (Outcome.Share share : tile.shares()) {
                        assertThat(share.payment())
                                .isBetween(
                                        RandomAuctions.reserveOf(auction, share.site())
                                                * share.channels().size(),
                                        share.value());
                        share.tickets()
                                .forEach(range -> assertThat(definitions.feasible(with(earlier, tile, range.start())))
                                        .as("%s", mechanism)
                                        .isTrue());
                    }
                    earlier.putAll(with(Map.of(), tile, tile.drawn()));
                }
                if (auction.rules().interference().controlsPower()) {
                    assertThat(definitions.powersServe(outcome.awards()))
                            .as("%s", mechanism)
                            .isTrue();
                }
                assertThat(Replay.faults(
                                auction.withMechanism(mechanism),
                                outcome,
                                Clearing.ENGINE_VERSION,
                                ClearingOptions.defaults()))
                        .isEmpty();
            }
        });
    }

    @ParameterizedTest
    @EnumSource(ModelKind.class)
    void vcgAgreesWithBruteForceAndTheBoundIsNeverBelowIt(ModelKind kind) {
        EveryModel.forEach(kind, "optimum", 5, (auction, random) -> {
            var bruteForce = new BruteForce(auction);
            long optimum = bruteForce.optimum();
            Outcome outcome = Clearing.clear(auction.withMechanism(RandomAuctions.VCG));

            assertThat(RandomAuctions.expectedNetWelfare(auction, outcome)).isEqualTo((double) optimum);
            for (Outcome.Award award : outcome.awards()) {
                assertThat(award.payment())
                        .isEqualTo(bruteForce.optimumWithout(award.site()) - optimum + award.value());
            }
            long gross = new BruteForce(auction, 0).optimum();
            assertThat(outcome.upperBound()).isGreaterThanOrEqualTo(gross);
            assertThat(Clearing.clear(auction).upperBound()).isGreaterThanOrEqualTo(gross);
            assertThat(Greedy.welfare(auction)).isBetween(0L, gross);
        });
    }

    @ParameterizedTest
    @EnumSource(ModelKind.class)
    void thePapersRangeYieldsItsProgramOverAlphaAndTheTightRangeNoLess(ModelKind kind) {
        EveryModel.forEach(kind, "ranges", 5, (auction, random) -> {
            Outcome paper = Clearing.clear(auction.withMechanism(RandomAuctions.PAPER));
            double welfare = RandomAuctions.expectedNetWelfare(auction, paper);

            assertThat(welfare)
                    .isCloseTo(
                            paper.tiles().stream()
                                    .mapToDouble(tile -> tile.lpValue() / tile.alpha())
                                    .sum(),
                            within(1e-4));
            assertThat(RandomAuctions.expectedNetWelfare(auction, Clearing.clear(auction)))
                    .isGreaterThanOrEqualTo(welfare - 1e-4);
            boolean relaxesTheTruth =
                    !auction.rules().interference().controlsPower() || kind == ModelKind.POWER_CONTROL;
            if (auction.incumbents().isEmpty() && relaxesTheTruth) {
                assertThat(paper.tiles().stream()
                                .mapToDouble(Outcome.Tile::lpValue)
                                .sum())
                        .isGreaterThan(new BruteForce(auction).optimum() - 1e-3);
            }
        });
    }

    @ParameterizedTest
    @EnumSource(ModelKind.class)
    void aCompactBidAndItsExpansionGiveTheSameExpectedWelfare(ModelKind kind) {
        EveryModel.forEach(kind, "expansion", 6, (auction, random) -> {
            Auction expanded = auction.withBids(auction.bids().stream()
                    .<Bid>map(bid -> RandomAuctions.expanded(auction, bid))
                    .toList());
            for (Mechanism mechanism : List.of(RandomAuctions.TIGHT, RandomAuctions.PAPER)) {
                assertThat(RandomAuctions.expectedNetWelfare(auction, Clearing.clear(auction.withMechanism(mechanism))))
                        .isCloseTo(
                                RandomAuctions.expectedNetWelfare(
                                        auction, Clearing.clear(expanded.withMechanism(mechanism))),
                                within(1e-3));
            }
        });
    }

    @ParameterizedTest
    @EnumSource(ModelKind.class)
    void neitherTheOrderOfTheListsNorTheNumberOfThreadsChangesAnything(ModelKind kind) {
        Random random = RandomAuctions.random(kind, "order");
        Auction auction = RandomAuctions.make(kind, RandomAuctions.Language.MIXED, 12, 2, random);
        List<Bid> bids = auction.bids().stream()
                .map(bid -> bid instanceof Bid.Xor xor ? new Bid.Xor(xor.site(), shuffled(xor.offers(), random)) : bid)
                .toList();
        Rules rules = auction.rules();
        var reordered = new Auction(
                auction.seed(),
                new Rules(
                        shuffled(rules.channels(), random),
                        rules.interference(),
                        rules.bundles(),
                        rules.reservePerChannel(),
                        rules.mechanism()),
                shuffled(auction.sites(), random),
                shuffled(bids, random),
                shuffled(auction.incumbents(), random));

        for (Mechanism mechanism : EveryModel.MECHANISMS) {
            if (!mechanism.equals(RandomAuctions.VCG)) {
                assertThat(Clearing.clear(
                                reordered.withMechanism(mechanism),
                                ClearingOptions.defaults().withThreads(5)))
                        .isEqualTo(Clearing.clear(
                                auction.withMechanism(mechanism),
                                ClearingOptions.defaults().withThreads(1)));
            }
        }
    }

    private static <T> List<T> shuffled(List<T> list, Random random) {
        var copy = new ArrayList<>(list);
        Collections.shuffle(copy, random);
        return copy;
    }

    private static Map<String, List<Integer>> with(Map<String, List<Integer>> earlier, Outcome.Tile tile, long ticket) {
        var awards = new HashMap<>(earlier);
        tile.shares().stream()
                .filter(share -> share.holds(ticket))
                .forEach(share ->
                        assertThat(awards.put(share.site(), share.channels())).isNull());
        return awards;
    }
}
