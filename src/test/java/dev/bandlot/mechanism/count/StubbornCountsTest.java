package dev.bandlot.mechanism.count;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.mechanism.Clearing;
import dev.bandlot.mechanism.ClearingOptions;
import dev.bandlot.study.generator.Demand;
import dev.bandlot.study.generator.Town;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Dense tiles on which the count relaxation's bound exceeds every colouring, so VCG needs another proof. */
class StubbornCountsTest {

    @Test
    void countsThatViolateNoCutInTheSecondRoundAreSolvedOverIndependentSets() {
        Auction town = dense(BundleRules.Shape.ANY).generate(1062);

        assertThat(welfareWithin(30_000, town)).isEqualTo(1_018_827);
    }

    @Test
    void runsAtAListPriceAreBoundedByResidueClasses() {
        Auction town = dense(BundleRules.Shape.CONTIGUOUS).demand(Demand.XOR).generate(2);
        List<Bid> listPrice = town.sites().stream()
                .<Bid>map(site -> new Bid.ByCount(site.id(), List.of(1000L, 2000L, 3000L, 4000L)))
                .toList();

        assertThat(welfareWithin(5_000, town.withBids(listPrice))).isEqualTo(92_000);
    }

    private static Town dense(BundleRules.Shape shape) {
        return Town.uniform(40, 25)
                .channels(15)
                .bundles(shape, 4)
                .demand(Demand.BY_COUNT)
                .mechanism(new Mechanism.Vcg(null));
    }

    private static long welfareWithin(long workBudget, Auction auction) {
        return Clearing.clear(auction, ClearingOptions.defaults().withWorkBudget(workBudget))
                .welfare();
    }
}
