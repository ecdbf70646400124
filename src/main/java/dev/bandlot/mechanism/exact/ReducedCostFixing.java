package dev.bandlot.mechanism.exact;

import dev.bandlot.mechanism.solver.Work;
import dev.bandlot.mechanism.value.Offer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Reduced-cost fixing: uses the dual values of the clique constraints to rule out offers, so that branch and cut can
 * solve what is left.
 *
 * <p>An offer's reduced cost is how far its surplus at these prices falls short of its site's best surplus. An
 * allocation's value is at most the bound less the sum of its offers' reduced costs. So an offer whose reduced cost
 * exceeds the gap between the bound and the incumbent is in no better allocation.
 *
 * @param bySite by site and channel, the sum of the dual values of the cliques that hold the site
 * @param bound the Lagrangian bound at exactly these prices
 */
record ReducedCostFixing(double[][] bySite, double bound) {

    private static final double SAFETY = 1 + 1e-12;
    private static final int DOUBLINGS = 9;

    /**
     * A heuristic that improves the incumbent: branch and cut over the offers whose reduced cost is within a fraction
     * of the gap. The fraction doubles from 1/512 to 1/2, until a search fails to finish. It proves no bound.
     */
    void searchCheapestOffers(WinnerDetermination problem, PrimalDualBounds bounds, Work work) {
        int searched = 0;
        for (int halvings = DOUBLINGS; halvings > 0 && !bounds.isProved() && !work.isSpent(); halvings--) {
            SetPackingModel model = within(gapOf(bounds) / (1 << halvings), problem, work);
            if (model != null && model.suitsBranchAndCut() && model.size() > 1.3 * searched) {
                searched = model.size();
                PrimalDualBounds own = problem.bounds(bounds.best());
                model.solve(own, work.share(0.25));
                bounds.offer(own.best());
                if (!own.isProved()) {
                    return;
                }
            }
        }
    }

    /**
     * Branch and cut over all offers that could be in a better allocation, if they are few enough. It proves a bound.
     */
    void searchRemainingOffers(WinnerDetermination problem, PrimalDualBounds bounds, Work work) {
        SetPackingModel model = bounds.isProved() ? null : within(gapOf(bounds), problem, work);
        if (model != null && model.suitsBranchAndCut()) {
            model.solve(bounds, work);
        }
    }

    private double gapOf(PrimalDualBounds bounds) {
        return bound * SAFETY - (double) bounds.value();
    }

    private @Nullable SetPackingModel within(double mostReducedCost, WinnerDetermination problem, Work work) {
        double[] least = new double[problem.size()];
        Arrays.setAll(least, site -> {
            Offer best = problem.valuation(site).demand(bySite[site]);
            return (best == null ? 0 : Math.max(0, best.surplus(bySite[site]))) - mostReducedCost;
        });
        return SetPackingModel.filtered(problem, work, (offer, site) -> offer.surplus(bySite[site]) >= least[site]);
    }
}
