package dev.bandlot.trading.bidding;

import dev.bandlot.auction.Bid;
import dev.bandlot.auction.BundleRules;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * The most that a bid could cost. No mechanism charges a site more than its own value for the bundle that it wins, even
 * where a broker or a group has one price, so that is the bid's highest value for a bundle.
 *
 * <p>It reads only the market's channels and bundle rules, which are fixed for a round. A site's own limits, its zones
 * and its reserve can all change while its bid stands, so they lower nothing.
 */
final class BidCosts {

    private final int widest;
    private final boolean contiguous;

    /** For each channel, the lowest of the unbroken run of channel numbers that it lies in. */
    private final Map<Integer, Integer> runStarts = new HashMap<>();

    BidCosts(List<Integer> channels, BundleRules bundles) {
        widest = Math.min(channels.size(), Objects.requireNonNullElse(bundles.maxChannels(), Integer.MAX_VALUE));
        contiguous = bundles.shape() == BundleRules.Shape.CONTIGUOUS;
        channels.stream()
                .sorted()
                .forEachOrdered(channel -> runStarts.put(channel, runStarts.getOrDefault(channel - 1, channel)));
    }

    long highestOf(Bid bid) {
        if (bid instanceof Bid.Xor xor) {
            return xor.offers().stream().mapToLong(Bid.Offer::value).max().orElse(0);
        } else if (bid instanceof Bid.ByCount byCount) {
            return byCount.values().stream()
                    .limit(widest)
                    .mapToLong(Long::longValue)
                    .max()
                    .orElse(0);
        }
        Map<Integer, Long> values = ((Bid.Additive) bid).values();
        return contiguous
                ? bestWindow(values)
                : values.values().stream()
                        .sorted(Comparator.reverseOrder())
                        .limit(widest)
                        .mapToLong(Long::longValue)
                        .sum();
    }

    /** Slides a window over the valued channels. Values are never negative, so the widest window that fits is the best. */
    private long bestWindow(Map<Integer, Long> values) {
        Deque<Map.Entry<Integer, Long>> window = new ArrayDeque<>();
        long sum = 0;
        long best = 0;
        for (Map.Entry<Integer, Long> next : new TreeMap<>(values).entrySet()) {
            long lowest =
                    Math.max(runStarts.getOrDefault(next.getKey(), next.getKey()), (long) next.getKey() - widest + 1);
            window.addLast(next);
            sum += next.getValue();
            while (window.getFirst().getKey() < lowest) {
                sum -= window.removeFirst().getValue();
            }
            best = Math.max(best, sum);
        }
        return best;
    }
}
