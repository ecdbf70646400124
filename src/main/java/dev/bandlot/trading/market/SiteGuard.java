package dev.bandlot.trading.market;

import dev.bandlot.auction.Site;

/** Lets what depends on a site follow a change to it, or refuse it by throwing. Called with the market locked. */
public interface SiteGuard {

    /** Its broker asks for a new definition, which may yet need approval. */
    default void onProposal(RegisteredSite site, Site proposal) {}

    /** Where or how strongly it transmits is about to change. */
    default void onMove(RegisteredSite site) {}

    default void onRetirement(RegisteredSite site) {}
}
