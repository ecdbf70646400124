package dev.bandlot.trading.bidding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Bid;
import dev.bandlot.auction.BundleRules;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BidCostsTest {

    @Test
    void theCostOfAnAdditiveBidIsItsHighestValueForAnAllowedBundle() {
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            List<Integer> channels = random.ints(8, 1, 11).distinct().boxed().toList();
            BundleRules rules = new BundleRules(
                    BundleRules.Shape.values()[trial % 2], random.nextBoolean() ? null : 1 + random.nextInt(4));
            Bid bid = new Bid.Additive(
                    "a",
                    channels.stream()
                            .filter(channel -> random.nextInt(4) > 0)
                            .collect(Collectors.toMap(channel -> channel, channel -> (long) random.nextInt(50))));
            assertThat(new BidCosts(channels, rules).highestOf(bid))
                    .as("trial %d", trial)
                    .isEqualTo(bestByEnumeration(bid, channels, rules));
        }
    }

    @Test
    void otherBidsCostTheirHighestValueThatCanWin() {
        BidCosts costs = new BidCosts(List.of(1, 2, 3), new BundleRules(BundleRules.Shape.ANY, 2));
        assertThat(costs.highestOf(new Bid.ByCount("a", List.of(9L, 7L, 50L)))).isEqualTo(9);
        assertThat(costs.highestOf(new Bid.Xor(
                        "a", List.of(new Bid.Offer(List.of(1), 4), new Bid.Offer(List.of(2, 3), 6)))))
                .isEqualTo(6);
    }

    private static long bestByEnumeration(Bid bid, List<Integer> channels, BundleRules rules) {
        return IntStream.range(1, 1 << channels.size())
                .mapToObj(set -> IntStream.range(0, channels.size())
                        .filter(index -> (set >> index & 1) == 1)
                        .mapToObj(channels::get)
                        .sorted()
                        .toList())
                .filter(bundle -> rules.maxChannels() == null || bundle.size() <= rules.maxChannels())
                .filter(bundle -> rules.shape() == BundleRules.Shape.ANY
                        || bundle.get(bundle.size() - 1) - bundle.get(0) < bundle.size())
                .mapToLong(bid::valueOf)
                .max()
                .orElseThrow();
    }
}
