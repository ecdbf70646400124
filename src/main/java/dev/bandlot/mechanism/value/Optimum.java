package dev.bandlot.mechanism.value;

import dev.bandlot.auction.Outcome;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The best lottery in a tile's range at the declared values, and what VCG prices need. All money is net of reserves. */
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
     * Whether these offers have the ticket numbers that the mechanism gives to shares of their sizes. Whoever knew the drawn
     * ticket and could number the tickets freely could choose the winners.
     */
    default boolean wouldNumber(List<TicketedOffer> ticketed) {
        return ticketed.stream().allMatch(held -> held.ticketCount() == Outcome.TICKETS);
    }

    default @Nullable Figures figures() {
        return null;
    }
}
