package dev.bandlot.mechanism.solver;

import java.util.Arrays;
import java.util.BitSet;

/** Fixed-size bit sets as bare arrays, for inner loops where {@link BitSet}'s checks and copies are too slow. */
final class Bits {

    private Bits() {}

    static long[] empty(int size) {
        return new long[(size + Long.SIZE - 1) / Long.SIZE];
    }

    static long[] of(BitSet set, int size) {
        return Arrays.copyOf(set.toLongArray(), empty(size).length);
    }

    static boolean has(long[] bits, int index) {
        return (bits[index >> 6] & (1L << index)) != 0;
    }

    static void add(long[] bits, int index) {
        bits[index >> 6] |= 1L << index;
    }

    static void remove(long[] bits, int index) {
        bits[index >> 6] &= ~(1L << index);
    }

    static void retainAll(long[] bits, long[] other) {
        for (int i = 0; i < bits.length; i++) {
            bits[i] &= other[i];
        }
    }

    static void removeAll(long[] bits, long[] other) {
        for (int i = 0; i < bits.length; i++) {
            bits[i] &= ~other[i];
        }
    }

    static int countShared(long[] bits, long[] other) {
        int count = 0;
        for (int i = 0; i < bits.length; i++) {
            count += Long.bitCount(bits[i] & other[i]);
        }
        return count;
    }

    static boolean intersect(long[] bits, long[] other) {
        for (int i = 0; i < bits.length; i++) {
            if ((bits[i] & other[i]) != 0) {
                return true;
            }
        }
        return false;
    }

    /** The first member from this index on, or -1. */
    static int next(long[] bits, int from) {
        long mask = -1L << from;
        for (int i = from >> 6; i < bits.length; i++, mask = -1L) {
            if ((bits[i] & mask) != 0) {
                return (i << 6) + Long.numberOfTrailingZeros(bits[i] & mask);
            }
        }
        return -1;
    }
}
