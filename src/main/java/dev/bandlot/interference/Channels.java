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

    public int count() {
        return numbers.length;
    }

    public ChannelSet all() {
        return all;
    }

    public int number(int index) {
        return numbers[index];
    }

    /** Negative for a number that the market does not have. */
    public int indexOf(int number) {
        return Arrays.binarySearch(numbers, number);
    }

    /** Whether the next index is also the next channel number. */
    public boolean adjoinsNext(int index) {
        return index + 1 < numbers.length && numbers[index + 1] == numbers[index] + 1;
    }

    public ChannelSet setOf(List<Integer> named) {
        int[] indices = new int[named.size()];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = indexOf(named.get(i));
        }
        return ChannelSet.of(indices);
    }

    public List<Integer> numbersOf(ChannelSet set) {
        int[] indices = set.toArray();
        Integer[] named = new Integer[indices.length];
        for (int i = 0; i < named.length; i++) {
            named[i] = numbers[indices[i]];
        }
        return List.of(named);
    }
}
