package dev.bandlot.interference;

import java.util.Arrays;
import java.util.List;

/** Translates between a market's channel numbers and the indices that a {@link ChannelSet} holds. */
public final class Channels {

    private final int[] numbers;
    private final ChannelSet all;

    Channels(List<Integer> numbers) {
        this.numbers = numbers.stream().mapToInt(Integer::intValue).sorted().toArray();
        this.all = ChannelSet.range(0, this.numbers.length);
    }

    /** The number of channels. Their indices run from 0, in the order of their numbers. */
    public int count() {
        return numbers.length;
    }

    /** The whole band, as indices. */
    public ChannelSet all() {
        return all;
    }

    /** The number by which files and routes know the channel with this index. */
    public int number(int index) {
        return numbers[index];
    }

    /** The index of the channel with this number, or a negative value if the market does not have it. */
    public int indexOf(int number) {
        return Arrays.binarySearch(numbers, number);
    }

    /** Whether the next index is also the next channel number. */
    public boolean adjoinsNext(int index) {
        return index + 1 < numbers.length && numbers[index + 1] == numbers[index] + 1;
    }

    /** The indices of these channel numbers, all of which the market must have. */
    public ChannelSet setOf(List<Integer> named) {
        int[] indices = new int[named.size()];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = indexOf(named.get(i));
        }
        return ChannelSet.of(indices);
    }

    /** The channel numbers of these indices, in increasing order. */
    public List<Integer> numbersOf(ChannelSet set) {
        int[] indices = set.toArray();
        Integer[] named = new Integer[indices.length];
        for (int i = 0; i < named.length; i++) {
            named[i] = numbers[indices[i]];
        }
        return List.of(named);
    }
}
