package dev.bandlot.trading.award;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Outcome;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.mechanism.ExplainedOutcome;
import dev.bandlot.mechanism.Loss;
import dev.bandlot.mechanism.LossExplanation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One site's part of a lottery: its tile's drawn ticket, and its own shares. It reveals nothing about rivals.
 *
 * @param loss why it won nothing; release 1.0.0 stored none
 * @param lostToOwnSites those of its broker's sites that stood in its way, if any did
 * @param reservePerChannel only where brokers are priced: what a share pays beyond it is its part of the broker's price
 * @param group the one that its account was priced with, if any
 */
public record SiteLottery(
        String site,
        long drawn,
        List<Outcome.Share> shares,
        @Nullable Loss loss,
        @Nullable List<String> lostToOwnSites,
        @Nullable Long reservePerChannel,
        @Nullable String group) {

    /**
     * One for each site that bid.
     *
     * @param accounts whose each of the auction's sites is
     */
    public static List<SiteLottery> allOf(Auction auction, ExplainedOutcome cleared, Map<String, UUID> accounts) {
        Rules rules = auction.rules();
        ToLongFunction<Site> reserveOf = rules.reserves();
        Map<String, Long> reserves = rules.mechanism().pricesBrokers()
                ? auction.sites().stream().collect(Collectors.toMap(Site::id, reserveOf::applyAsLong))
                : Map.of();
        Map<String, String> groups = rules.termsOrNone().groupsByAccount();
        List<SiteLottery> lotteries = new ArrayList<>();
        for (Outcome.Tile tile : cleared.outcome().tiles()) {
            Map<String, List<Outcome.Share>> shares =
                    tile.shares().stream().collect(Collectors.groupingBy(Outcome.Share::site));
            for (String site : tile.sites()) {
                LossExplanation loss = cleared.losses().get(site);
                lotteries.add(new SiteLottery(
                        site,
                        tile.drawn(),
                        shares.getOrDefault(site, List.of()),
                        loss == null ? null : loss.reason(),
                        loss == null || loss.ownSites().isEmpty() ? null : loss.ownSites(),
                        reserves.get(site),
                        groups.get(String.valueOf(accounts.get(site)))));
            }
        }
        return lotteries;
    }
}
