package dev.bandlot.mechanism;

import dev.bandlot.interference.ConflictGraph;
import dev.bandlot.interference.Network;
import dev.bandlot.interference.Occupancy;
import dev.bandlot.mechanism.tile.DisjointSets;
import dev.bandlot.mechanism.value.Offer;
import dev.bandlot.mechanism.value.Valuation;
import java.util.ArrayList;
import java.util.List;

/**
 * A bound on the welfare of any feasible allocation, from true constraints alone: a clique of sites holds each channel
 * once. For any prices on those constraints, their sum plus each site's best surplus at them is such a bound; the least
 * over all prices is the clique LP. {@link CliquePrices} lowers it for a fixed amount of work, and needs only demand
 * queries. Tiles, reserves and stand-in powers play no part.
 */
final class UpperBound {

    private static final double TOTAL_WORK = 3e8;
    private static final int FEWEST_STEPS = 60;
    private static final int MOST_STEPS = 1500;
    /** Covers the rounding of the sums. */
    private static final double SAFETY = 1 + 1e-12;

    private UpperBound() {}

    static long of(Entrants entrants) {
        Network network = entrants.network();
        ConflictGraph conflicts = network.trueConflicts();
        Occupancy incumbents = new Occupancy(network);
        DisjointSets groups = new DisjointSets(conflicts.size());
        for (int site : entrants.sites()) {
            for (int other : conflicts.neighbours(site)) {
                groups.join(site, other);
            }
        }
        long bound = 0;
        List<CliquePrices> contested = new ArrayList<>();
        for (int[] component : groups.split(entrants.sites())) {
            List<Valuation> valuations = new ArrayList<>();
            for (int site : component) {
                valuations.add(entrants.grossValuation(
                        site, network.controlsPower() ? incumbents.unblocked(site) : incumbents.openTo(site)));
            }
            if (component.length > 1) {
                contested.add(new CliquePrices(network.channels(), conflicts.among(component), valuations));
            } else {
                Offer best = valuations.get(0).best();
                bound += best == null ? 0 : best.value();
            }
        }
        double work = contested.stream().mapToDouble(CliquePrices::workPerStep).sum();
        int steps = (int) Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, TOTAL_WORK / work));
        return bound
                + contested.stream()
                        .mapToLong(prices -> (long) (prices.lowestBound(steps) * SAFETY))
                        .sum();
    }
}
