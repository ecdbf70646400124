package dev.bandlot.mechanism;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Incumbent;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.Complete;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LossAndAdviceTest {

    private static Rules rules(int channels, Integer widest, Mechanism mechanism) {
        return new Rules(
                IntStream.rangeClosed(1, channels).boxed().toList(),
                new Complete(),
                new BundleRules(BundleRules.Shape.ANY, widest),
                100,
                mechanism);
    }

    private static Bid bid(String site, long value, int channel) {
        return new Bid.Xor(site, List.of(new Bid.Offer(List.of(channel), value)));
    }

    @Test
    void eachLoserHasItsReason() {
        List<Site> sites = Stream.of("winner", "outbid", "cheap", "zoned", "blocked", "idle", "holder")
                .map(id -> Site.named(id).withBarredChannels(id.equals("zoned") ? List.of(1) : null))
                .toList();
        List<Bid> bids = List.of(
                bid("winner", 900, 1),
                bid("outbid", 500, 1),
                bid("cheap", 99, 1),
                bid("zoned", 2000, 1),
                bid("blocked", 2000, 2),
                bid("idle", 0, 1));
        var auction = new Auction(
                "seed", rules(2, 1, Brokers.AUTO), sites, bids, List.of(new Incumbent("holder", List.of(2), null)));
        Auction lottery = auction.withMechanism(Brokers.PAPER);

        assertThat(Loss.bySite(auction, Clearing.clear(auction)))
                .isEqualTo(Map.of(
                        "outbid",
                        Loss.OUTBID,
                        "cheap",
                        Loss.UNDER_RESERVE,
                        "zoned",
                        Loss.BARRED,
                        "blocked",
                        Loss.BARRED,
                        "idle",
                        Loss.NO_VALUE));
        assertThat(Loss.bySite(lottery, Clearing.clear(lottery))).containsEntry("winner", Loss.LOST_DRAW);
    }

    @Test
    void theWarningComesJustWhenTenRivalsForTenChannelsYieldAboutOneWinner() {
        List<Site> sites =
                IntStream.range(0, 10).mapToObj(i -> Site.named("s" + i)).toList();
        List<Bid> bids =
                IntStream.range(0, 10).mapToObj(i -> bid("s" + i, 1000, i + 1)).toList();
        for (Rules rules : List.of(
                rules(10, null, Mechanism.DEFAULT),
                rules(10, null, Brokers.TIGHT),
                rules(10, 1, Mechanism.DEFAULT),
                rules(10, null, Brokers.AUTO))) {
            var auction = new Auction("seed", rules, sites, bids, List.of());

            boolean sellsLittle = Clearing.clear(auction).expectedWelfare() < 2000;

            assertThat(Advice.about(auction))
                    .isEqualTo(Advice.about(rules))
                    .hasSize(sellsLittle ? 1 : 0)
                    .allMatch(text -> text.contains("auto"));
        }
    }
}
