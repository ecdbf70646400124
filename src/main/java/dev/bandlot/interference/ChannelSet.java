package dev.bandlot.interference;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** An immutable set of channels, each known by its index in the market's sorted list. */
public final class ChannelSet implements Comparable<ChannelSet> {

    public static final ChannelSet EMPTY = new ChannelSet(new long[0]);

    private final long[] words;

    private ChannelSet(long[] words) {
        int length = words.length;
        while (length > 0 && words[length - 1] == 0) {
            length--;
        }
        this.words = length == words.length ? words : Arrays.copyOf(words, length);
    }

    /**
     * The set of these indices, which may repeat and come in any order. {@link Channels#setOf} takes channel numbers.
     */
    public static ChannelSet of(int... channels) {
        int highest = -1;
        for (int channel : channels) {
            highest = Math.max(highest, channel);
        }
        long[] words = new long[(highest + Long.SIZE) / Long.SIZE];
        for (int channel : channels) {
            words[channel / Long.SIZE] |= 1L << channel;
        }
        return new ChannelSet(words);
    }

    /** A copy of the indices whose bits are set. */
    public static ChannelSet of(BitSet channels) {
        return new ChannelSet(channels.toLongArray());
    }

    /** The indices from {@code start} up to but not including {@code end}. */
    public static ChannelSet range(int start, int end) {
        BitSet channels = new BitSet();
        channels.set(start, end);
        return of(channels);
    }

    /** Whether it holds no channel, as with a site that won nothing. */
    public boolean isEmpty() {
        return words.length == 0;
    }

    /** How many channels it holds, which is a bundle's width. */
    public int size() {
        int size = 0;
        for (long word : words) {
            size += Long.bitCount(word);
        }
        return size;
    }

    /** Whether it holds the channel with this index, which is not its number. */
    public boolean contains(int channel) {
        return (word(channel / Long.SIZE) & (1L << channel)) != 0;
    }

    /** Whether the other is a subset, as the empty set always is. */
    public boolean containsAll(ChannelSet other) {
        for (int i = 0; i < other.words.length; i++) {
            if ((other.words[i] & ~word(i)) != 0) {
                return false;
            }
        }
        return true;
    }

    /** Whether the two share a channel. It builds no set to find out. */
    public boolean intersects(ChannelSet other) {
        for (int i = 0; i < words.length; i++) {
            if ((words[i] & other.word(i)) != 0) {
                return true;
            }
        }
        return false;
    }

    /** The channels that both hold. */
    public ChannelSet and(ChannelSet other) {
        if (other.containsAll(this)) {
            return this;
        }
        long[] result = new long[words.length];
        Arrays.setAll(result, i -> words[i] & other.word(i));
        return new ChannelSet(result);
    }

    /** The channels that either holds. */
    public ChannelSet or(ChannelSet other) {
        if (containsAll(other)) {
            return this;
        }
        long[] result = new long[Math.max(words.length, other.words.length)];
        Arrays.setAll(result, i -> word(i) | other.word(i));
        return new ChannelSet(result);
    }

    /** Its channels that the other does not hold. */
    public ChannelSet without(ChannelSet other) {
        if (!intersects(other)) {
            return this;
        }
        long[] result = new long[words.length];
        Arrays.setAll(result, i -> words[i] & ~other.word(i));
        return new ChannelSet(result);
    }

    /** Its channels whose indices pass the test. */
    public ChannelSet filter(IntPredicate keep) {
        return of(Arrays.stream(toArray()).filter(keep).toArray());
    }

    /** The indices in increasing order. */
    public int[] toArray() {
        int[] channels = new int[size()];
        int count = 0;
        for (int i = 0; i < words.length; i++) {
            for (long word = words[i]; word != 0; word &= word - 1) {
                channels[count++] = i * Long.SIZE + Long.numberOfTrailingZeros(word);
            }
        }
        return channels;
    }

    /** Adds the amount to the sum of each channel that both sets hold. */
    void addWhereShared(ChannelSet other, double amount, double[] sums) {
        for (int i = 0; i < words.length; i++) {
            for (long word = words[i] & other.word(i); word != 0; word &= word - 1) {
                sums[i * Long.SIZE + Long.numberOfTrailingZeros(word)] += amount;
            }
        }
    }

    private long word(int index) {
        return index < words.length ? words[index] : 0;
    }

    /** The set that holds the lowest channel in which the two differ comes first. */
    @Override
    public int compareTo(ChannelSet other) {
        for (int i = 0; i < Math.max(words.length, other.words.length); i++) {
            long difference = Long.lowestOneBit(word(i) ^ other.word(i));
            if (difference != 0) {
                return (word(i) & difference) != 0 ? -1 : 1;
            }
        }
        return 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ChannelSet set && Arrays.equals(words, set.words);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(words);
    }

    @Override
    public String toString() {
        return Arrays.toString(toArray());
    }
}
