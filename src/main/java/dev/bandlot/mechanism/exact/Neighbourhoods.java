package dev.bandlot.mechanism.exact;

import dev.bandlot.mechanism.solver.Work;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;

/**
 * Improves an allocation too large for one exact search (large-neighbourhood search): frees the sites nearest to one,
 * keeps all others, and solves that exactly. Neighbourhoods grow once they stop paying. For binary conflicts only.
 */
final class Neighbourhoods {

    private static final int[] ITEM_COUNTS = {300, 700, 1200};
    private static final long MOST_STEPS_FOR_ONE = Work.SECOND / 2;
    /** A sweep starts a neighbourhood at each site that was not this near to an earlier one's centre. */
    private static final double CORE = 0.35;

    /** A site that meets so many times more than the centre does would lead to far ones, which free nothing together. */
    private static final int HUB_FACTOR = 10;

    private final Contest contest;
    private final int[][] itemsBySite;
    private final Bracket bracket;
    private final SplittableRandom random = new SplittableRandom(1);

    Neighbourhoods(Contest contest, Listing listing, Bracket bracket) {
        this.contest = contest;
        this.itemsBySite = listing.itemsBySite();
        this.bracket = bracket;
    }

    void improve(Work work) {
        for (int items : ITEM_COUNTS) {
            long before;
            do {
                before = bracket.value();
                sweep(items, work);
            } while (bracket.value() > before);
        }
    }

    private void sweep(int items, Work work) {
        BitSet visited = new BitSet();
        int offset = random.nextInt(contest.size());
        for (int i = 0; i < contest.size() && !work.isSpent() && !bracket.isProved(); i++) {
            int centre = (offset + i) % contest.size();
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
        int[] found = new int[contest.size()];
        BitSet seen = new BitSet();
        found[0] = centre;
        seen.set(centre);
        int count = 1;
        int left = items - itemsBySite[centre].length;
        for (int next = 0; next < count && left > 0; next++) {
            int[] around = contest.pairs().neighbours(found[next]);
            if (next > 0 && around.length > HUB_FACTOR * contest.pairs().neighbours(centre).length + items / 10) {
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
        Allocation current = bracket.best();
        Allocation kept = current.with(sites, Allocation.empty(sites.length));
        Contest local = contest.among(sites);
        work.spend(20L * contest.size() + 300 * local.conflictCount());
        Listing listing = Listing.sifted(local, work, (offer, site) -> contest.fits(kept, sites[site], offer.bundle()));
        if (listing != null) {
            Bracket found = local.bracket(current.among(sites));
            listing.searchFor(found, work);
            bracket.offer(current.with(sites, found.best()));
        }
    }
}
