package dev.bandlot.trading.bidding;

import dev.bandlot.platform.domain.ConflictException;
import dev.bandlot.trading.award.Awards;
import dev.bandlot.trading.market.RegisteredSite;
import dev.bandlot.trading.market.SiteGuard;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/**
 * Keeps a site as it is while it holds a lease or may be about to win one. It comes before {@link BidGuard}, which holds
 * bidders up.
 */
@Component
@Order(0)
class LeaseGuard implements SiteGuard {

    private final Bids bids;
    private final Awards awards;

    LeaseGuard(Bids bids, Awards awards) {
        this.bids = bids;
        this.awards = awards;
    }

    @Override
    public void checkMoves(UUID market, List<RegisteredSite> sites) {
        requireFree(market, sites, "changed, but for its channel limits,");
    }

    @Override
    public void checkRetirement(UUID market, List<RegisteredSite> sites) {
        requireFree(market, sites, "retired");
    }

    private void requireFree(UUID market, List<RegisteredSite> sites, String action) {
        long[] keys = RegisteredSite.keysOf(sites);
        // In this order, a round that is published between the two queries is seen by both, and never by neither.
        Optional<Awards.Claim> undecided = bids.findUndecided(market, keys);
        awards.findLease(market, keys).or(() -> undecided).ifPresent(claim -> {
            throw new ConflictException("Site '" + claim.site() + "' holds, or may be about to win, a lease from round "
                    + claim.round() + ". It cannot be " + action + " until that ends or is given back.");
        });
    }
}
