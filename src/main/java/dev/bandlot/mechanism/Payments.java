package dev.bandlot.mechanism;

import dev.bandlot.mechanism.value.Offer;
import dev.bandlot.mechanism.value.Optimum;
import dev.bandlot.mechanism.value.TicketedOffer;
import java.util.BitSet;
import java.util.List;

/**
 * VCG prices, scaled so that they hold on every ticket. A site with expected value V whose presence adds M to the
 * optimum owes V − M in expectation, and pays that fraction of whichever bundle it wins, on top of the reserve.
 */
final class Payments {

    private Payments() {}

    /** Before rounding to a whole unit. */
    static double of(Offer offer, double expectedValue, double marginal) {
        double fraction = expectedValue > 0 ? Math.max(0, Math.min(1, (expectedValue - marginal) / expectedValue)) : 0;
        return (double) (offer.value() - offer.net()) + fraction * (double) offer.net();
    }

    /** The marginal of each site that has a share, by site. */
    static double[] marginals(Optimum optimum, List<TicketedOffer> ticketed, int sites, Runnable onEach) {
        BitSet winning = new BitSet();
        ticketed.forEach(held -> winning.set(held.site()));
        int[] winners = winning.stream().toArray();
        double[] found = optimum.marginals(winners, onEach);
        double[] bySite = new double[sites];
        for (int i = 0; i < winners.length; i++) {
            bySite[winners[i]] = found[i];
        }
        return bySite;
    }
}
