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
 * Decomposes a point of the tight range: in the sites' order, each share takes the lowest tickets that no clashing
 * share and no other share of its site holds. The range's rows guarantee the room.
 */
final class FirstFitDecomposition {

    /** The program holds its rows to one part in 10^7, and each share is rounded to a ticket. */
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

    /** With starts and ends sorted apart, the gaps are where a start lies past the end before it. */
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
