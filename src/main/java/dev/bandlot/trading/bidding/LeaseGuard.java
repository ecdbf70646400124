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
 * Refuses to move or retire a site that holds a lease or may be about to win one. It runs before {@link BidGuard},
 * which holds back the broker's bids while it checks, so that a refusal here delays none.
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
        // Look for undecided bids first and leases second. In the other order, both queries would
        // miss a round that is published between them.
        Optional<Awards.Claim> undecided = bids.findUndecided(market, keys);
        awards.findLease(market, keys).or(() -> undecided).ifPresent(claim -> {
            throw new ConflictException("Site '" + claim.site() + "' holds, or may be about to win, a lease from round "
                    + claim.round() + ". It cannot be " + action + " until that ends or is given back.");
        });
    }
}
