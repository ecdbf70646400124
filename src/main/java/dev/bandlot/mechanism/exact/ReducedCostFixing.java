package dev.bandlot.mechanism.exact;

import dev.bandlot.mechanism.solver.Work;
import dev.bandlot.mechanism.value.Offer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What each site would pay for each channel at some prices on cliques, and the bound that just those prices prove. An
 * offer's <em>regret</em> is by how much its surplus at them falls short of its site's best. Every allocation falls short
 * of the bound by at least the sum of its winners' regrets.
 */
record ReducedCostFixing(double[][] bySite, double bound) {

    private static final double SAFETY = 1 + 1e-12;
    private static final int DOUBLINGS = 9;

    /** Searches directly among ever more of the offers of least regret. Once those hold all that could help, it proves. */
    void searchFavourites(WinnerDetermination problem, PrimalDualBounds bounds, Work work) {
        int searched = 0;
        for (int halvings = DOUBLINGS; halvings > 0 && !bounds.isProved() && !work.isSpent(); halvings--) {
            SetPackingModel packing = within(slackOf(bounds) / (1 << halvings), problem, work);
            if (packing != null && packing.suitsSearch() && packing.size() > 1.3 * searched) {
                searched = packing.size();
                PrimalDualBounds own = problem.bounds(bounds.best());
                packing.searchFor(own, work.share(0.25));
                bounds.offer(own.best());
                if (!own.isProved()) {
                    return;
                }
            }
        }
    }

    /** Searches all the offers that could be in a better allocation, if they are few enough. */
    void searchPromising(WinnerDetermination problem, PrimalDualBounds bounds, Work work) {
        SetPackingModel packing = bounds.isProved() ? null : within(slackOf(bounds), problem, work);
        if (packing != null && packing.suitsSearch()) {
            packing.searchFor(bounds, work);
        }
    }

    private double slackOf(PrimalDualBounds bounds) {
        return bound * SAFETY - (double) bounds.value();
    }

    private @Nullable SetPackingModel within(double regret, WinnerDetermination problem, Work work) {
        double[] least = new double[problem.size()];
        Arrays.setAll(least, site -> {
            Offer best = problem.valuation(site).demand(bySite[site]);
            return (best == null ? 0 : Math.max(0, best.surplus(bySite[site]))) - regret;
        });
        return SetPackingModel.sifted(problem, work, (offer, site) -> offer.surplus(bySite[site]) >= least[site]);
    }
}
