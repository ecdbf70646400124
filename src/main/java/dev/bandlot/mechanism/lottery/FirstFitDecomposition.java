package dev.bandlot.mechanism.lottery;

import dev.bandlot.auction.Outcome;
import dev.bandlot.interference.ChannelSet;
import dev.bandlot.interference.ConflictGraph;
import dev.bandlot.mechanism.solver.Work;
import dev.bandlot.mechanism.value.TicketedOffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Numbers the tickets for a point of the {@link TightRange}, by first fit. In the order of the sites, each quota takes
 * the lowest tickets that neither a conflicting quota nor another quota of its own site holds. The range's rows
 * guarantee that enough are free, up to rounding. It needs no LP, only one sort of ticket intervals for each quota.
 */
final class FirstFitDecomposition {

    /** The tickets that a quota may lose to rounding: the LP satisfies rows only to 10^-7, and quotas are integers. */
    private static final long MOST_MISSING = Outcome.TICKETS / 1_000_000;

    private FirstFitDecomposition() {}

    /** @param quotas in {@link TicketQuota#IN_ORDER} */
    static List<TicketedOffer> number(List<TicketQuota> quotas, ConflictGraph conflicts) {
        List<List<TicketedOffer>> bySite = Stream.<List<TicketedOffer>>generate(ArrayList::new)
                .limit(conflicts.size())
                .toList();
        for (TicketQuota quota : quotas) {
            Work.stopIfCancelled();
            List<TicketedOffer> inTheWay = new ArrayList<>(bySite.get(quota.site()));
            int[] around = conflicts.neighbours(quota.site());
            for (int at = 0; at < around.length && around[at] < quota.site(); at++) {
                ChannelSet shut =
                        conflicts.ruleAt(quota.site(), at).shutBy(quota.offer().bundle());
                for (TicketedOffer held : bySite.get(around[at])) {
                    if (shut.intersects(held.offer().bundle())) {
                        inTheWay.add(held);
                    }
                }
            }
            TicketedOffer held = new TicketedOffer(quota.site(), quota.offer(), lowestFree(inTheWay, quota.tickets()));
            if (quota.tickets() - held.ticketCount() > MOST_MISSING) {
                throw new IllegalStateException("a share lies outside the tight range");
            }
            if (!held.tickets().isEmpty()) {
                bySite.get(quota.site()).add(held);
            }
        }
        return bySite.stream().flatMap(List::stream).toList();
    }

    /**
     * The lowest free tickets. With the intervals' starts and ends sorted separately, a gap lies wherever a start is
     * greater than the previous end.
     */
    private static List<Outcome.TicketRange> lowestFree(List<TicketedOffer> inTheWay, long wanted) {
        int count = 0;
        for (TicketedOffer held : inTheWay) {
            count += held.tickets().size();
        }
        long[] starts = new long[count + 1];
        long[] ends = new long[count + 1];
        starts[count] = Outcome.TICKETS;
        for (TicketedOffer held : inTheWay) {
            for (Outcome.TicketRange range : held.tickets()) {
                starts[--count] = range.start();
                ends[count] = range.end();
            }
        }
        Arrays.sort(starts);
        Arrays.sort(ends);
        List<Outcome.TicketRange> free = new ArrayList<>();
        long missing = wanted;
        for (int i = 0; i < starts.length && missing > 0; i++) {
            long taken = Math.min(missing, starts[i] - ends[i]);
            if (taken > 0) {
                free.add(new Outcome.TicketRange(ends[i], ends[i] + taken));
                missing -= taken;
            }
        }
        return free;
    }
}
