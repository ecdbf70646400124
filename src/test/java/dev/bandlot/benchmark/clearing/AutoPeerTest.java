package dev.bandlot.benchmark.clearing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Interference;
import dev.bandlot.auction.Outcome;
import dev.bandlot.interference.AdjacentChannel;
import dev.bandlot.interference.Disk;
import dev.bandlot.mechanism.Clearing;
import dev.bandlot.study.generator.Town;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The peers share no search with {@code auto}, so agreement checks both its allocation and its prices. */
class AutoPeerTest {

    @ParameterizedTest
    @EnumSource
    void autoFindsThePeersWelfareAndRevenue(IntegerSolver solver) {
        for (BundleRules.Shape shape : BundleRules.Shape.values()) {
            for (Interference model : List.of(new Disk(), new AdjacentChannel(new Disk(), new Disk(0.6)))) {
                Auction auction = market(shape, model);

                Outcome outcome = Clearing.clear(auction);
                AutoPeer.Result peer = AutoPeer.clear(auction, solver, Duration.ofMinutes(10));

                assertThat(outcome.revenue()).isPositive();
                assertThat(peer)
                        .isEqualTo(new AutoPeer.Result(outcome.welfare(), outcome.revenue(), outcome.welfare(), 0));
            }
        }
    }

    @Test
    void autoFindsThePeersWelfareAndRevenueOnCappedLots() {
        Auction lots = DenseCases.lots(6);
        Outcome outcome = Clearing.clear(lots);

        assertThat(AutoPeer.clear(lots, IntegerSolver.CP_SAT, Duration.ofMinutes(10)))
                .isEqualTo(new AutoPeer.Result(outcome.welfare(), outcome.revenue(), outcome.welfare(), 0));
    }

    @Test
    void withNoTimeAPeerBracketsTheOptimumAndSaysSo() {
        Auction auction = market(BundleRules.Shape.ANY, new Disk());

        Outcome outcome = Clearing.clear(auction);
        AutoPeer.Result peer = AutoPeer.clear(auction, IntegerSolver.SCIP, Duration.ZERO);

        assertThat(outcome.welfare()).isStrictlyBetween(peer.welfare(), peer.bound());
        assertThat(peer.gap()).isGreaterThanOrEqualTo(peer.bound() - peer.welfare());
        assertThat(AutoTable.crossCheck(auction, outcome, peer)).isEqualTo(AutoTable.Check.WITHIN_BOUNDS);
    }

    @Test
    void theCrossCheckNoticesOneUnitOfMoney() {
        Auction auction = market(BundleRules.Shape.ANY, new Disk());
        Outcome outcome = Clearing.clear(auction);
        long welfare = outcome.welfare();
        long revenue = outcome.revenue();

        assertThat(AutoTable.crossCheck(auction, outcome, new AutoPeer.Result(welfare, revenue, welfare, 0)))
                .isEqualTo(AutoTable.Check.AGREES);
        assertThat(List.of(
                        new AutoPeer.Result(welfare, revenue + 1, welfare, 0),
                        new AutoPeer.Result(welfare + 1, revenue, welfare + 9, 8),
                        new AutoPeer.Result(welfare - 9, revenue, welfare - 1, 8)))
                .allMatch(peer -> AutoTable.crossCheck(auction, outcome, peer) == AutoTable.Check.DISAGREES);
    }

    private static Auction market(BundleRules.Shape shape, Interference model) {
        Auction town = Town.uniform(40, 5).channels(5).bundles(shape, 3).generate(shape.ordinal());
        Auction auction =
                new Auction(town.seed(), town.rules().withInterference(model), town.sites(), town.bids(), List.of());
        return new Case("town", () -> auction).underAuto().auction().get();
    }
}
