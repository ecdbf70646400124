package dev.bandlot.mechanism.exact;

import dev.bandlot.mechanism.solver.Work;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;

/**
 * Improves an allocation too large for one exact search (large-neighbourhood search): frees the sites nearest to one,
 * keeps all others, and solves that exactly. Neighbourhoods grow once they stop paying. For binary conflicts only.
 */
final class LargeNeighbourhoodSearch {

    private static final int[] ITEM_COUNTS = {300, 700, 1200};
    private static final long MOST_STEPS_FOR_ONE = Work.SECOND / 2;
    /** A sweep starts a neighbourhood at each site that was not this near to an earlier one's centre. */
    private static final double CORE = 0.35;

    /** A site that meets so many times more than the centre does would lead to far ones, which free nothing together. */
    private static final int HUB_FACTOR = 10;

    private final WinnerDetermination problem;
    private final int[][] itemsBySite;
    private final PrimalDualBounds bounds;
    private final SplittableRandom random = new SplittableRandom(1);

    LargeNeighbourhoodSearch(WinnerDetermination problem, SetPackingModel packing, PrimalDualBounds bounds) {
        this.problem = problem;
        this.itemsBySite = packing.itemsBySite();
        this.bounds = bounds;
    }

    void improve(Work work) {
        for (int items : ITEM_COUNTS) {
            long before;
            do {
                before = bounds.value();
                sweep(items, work);
            } while (bounds.value() > before);
        }
    }

    private void sweep(int items, Work work) {
        BitSet visited = new BitSet();
        int offset = random.nextInt(problem.size());
        for (int i = 0; i < problem.size() && !work.isSpent() && !bounds.isProved(); i++) {
            int centre = (offset + i) % problem.size();
            if (!visited.get(centre)) {
                int[] nearest = nearest(centre, items);
                Arrays.stream(nearest).limit(1 + (long) (CORE * nearest.length)).forEach(visited::set);
                Arrays.sort(nearest);
                solve(nearest, work.atMost(MOST_STEPS_FOR_ONE));
            }
        }
    }

    /** Breadth first, until they have this many items. */
    private int[] nearest(int centre, int items) {
        int[] found = new int[problem.size()];
        BitSet seen = new BitSet();
        found[0] = centre;
        seen.set(centre);
        int count = 1;
        int left = items - itemsBySite[centre].length;
        for (int next = 0; next < count && left > 0; next++) {
            int[] around = problem.pairs().neighbours(found[next]);
            if (next > 0 && around.length > HUB_FACTOR * problem.pairs().neighbours(centre).length + items / 10) {
                continue;
            }
            int offset = random.nextInt(around.length + 1);
            for (int at = 0; at < around.length && left > 0; at++) {
                int other = around[(offset + at) % around.length];
                if (!seen.get(other)) {
                    seen.set(other);
                    found[count++] = other;
                    left -= itemsBySite[other].length;
                }
            }
        }
        return Arrays.copyOf(found, count);
    }

    private void solve(int[] sites, Work work) {
        Allocation current = bounds.best();
        Allocation kept = current.with(sites, Allocation.empty(sites.length));
        WinnerDetermination local = problem.among(sites);
        work.spend(20L * problem.size() + 300 * local.conflictCount());
        SetPackingModel packing =
                SetPackingModel.sifted(local, work, (offer, site) -> problem.fits(kept, sites[site], offer.bundle()));
        if (packing != null) {
            PrimalDualBounds found = local.bounds(current.among(sites));
            packing.searchFor(found, work);
            bounds.offer(current.with(sites, found.best()));
        }
    }
}
