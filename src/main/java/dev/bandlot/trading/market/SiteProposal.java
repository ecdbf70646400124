package dev.bandlot.trading.market;

import dev.bandlot.auction.Site;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A new definition for a registered site. */
public record SiteProposal(RegisteredSite site, Site next) {

    /** Whether it would differ from the definition in force in more than its channel limits, its network and {@code indoor}. No model reads the last, and grants take it from the round that awarded them. */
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

    /** Whether it is on another lot than the site's latest definition, which changes the rounds that it can bid in. */
    public boolean changesLot() {
        return !Objects.equals(site.latest().lot(), next.lot());
    }

    /**
     * Lets the guards refuse to put these proposals in force.
     *
     * @param existing all of the market's sites
     */
    static void guard(
            Market market, List<RegisteredSite> existing, List<SiteProposal> proposals, List<SiteGuard> guards) {
        List<RegisteredSite> moving = proposals.stream()
                .filter(SiteProposal::moves)
                .map(SiteProposal::site)
                .toList();
        if (!moving.isEmpty()) {
            guards.forEach(guard -> guard.checkMoves(market.id(), moving));
        }
        if (proposals.stream().anyMatch(SiteProposal::leavesNetwork)) {
            Map<String, Site> after = new LinkedHashMap<>();
            existing.stream()
                    .map(RegisteredSite::inForce)
                    .filter(Objects::nonNull)
                    .forEach(site -> after.put(site.id(), site));
            proposals.forEach(
                    each -> after.put(each.site.name(), RegisteredSite.inAuction(each.next, each.site.brokerId())));
            guards.forEach(guard -> guard.checkNetworks(market, existing, List.copyOf(after.values())));
        }
    }

    /** Sending the definition in force again withdraws an earlier proposal, and needs no approval. */
    boolean needsApprovalIn(Market market) {
        return market.requiresApproval() && !next.equals(site.definition());
    }

    private boolean leavesNetwork() {
        Site before = site.definition();
        return before != null && before.network() != null && !before.network().equals(next.network());
    }

    private static Site footprintOf(Site site) {
        return site.withLimits(null, null)
                .withBarredChannels(null)
                .withIndoor(null)
                .withNetwork(null);
    }
}
