package dev.bandlot.trading.award;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Outcome;
import dev.bandlot.auction.Rules;
import dev.bandlot.mechanism.Loss;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One site's part of a lottery: its tile's drawn ticket, and its own shares. It reveals nothing about rivals.
 *
 * @param loss why it won nothing; release 1.0.0 stored none
 * @param reservePerChannel only where brokers are priced: what a share pays beyond it is its part of the broker's price
 */
public record SiteLottery(
        String site,
        long drawn,
        List<Outcome.Share> shares,
        @Nullable Loss loss,
        @Nullable Long reservePerChannel) {

    /** One for each site that bid. */
    public static List<SiteLottery> allOf(Auction auction, Outcome outcome) {
        Rules rules = auction.rules();
        Long reserve = rules.mechanism().pricesBrokers() ? rules.reservePerChannel() : null;
        Map<String, Loss> losses = Loss.bySite(auction, outcome);
        List<SiteLottery> lotteries = new ArrayList<>();
        for (Outcome.Tile tile : outcome.tiles()) {
            Map<String, List<Outcome.Share>> shares =
                    tile.shares().stream().collect(Collectors.groupingBy(Outcome.Share::site));
            for (String site : tile.sites()) {
                lotteries.add(new SiteLottery(
                        site, tile.drawn(), shares.getOrDefault(site, List.of()), losses.get(site), reserve));
            }
        }
        return lotteries;
    }
}
