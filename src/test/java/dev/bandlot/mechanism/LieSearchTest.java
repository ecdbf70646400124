package dev.bandlot.mechanism;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Outcome;
import dev.bandlot.mechanism.solver.HandoverPolicy;
import dev.bandlot.mechanism.solver.LotteryBudget;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LieSearchTest {

    /** Truth and lie each round their payments by up to half a unit. */
    private static final double ROUNDING = 1.001;

    private static final HandoverPolicy AT_ONCE = (entries, startsNearOptimum) -> 0;

    @ParameterizedTest
    @EnumSource(ModelKind.class)
    void noLieRaisesExpectedUtility(ModelKind kind) {
        EveryModel.forEach(kind, "lies", 5, (original, random) -> {
            for (Mechanism mechanism : EveryModel.MECHANISMS) {
                Auction auction = original.withMechanism(mechanism);
                Bid truth = auction.bids().get(random.nextInt(auction.bids().size()));
                double honest = utility(truth, auction);

                assertThat(honest).isNotNegative();
                for (Bid lie : lies(auction, truth, random)) {
                    assertThat(utility(truth, RandomAuctions.replacing(auction, lie)))
                            .as("%s", mechanism)
                            .isLessThanOrEqualTo(honest + ROUNDING);
                }
            }
        });
    }

    /** These programs are far too small to be handed over by themselves. */
    @ParameterizedTest
    @EnumSource(names = {"DISK", "COMPLETE"})
    void noLiePaysWhereEverySolveIsHandedOver(ModelKind kind) {
        EveryModel.forEach(kind, "handed-over lies", 6, (original, random) -> {
            Auction auction =
                    original.withMechanism(random.nextInt(3) == 0 ? RandomAuctions.PAPER : RandomAuctions.TIGHT);
            Bid truth = auction.bids().get(random.nextInt(auction.bids().size()));
            Outcome outcome = clear(auction, AT_ONCE, ClearingOptions.DEFAULT_WORK_BUDGET);
            double honest = utility(truth, outcome, Outcome.Share::payment);

            assertThat(Replay.faults(auction, outcome, Clearing.ENGINE_VERSION, ClearingOptions.defaults()))
                    .isEmpty();
            for (Bid lie : lies(auction, truth, random)) {
                Outcome other =
                        clear(RandomAuctions.replacing(auction, lie), AT_ONCE, ClearingOptions.DEFAULT_WORK_BUDGET);
                assertThat(utility(truth, other, Outcome.Share::payment)).isLessThanOrEqualTo(honest + ROUNDING);
            }
        });
    }

    @Test
    void thatSearchDoesReachTheLibrary() {
        Auction auction = RandomAuctions.make(
                ModelKind.COMPLETE, RandomAuctions.Language.XOR, 6, 0, RandomAuctions.random("library"));
        long tooLittleToStartIt = 8;

        assertThat(clear(auction, HandoverPolicy.USUAL, tooLittleToStartIt).awards())
                .isNotEmpty();
        assertThatThrownBy(() -> clear(auction, AT_ONCE, tooLittleToStartIt)).isInstanceOf(WorkBudgetException.class);
    }

    private static Outcome clear(Auction auction, HandoverPolicy handoverPolicy, long workBudget) {
        try (TileRunner runner = new TileRunner(ClearingOptions.defaults())) {
            return TileClearing.clear(
                    IndexedAuction.of(auction),
                    new LotteryBudget(workBudget, auction.bids().size(), handoverPolicy),
                    runner);
        }
    }

    @Test
    void theSearchWouldCatchPayingOnesOwnBid() {
        Random random = RandomAuctions.random("first price");
        Auction auction = RandomAuctions.make(ModelKind.DISK, RandomAuctions.Language.XOR, 5, 0, random);

        assertThat(auction.bids())
                .anyMatch(truth -> lies(auction, truth, random).stream()
                        .anyMatch(lie -> utility(
                                        truth,
                                        Clearing.clear(RandomAuctions.replacing(auction, lie)),
                                        Outcome.Share::value)
                                > ROUNDING));
    }

    /** Values scaled down and up, a bundle dropped, a bundle added, the values moved to other bundles, and a new bid. */
    private static List<Bid> lies(Auction auction, Bid truth, Random random) {
        List<Bid.Offer> all = RandomAuctions.expanded(auction, truth).offers();
        List<Bid.Offer> named = all.stream().filter(offer -> offer.value() > 0).toList();
        var added = new ArrayList<>(named);
        added.add(new Bid.Offer(all.get(random.nextInt(all.size())).channels(), random.nextInt(300_000)));
        int dropped = random.nextInt(Math.max(1, named.size()));
        Stream<List<Bid.Offer>> offers = Stream.of(
                scaled(named, 0.3 + 0.7 * random.nextDouble()),
                scaled(named, 1 + 2 * random.nextDouble()),
                IntStream.range(0, named.size())
                        .filter(i -> i != dropped)
                        .mapToObj(named::get)
                        .toList(),
                added,
                named.stream()
                        .map(offer -> new Bid.Offer(
                                all.get(random.nextInt(all.size())).channels(), offer.value()))
                        .toList());
        Bid fresh = RandomAuctions.bid(
                auction.rules(), RandomAuctions.siteOf(auction, truth.site()), RandomAuctions.Language.MIXED, random);
        return Stream.concat(offers.map(list -> new Bid.Xor(truth.site(), list)), Stream.of(fresh))
                .toList();
    }

    private static List<Bid.Offer> scaled(List<Bid.Offer> offers, double factor) {
        return offers.stream()
                .map(offer -> new Bid.Offer(offer.channels(), Math.round(factor * offer.value())))
                .toList();
    }

    private static double utility(Bid truth, Auction declared) {
        return utility(truth, Clearing.clear(declared), Outcome.Share::payment);
    }

    private static double utility(Bid truth, Outcome outcome, ToLongFunction<Outcome.Share> payment) {
        return outcome.tiles().stream()
                .flatMap(tile -> tile.shares().stream())
                .filter(share -> share.site().equals(truth.site()))
                .mapToDouble(
                        share -> share.probability() * (truth.valueOf(share.channels()) - payment.applyAsLong(share)))
                .sum();
    }
}
