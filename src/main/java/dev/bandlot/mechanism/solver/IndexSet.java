package dev.bandlot.mechanism.solver;

import java.util.Arrays;

/** A set of small non-negative integers that can be listed and cleared in time proportional to its size. */
public final class IndexSet {

    private boolean[] present = {};
    private int[] members = {};
    private int size;

    /** Makes room for the numbers below this. */
    public void reserve(int capacity) {
        present = Arrays.copyOf(present, capacity);
        members = Arrays.copyOf(members, capacity + 1);
    }

    void reserveFor(int index) {
        if (index >= present.length) {
            reserve(2 * index + 8);
        }
    }

    public int size() {
        return size;
    }

    public int get(int position) {
        return members[position];
    }

    /** Written without a branch, because the processor cannot predict whether an index is new. */
    public void add(int index) {
        members[size] = index;
        size += present[index] ? 0 : 1;
        present[index] = true;
    }

    /** The last member takes its place. */
    void removeAt(int position) {
        present[members[position]] = false;
        members[position] = members[--size];
    }

    public void clear() {
        for (int i = 0; i < size; i++) {
            present[members[i]] = false;
        }
        size = 0;
    }
}
