package dev.bandlot.trading.market;

import dev.bandlot.auction.Site;
import java.util.List;
import java.util.Objects;
import java.util.UUID;

/** A new definition for a registered site. */
public record SiteProposal(RegisteredSite site, Site next) {

    /** Whether it would differ from the definition in force in more than its channel limits and {@code indoor}. No model reads the latter, and grants take it from the round that awarded them. */
    boolean moves() {
        Site before = site.definition();
        return before != null && !footprintOf(before).equals(footprintOf(next));
    }

    /**
     * Whether the channel limits differ from those of the site's latest definition, which changes the bids that are
     * valid.
     */
    public boolean changesWhatItMayBid() {
        Site before = site.latest();
        return !Objects.equals(before.maxChannels(), next.maxChannels())
                || !Objects.equals(before.allowedChannels(), next.allowedChannels());
    }

    static void guardMoves(UUID market, List<SiteProposal> proposals, List<SiteGuard> guards) {
        List<RegisteredSite> moving = proposals.stream()
                .filter(SiteProposal::moves)
                .map(SiteProposal::site)
                .toList();
        if (!moving.isEmpty()) {
            guards.forEach(guard -> guard.checkMoves(market, moving));
        }
    }

    private static Site footprintOf(Site site) {
        return site.withLimits(null, null).withBarredChannels(null).withIndoor(null);
    }
}
