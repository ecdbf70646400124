package dev.bandlot.mechanism;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.Site;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;

/** The optimum by trying every allocation that could still win. */
final class BruteForce {

    private final Auction auction;
    private final Definitions definitions;
    private final ToLongFunction<String> reserves;

    /** Net of each site's own reserve. */
    BruteForce(Auction auction) {
        this(auction, site -> RandomAuctions.reserveOf(auction, site));
    }

    /** Net of this reserve, in place of all the auction's. */
    BruteForce(Auction auction, long reserve) {
        this(auction, site -> reserve);
    }

    private BruteForce(Auction auction, ToLongFunction<String> reserves) {
        this.auction = auction;
        this.definitions = new Definitions(auction);
        this.reserves = reserves;
    }

    long optimum() {
        return optimumWithout(null);
    }

    long optimumWithout(String site) {
        return extend(
                auction.bids().stream().filter(bid -> !bid.site().equals(site)).toList(), new HashMap<>());
    }

    private long extend(List<Bid> bids, Map<String, List<Integer>> awards) {
        if (bids.isEmpty()) {
            return 0;
        }
        Bid bid = bids.get(0);
        Site site = RandomAuctions.siteOf(auction, bid.site());
        long reserve = reserves.applyAsLong(site.id());
        long best = extend(bids.subList(1, bids.size()), awards);
        for (List<Integer> bundle : RandomAuctions.bundles(auction.rules(), site)) {
            long net = bid.valueOf(bundle) - reserve * bundle.size();
            awards.put(site.id(), bundle);
            if (net > 0
                    && (site.barredChannels() == null || Collections.disjoint(site.barredChannels(), bundle))
                    && definitions.feasible(awards)) {
                best = Math.max(best, net + extend(bids.subList(1, bids.size()), awards));
            }
            awards.remove(site.id());
        }
        return best;
    }
}
