package dev.bandlot.trading.market;

import dev.bandlot.platform.domain.Caller;
import java.util.List;
import java.util.UUID;

/**
 * Lets what depends on sites refuse a change to them by throwing, or follow it. Called with the market locked, and never
 * with no sites. A dry run makes the checks alone.
 */
public interface SiteGuard {

    /** Their broker asks for new definitions, which may yet need approval. */
    default void checkProposals(Caller broker, UUID market, List<SiteProposal> proposals) {}

    /** Where or how strongly they transmit is about to change. */
    default void checkMoves(UUID market, List<RegisteredSite> sites) {}

    default void checkRetirement(UUID market, List<RegisteredSite> sites) {}

    /** Their broker retires them. */
    default void onRetirement(UUID market, List<RegisteredSite> sites) {}

    /** The regulator removes them, which nothing may refuse. */
    default void onRemoval(Caller regulator, UUID market, List<RegisteredSite> sites, String reason) {}
}
