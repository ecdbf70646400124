package dev.bandlot.mechanism;

import dev.bandlot.auction.Auction;
import dev.bandlot.interference.Occupancy;
import dev.bandlot.mechanism.value.Offer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;

/**
 * A yardstick for comparisons, and no mechanism: it is not truthful and sets no prices. Sites take turns by their best
 * value for the square root of its width, and each takes the best bundle still open to it.
 */
public final class Greedy {

    private record Turn(int site, double priority, Offer offer) {}

    private Greedy() {}

    /** The sum of the values that this rule would award, for comparison with a mechanism's welfare. */
    public static long welfare(Auction auction) {
        return welfare(IndexedAuction.of(auction));
    }

    static long welfare(IndexedAuction indexed) {
        Occupancy occupancy = new Occupancy(indexed.network());
        PriorityQueue<Turn> turns = new PriorityQueue<>(
                Comparator.comparingDouble(Turn::priority).reversed().thenComparingInt(Turn::site));
        Arrays.stream(indexed.sites())
                .forEach(site -> turnOf(site, indexed, occupancy).ifPresent(turns::add));
        long welfare = 0;
        while (!turns.isEmpty()) {
            Turn turn = turns.remove();
            if (occupancy.openTo(turn.site()).containsAll(turn.offer().bundle())) {
                occupancy.add(turn.site(), turn.offer().bundle());
                welfare += turn.offer().value();
            } else {
                turnOf(turn.site(), indexed, occupancy).ifPresent(turns::add);
            }
        }
        return welfare;
    }

    private static Optional<Turn> turnOf(int site, IndexedAuction indexed, Occupancy occupancy) {
        return Optional.ofNullable(
                        indexed.valuation(site, occupancy.openTo(site)).best())
                .map(offer -> new Turn(site, (double) offer.net() / Math.sqrt(offer.channels().length), offer));
    }
}
