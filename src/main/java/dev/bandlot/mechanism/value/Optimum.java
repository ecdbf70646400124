package dev.bandlot.mechanism.value;

import dev.bandlot.auction.Outcome;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A solver's result for one tile: the lottery in the tile's range that is best at the declared values, and the figures
 * that VCG prices need. A deterministic allocation is a lottery in which each winner holds every ticket. All money is
 * net of reserves.
 */
public interface Optimum {

    /** The figures that the paper's range publishes. */
    record Figures(double rho, double alpha, double lpValue) {}

    /** W: the expected welfare. */
    double value();

    List<TicketedOffer> ticketed();

    /** V: the site's expected value, before probabilities are rounded to tickets. */
    double valueOf(int site);

    default double valueOf(int[] sites) {
        double sum = 0;
        for (int site : sites) {
            sum += valueOf(site);
        }
        return sum;
    }

    /** Whether a lottery that is feasible on every ticket, and within the sites' open channels, lies in the range. */
    default boolean hasInRange(List<TicketedOffer> ticketed) {
        return true;
    }

    /**
     * W − W₋ᵥ for each of these payers, given by their sites: what the optimum over the same range loses when the
     * payer's values are 0.
     *
     * @param onEach called as each is done, perhaps from many threads
     */
    double[] marginals(List<int[]> payers, Runnable onEach);

    /**
     * Whether these offers hold exactly the ticket numbers that the mechanism assigns to shares of their sizes.
     * Verification checks this, since an operator who knew the drawn ticket and could number the tickets freely could
     * choose the winners.
     */
    default boolean wouldNumber(List<TicketedOffer> ticketed) {
        return ticketed.stream().allMatch(held -> held.ticketCount() == Outcome.TICKETS);
    }

    default @Nullable Figures figures() {
        return null;
    }
}
