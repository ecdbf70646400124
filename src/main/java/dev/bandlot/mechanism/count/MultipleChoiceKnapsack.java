package dev.bandlot.mechanism.count;

import java.util.List;

/** Divides some channels among claimants who value only how many they get, by dynamic programming. It is exact. */
public final class MultipleChoiceKnapsack {
    private final long[] best;

    /** By claimant and channels, what it gets when that many are divided among it and those before it. */
    private final int[][] taken;

    /** @param values for each claimant, non-decreasing by count, from that of no channel */
    public MultipleChoiceKnapsack(List<long[]> values, int channels) {
        best = new long[channels + 1];
        taken = new int[values.size()][channels + 1];
        for (int claimant = 0; claimant < taken.length; claimant++) {
            long[] own = values.get(claimant);
            for (int room = channels; room > 0; room--) {
                for (int count = 1; count <= Math.min(room, own.length - 1); count++) {
                    if (best[room - count] + own[count] > best[room]) {
                        best[room] = best[room - count] + own[count];
                        taken[claimant][room] = count;
                    }
                }
            }
        }
    }

    /** The best total value, for each number of channels up to the most. */
    public long[] bestByCount() {
        return best;
    }

    /** What each claimant gets in the best division of this many channels. */
    public int[] division(int channels) {
        int[] counts = new int[taken.length];
        for (int claimant = taken.length - 1, room = channels; claimant >= 0; room -= counts[claimant--]) {
            counts[claimant] = taken[claimant][room];
        }
        return counts;
    }
}
