package dev.bandlot.interference;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The label of a conflict edge: which channels become unavailable to ("are shut for") a neighbour when a site holds
 * given channels.
 */
public final class ChannelRule {

    private static final int SHIFT = 16;
    private static final int MASK = (1 << SHIFT) - 1;

    private final ChannelSet same;
    /** Sorted pairs of different channels: the holder's in the high half, the neighbour's in the low half. */
    private final int[] crossing;

    private ChannelRule(ChannelSet same, IntStream crossing) {
        this.same = same;
        this.crossing = crossing.sorted().distinct().toArray();
    }

    /** The two sites may not both hold any one of these channels, and are otherwise free. */
    public static ChannelRule sameChannel(ChannelSet channels) {
        return new ChannelRule(channels, IntStream.empty());
    }

    /** Each entry is the holder's channel and the neighbour's channel that it shuts. */
    static ChannelRule of(List<int[]> pairs) {
        return new ChannelRule(
                ChannelSet.of(pairs.stream()
                        .filter(pair -> pair[0] == pair[1])
                        .mapToInt(pair -> pair[0])
                        .toArray()),
                pairs.stream().filter(pair -> pair[0] != pair[1]).mapToInt(pair -> (pair[0] << SHIFT) | pair[1]));
    }

    /** The channels that the two sites may not both hold. */
    public ChannelSet same() {
        return same;
    }

    /** Whether some channel shuts a different one, as between adjacent channels. */
    public boolean crossesChannels() {
        return crossing.length > 0;
    }

    /** Whether the rule is just "no shared channel". */
    public boolean isPlain(ChannelSet allChannels) {
        return !crossesChannels() && same.equals(allChannels);
    }

    /** The channels that the neighbour cannot have while the holder has these. */
    public ChannelSet shutBy(ChannelSet held) {
        return crossesChannels() ? ChannelSet.of(clashesOf(held)) : held.and(same);
    }

    /** Whether the holder's bundle shuts any channel of the neighbour's. */
    public boolean clash(ChannelSet held, ChannelSet neighbours) {
        return shutBy(held).intersects(neighbours);
    }

    /** Whether the holder's channel shuts the neighbour's, both given by index. */
    public boolean clash(int held, int neighbours) {
        return held == neighbours
                ? same.contains(held)
                : Arrays.binarySearch(crossing, (held << SHIFT) | neighbours) >= 0;
    }

    /** The neighbour's channels that are shut, each once for every held channel that shuts it. */
    public int[] clashesOf(ChannelSet held) {
        int[] shared = held.and(same).toArray();
        if (!crossesChannels()) {
            return shared;
        }
        int[] all = Arrays.copyOf(shared, shared.length + crossing.length);
        int count = shared.length;
        for (int pair : crossing) {
            if (held.contains(pair >> SHIFT)) {
                all[count++] = pair & MASK;
            }
        }
        return Arrays.copyOf(all, count);
    }

    /** The same rule, seen from the neighbour. */
    ChannelRule reversed() {
        return crossesChannels()
                ? new ChannelRule(same, Arrays.stream(crossing).map(pair -> ((pair & MASK) << SHIFT) | (pair >> SHIFT)))
                : this;
    }

    ChannelRule or(ChannelRule other) {
        return new ChannelRule(
                same.or(other.same), IntStream.concat(Arrays.stream(crossing), Arrays.stream(other.crossing)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this
                || (other instanceof ChannelRule rule
                        && same.equals(rule.same)
                        && Arrays.equals(crossing, rule.crossing));
    }

    @Override
    public int hashCode() {
        return 31 * same.hashCode() + Arrays.hashCode(crossing);
    }
}
