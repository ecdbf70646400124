package dev.bandlot.mechanism.exact;

import dev.bandlot.mechanism.solver.Work;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;

/**
 * Large-neighbourhood search, for a problem that is too large for one branch and cut. It frees the sites nearest to a
 * centre, fixes all the others, and solves that subproblem by branch and cut within a limit on work. When a sweep over
 * all centres brings no gain, it moves to larger neighbourhoods. It improves the incumbent and proves no bound. For
 * binary conflicts only.
 */
final class LargeNeighbourhoodSearch {

    private static final int[] ITEM_COUNTS = {300, 700, 1200};
    private static final long MOST_STEPS_FOR_ONE = Work.SECOND / 2;
    /**
     * This fraction of a neighbourhood's sites, those nearest its centre, are not used as centres in the same sweep.
     */
    private static final double CORE = 0.35;

    /**
     * A neighbourhood does not grow through a site whose degree is about this many times the centre's. Such a hub leads
     * to distant sites that do not conflict with each other, so freeing them together gains nothing.
     */
    private static final int HUB_FACTOR = 10;

    private final WinnerDetermination problem;
    private final int[][] itemsBySite;
    private final PrimalDualBounds bounds;
    private final SplittableRandom random = new SplittableRandom(1);

    LargeNeighbourhoodSearch(WinnerDetermination problem, SetPackingModel model, PrimalDualBounds bounds) {
        this.problem = problem;
        this.itemsBySite = model.itemsBySite();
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

    /** The sites around the centre in breadth-first order, until they have this many offers between them. */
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
        SetPackingModel model =
                SetPackingModel.filtered(local, work, (offer, site) -> problem.fits(kept, sites[site], offer.bundle()));
        if (model != null) {
            PrimalDualBounds found = local.bounds(current.among(sites));
            model.solve(found, work);
            bounds.offer(current.with(sites, found.best()));
        }
    }
}
