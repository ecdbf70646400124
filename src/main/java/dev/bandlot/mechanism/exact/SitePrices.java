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
record SitePrices(double[][] bySite, double bound) {

    private static final double SAFETY = 1 + 1e-12;
    private static final int DOUBLINGS = 9;

    /** Searches directly among ever more of the offers of least regret. Once those hold all that could help, it proves. */
    void searchFavourites(Contest contest, Bracket bracket, Work work) {
        int searched = 0;
        for (int halvings = DOUBLINGS; halvings > 0 && !bracket.isProved() && !work.isSpent(); halvings--) {
            Listing listing = within(slackOf(bracket) / (1 << halvings), contest, work);
            if (listing != null && listing.suitsSearch() && listing.size() > 1.3 * searched) {
                searched = listing.size();
                Bracket own = contest.bracket(bracket.best());
                listing.searchFor(own, work.share(0.25));
                bracket.offer(own.best());
                if (!own.isProved()) {
                    return;
                }
            }
        }
    }

    /** Searches all the offers that could be in a better allocation, if they are few enough. */
    void searchPromising(Contest contest, Bracket bracket, Work work) {
        Listing listing = bracket.isProved() ? null : within(slackOf(bracket), contest, work);
        if (listing != null && listing.suitsSearch()) {
            listing.searchFor(bracket, work);
        }
    }

    private double slackOf(Bracket bracket) {
        return bound * SAFETY - (double) bracket.value();
    }

    private @Nullable Listing within(double regret, Contest contest, Work work) {
        double[] least = new double[contest.size()];
        Arrays.setAll(least, site -> {
            Offer best = contest.valuation(site).demand(bySite[site]);
            return (best == null ? 0 : Math.max(0, best.surplus(bySite[site]))) - regret;
        });
        return Listing.sifted(contest, work, (offer, site) -> offer.surplus(bySite[site]) >= least[site]);
    }
}
