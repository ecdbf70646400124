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

    /**
     * W − W₋ᵥ for each of these sites: what the optimum over the same range loses when the site's values are 0.
     *
     * @param onEach called as each is done, perhaps from many threads
     */
    double[] marginals(int[] sites, Runnable onEach);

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
