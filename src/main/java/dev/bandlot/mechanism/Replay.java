package dev.bandlot.mechanism;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Outcome;
import java.util.List;

/** The faults that a {@link Verifier} finds, for a caller that needs no more than those. */
public final class Replay {

    private Replay() {}

    /**
     * What is wrong with the outcome, feasibility first; empty if nothing is. No fault repeats a sum of money.
     *
     * @param engineVersion the {@link Clearing#ENGINE_VERSION} that made the outcome. One that this release does not know
     *     is held to today's figures.
     * @throws ClearingException if a solve is not proved optimal, which says nothing about the outcome
     */
    public static List<String> faults(Auction auction, Outcome outcome, String engineVersion, ClearingOptions options) {
        String known = Engine.find(engineVersion).isPresent() ? engineVersion : Clearing.ENGINE_VERSION;
        return Verifier.verify(auction, outcome, known, options).faults();
    }
}
