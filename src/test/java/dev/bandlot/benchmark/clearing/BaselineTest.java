package dev.bandlot.benchmark.clearing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Interference;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Outcome;
import dev.bandlot.interference.AdjacentChannel;
import dev.bandlot.interference.Disk;
import dev.bandlot.mechanism.Clearing;
import dev.bandlot.mechanism.RandomAuctions;
import dev.bandlot.study.generator.Town;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The baseline shares no solver with the product, so agreement checks both the programs and the payments. */
class BaselineTest {

    static Stream<Mechanism> mechanisms() {
        return Stream.of(
                RandomAuctions.TIGHT,
                RandomAuctions.PAPER,
                new Mechanism.LaviSwamy(Mechanism.Range.TIGHT, 20),
                new Mechanism.Vcg(10));
    }

    @ParameterizedTest
    @MethodSource("mechanisms")
    void theProductFindsTheTextbooksWelfareAndRevenue(Mechanism mechanism) {
        for (BundleRules.Shape shape : BundleRules.Shape.values()) {
            for (Interference model : List.of(new Disk(), new AdjacentChannel(new Disk(), new Disk(0.6)))) {
                Auction town = Town.uniform(50, 12)
                        .channels(6)
                        .bundles(shape, 3)
                        .mechanism(mechanism)
                        .generate(shape.ordinal());
                Auction auction = new Auction(
                        town.seed(), town.rules().withInterference(model), town.sites(), town.bids(), List.of());
                Outcome outcome = Clearing.clear(auction);
                Baseline.Totals textbook = Baseline.solve(auction, outcome);

                assertThat(outcome.expectedWelfare()).isCloseTo(textbook.welfare(), within(0.01));
                assertThat(outcome.expectedRevenue()).isPositive().isCloseTo(textbook.revenue(), within(0.5 * 50));
            }
        }
    }

    /** Here the factors fill in, and the rows hold each site's total in place of its shares. */
    @Test
    void soItDoesWhereNoTwoChannelsAreAlike() {
        Auction auction = Stations.generate(32, 10, 1);

        Outcome outcome = Clearing.clear(auction);
        Baseline.Totals textbook = Baseline.solve(auction, outcome);

        assertThat(outcome.expectedWelfare()).isCloseTo(textbook.welfare(), within(0.01));
        assertThat(outcome.expectedRevenue()).isPositive().isCloseTo(textbook.revenue(), within(0.5 * 32));
    }
}
