package dev.bandlot.mechanism.tile;

import dev.bandlot.interference.ConflictGraph;
import dev.bandlot.interference.Network;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The longest chains of conflicts that rise through the brokers' order. Conflicts within a broker do not count, so it cannot lengthen
 * them by multiplying its networks. Sites go by their position in that order.
 */
final class RivalChains {
    private final int[] sites;
    private final int[] before;
    private final int[] after;

    /** @param brokers in their order, each with its sites in theirs */
    RivalChains(Network network, List<int[]> brokers) {
        sites = brokers.stream().flatMapToInt(Arrays::stream).toArray();
        int[] brokerAt = IntStream.range(0, brokers.size())
                .flatMap(broker -> Arrays.stream(brokers.get(broker)).map(site -> broker))
                .toArray();
        before = new int[sites.length];
        after = new int[sites.length];
        ConflictGraph conflicts = network.conflicts().among(sites);
        for (int at = 0, back = sites.length - 1; at < sites.length; at++, back--) {
            for (int other : conflicts.neighbours(at)) {
                if (brokerAt[other] < brokerAt[at]) {
                    before[at] = Math.max(before[at], before[other] + 1);
                }
            }
            for (int other : conflicts.neighbours(back)) {
                if (brokerAt[other] > brokerAt[back]) {
                    after[back] = Math.max(after[back], after[other] + 1);
                }
            }
        }
    }

    /** Their numbers in the network. */
    int[] sites() {
        return sites;
    }

    /** How many sites come before this one in its longest chain. */
    int before(int at) {
        return before[at];
    }

    int lengthThrough(int at) {
        return before[at] + 1 + after[at];
    }

    double meanLength() {
        return IntStream.range(0, sites.length)
                .map(this::lengthThrough)
                .average()
                .orElseThrow();
    }
}
