package dev.bandlot.trading.market;

import dev.bandlot.auction.Site;
import dev.bandlot.platform.domain.Caller;
import java.util.List;
import java.util.UUID;

/**
 * A hook for code that depends on sites. The {@code check} methods may refuse a change by throwing, and the {@code on}
 * methods react to it; a dry run calls only the former. All are called with at least one site and, except in a dry run,
 * with the market locked.
 */
public interface SiteGuard {

    /** Called when a broker sends new definitions, which may still need approval. */
    default void checkProposals(Caller broker, UUID market, List<SiteProposal> proposals) {}

    /** Called before a change to where or how strongly the sites transmit. */
    default void checkMoves(UUID market, List<RegisteredSite> sites) {}

    /**
     * Called before sites leave their networks.
     *
     * @param before all of the market's sites
     * @param after the definitions that would be in force, as an auction takes them
     */
    default void checkNetworks(Market market, List<RegisteredSite> before, List<Site> after) {}

    default void checkRetirement(UUID market, List<RegisteredSite> sites) {}

    /** Called when a broker retires its sites. */
    default void onRetirement(UUID market, List<RegisteredSite> sites) {}

    /** Called when the regulator removes sites. It must not refuse. */
    default void onRemoval(Caller regulator, UUID market, List<RegisteredSite> sites, String reason) {}
}
