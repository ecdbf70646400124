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

    /** A bundle that a site may hold, and that is worth more to it than the reserve. */
    private record Option(String site, List<Integer> bundle, long net) {}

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
                auction.bids().stream()
                        .filter(bid -> !bid.site().equals(site))
                        .map(this::optionsOf)
                        .toList(),
                new HashMap<>());
    }

    private List<Option> optionsOf(Bid bid) {
        Site site = RandomAuctions.siteOf(auction, bid.site());
        long reserve = reserves.applyAsLong(site.id());
        return RandomAuctions.bundles(auction.rules(), site).stream()
                .filter(bundle -> site.barredChannels() == null || Collections.disjoint(site.barredChannels(), bundle))
                .map(bundle -> new Option(site.id(), bundle, bid.valueOf(bundle) - reserve * bundle.size()))
                .filter(option -> option.net() > 0)
                .toList();
    }

    private long extend(List<List<Option>> sites, Map<String, List<Integer>> awards) {
        if (sites.isEmpty()) {
            return 0;
        }
        List<List<Option>> later = sites.subList(1, sites.size());
        long best = extend(later, awards);
        for (Option option : sites.get(0)) {
            awards.put(option.site(), option.bundle());
            if (definitions.feasible(awards)) {
                best = Math.max(best, option.net() + extend(later, awards));
            }
            awards.remove(option.site());
        }
        return best;
    }
}
