package dev.bandlot.mechanism.lottery;

import dev.bandlot.auction.Outcome;
import dev.bandlot.interference.ChannelSet;
import dev.bandlot.interference.ConflictGraph;
import dev.bandlot.mechanism.value.Lot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Decomposes a point of the tight range: in the sites' order, each share takes the lowest tickets that no clashing
 * share and no other share of its site holds. The range's rows guarantee the room.
 */
final class FirstFit {

    /** The program holds its rows to one part in 10^7, and each share is rounded to a ticket. */
    private static final long MOST_MISSING = Outcome.TICKETS / 1_000_000;

    private FirstFit() {}

    /** @param stakes in {@link Stake#IN_ORDER} */
    static List<Lot> number(List<Stake> stakes, ConflictGraph conflicts) {
        List<List<Lot>> bySite = Stream.<List<Lot>>generate(ArrayList::new)
                .limit(conflicts.size())
                .toList();
        for (Stake stake : stakes) {
            List<Lot> inTheWay = new ArrayList<>(bySite.get(stake.site()));
            int[] around = conflicts.neighbours(stake.site());
            for (int at = 0; at < around.length && around[at] < stake.site(); at++) {
                ChannelSet shut =
                        conflicts.ruleAt(stake.site(), at).shutBy(stake.offer().bundle());
                for (Lot lot : bySite.get(around[at])) {
                    if (shut.intersects(lot.offer().bundle())) {
                        inTheWay.add(lot);
                    }
                }
            }
            Lot lot = new Lot(stake.site(), stake.offer(), lowestFree(inTheWay, stake.tickets()));
            if (stake.tickets() - lot.ticketCount() > MOST_MISSING) {
                throw new IllegalStateException("a share lies outside the tight range");
            }
            if (!lot.tickets().isEmpty()) {
                bySite.get(stake.site()).add(lot);
            }
        }
        return bySite.stream().flatMap(List::stream).toList();
    }

    /** With starts and ends sorted apart, the gaps are where a start lies past the end before it. */
    private static List<Outcome.TicketRange> lowestFree(List<Lot> inTheWay, long wanted) {
        int count = 0;
        for (Lot lot : inTheWay) {
            count += lot.tickets().size();
        }
        long[] starts = new long[count + 1];
        long[] ends = new long[count + 1];
        starts[count] = Outcome.TICKETS;
        for (Lot lot : inTheWay) {
            for (Outcome.TicketRange range : lot.tickets()) {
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
