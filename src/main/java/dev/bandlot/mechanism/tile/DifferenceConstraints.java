package dev.bandlot.mechanism.tile;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A system of difference constraints over whole-number variables, each of the form {@code x[left] <= x[right] + slack}, with a
 * least and a greatest value for every variable. Callers must not change its arrays.
 */
public final class DifferenceConstraints {
    private final int[] lowest;
    private final int[] highest;
    private final int[] left;
    private final int[] right;
    private final int[] slack;
    private final int[][] byLeft;
    private final int[][] byRight;

    private DifferenceConstraints(int[] lowest, int[] highest, int[] left, int[] right, int[] slack) {
        this.lowest = lowest;
        this.highest = highest;
        this.left = left;
        this.right = right;
        this.slack = slack;
        byLeft = groupedBy(left, lowest.length);
        byRight = groupedBy(right, lowest.length);
    }

    private static int[][] groupedBy(int[] variableOf, int variables) {
        int[] counts = new int[variables];
        Arrays.stream(variableOf).forEach(variable -> counts[variable]++);
        int[][] groups = new int[variables][];
        Arrays.setAll(groups, variable -> new int[counts[variable]]);
        for (int constraint = variableOf.length - 1; constraint >= 0; constraint--) {
            groups[variableOf[constraint]][--counts[variableOf[constraint]]] = constraint;
        }
        return groups;
    }

    public int variables() {
        return lowest.length;
    }

    /** How many constraints there are. They are numbered in the order in which they were added. */
    public int size() {
        return left.length;
    }

    public int lowest(int variable) {
        return lowest[variable];
    }

    public int highest(int variable) {
        return highest[variable];
    }

    public int left(int constraint) {
        return left[constraint];
    }

    public int right(int constraint) {
        return right[constraint];
    }

    public int slack(int constraint) {
        return slack[constraint];
    }

    /** The constraints that have this variable on their left. */
    public int[] withLeft(int variable) {
        return byLeft[variable];
    }

    /** The constraints that have this variable on their right. */
    public int[] withRight(int variable) {
        return byRight[variable];
    }

    /** A builder that starts with these bounds and constraints. */
    public Builder toBuilder() {
        Builder builder = new Builder();
        IntStream.range(0, variables()).forEach(variable -> builder.addVariable(lowest[variable], highest[variable]));
        IntStream.range(0, size()).forEach(at -> builder.add(left[at], right[at], slack[at]));
        return builder;
    }

    /** Collects variables and constraints, and numbers each kind from 0. */
    public static final class Builder {
        private final IntStream.Builder lowest = IntStream.builder();
        private final IntStream.Builder highest = IntStream.builder();
        private final IntStream.Builder left = IntStream.builder();
        private final IntStream.Builder right = IntStream.builder();
        private final IntStream.Builder slack = IntStream.builder();
        private int variables;

        /** Returns its number. */
        public int addVariable(int least, int greatest) {
            lowest.add(least);
            highest.add(greatest);
            return variables++;
        }

        /** Requires {@code x[onLeft] <= x[onRight] + allowed}. */
        public void add(int onLeft, int onRight, int allowed) {
            left.add(onLeft);
            right.add(onRight);
            slack.add(allowed);
        }

        public DifferenceConstraints build() {
            return new DifferenceConstraints(
                    lowest.build().toArray(),
                    highest.build().toArray(),
                    left.build().toArray(),
                    right.build().toArray(),
                    slack.build().toArray());
        }
    }
}
