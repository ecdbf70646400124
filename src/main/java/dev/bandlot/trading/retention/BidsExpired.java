package dev.bandlot.trading.retention;

import dev.bandlot.trading.round.Round;

/**
 * Published as a Spring event, outside any transaction, before a published round's bids, chances and outcome are deleted.
 * A listener stores whatever it works out from those. It may be called more than once, and if it throws, nothing is deleted.
 */
public record BidsExpired(Round round) {}
