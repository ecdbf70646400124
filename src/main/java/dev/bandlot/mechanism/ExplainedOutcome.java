package dev.bandlot.mechanism;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Outcome;
import java.util.Map;
import java.util.function.Function;

/**
 * An outcome, and why its losers lost.
 *
 * @param losses one for each site that bid and has no award, by its id
 */
public record ExplainedOutcome(Outcome outcome, Map<String, LossExplanation> losses) {

    /**
     * Clears the auction as {@link Clearing#clear(Auction, ClearingOptions)} does.
     *
     * @param ownerOf by a site's id, a value that is equal for the sites that could share a network
     */
    public static ExplainedOutcome of(Auction auction, ClearingOptions options, Function<String, ?> ownerOf) {
        return Clearing.clearThen(
                auction,
                options,
                (indexed, outcome) -> new ExplainedOutcome(outcome, LossExplanation.bySite(indexed, outcome, ownerOf)));
    }
}
