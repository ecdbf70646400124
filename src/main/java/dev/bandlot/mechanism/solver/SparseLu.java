package dev.bandlot.mechanism.solver;

import java.util.Arrays;
import java.util.List;

/**
 * The factorisation L·D·U of a sparse square submatrix, whose rows and columns keep their numbers from the whole
 * matrix. The last elimination steps may be a {@link DenseLu}. Unless the factors have filled in, a solve is
 * hypersparse: it visits only the steps that the right side's non-zeros reach. Immutable.
 */
final class SparseLu {

    /**
     * One elimination step.
     *
     * @param below the rows from which multiples of the pivot row were taken
     * @param beside the rest of the pivot row, by column
     */
    record Step(int row, int column, double pivot, SparseVector below, SparseVector beside) {}

    /** One thread's working memory: an entry and a mark for each step, all 0 between solves. */
    static final class Scratch {

        private double[] entries = {};
        private long[] marks = {};

        private void fit(int steps) {
            if (entries.length < steps) {
                entries = new double[2 * steps];
                marks = Bits.empty(2 * steps);
            }
        }
    }

    /**
     * A triangular factor in compressed form: for each elimination step, the steps that it updates.
     *
     * @param sources each entry's own step, for {@link #sweepBackward}; empty unless the factors have filled in
     */
    private record Triangle(int[] starts, int[] sources, int[] targets, double[] values) {

        static Triangle of(int[] starts, int[] targets, double[] values, boolean sweeps) {
            int[] sources = new int[sweeps ? targets.length : 0];
            for (int step = 0; sweeps && step + 1 < starts.length; step++) {
                Arrays.fill(sources, starts[step], starts[step + 1], step);
            }
            return new Triangle(starts, sources, targets, values);
        }

        void sweepBackward(double[] entries) {
            for (int i = sources.length - 1; i >= 0; i--) {
                entries[targets[i]] -= entries[sources[i]] * values[i];
            }
        }

        Triangle transposed() {
            int[] newStarts = new int[starts.length + 1];
            for (int target : targets) {
                newStarts[target + 2]++;
            }
            for (int i = 1; i < newStarts.length; i++) {
                newStarts[i] += newStarts[i - 1];
            }
            int[] newTargets = new int[targets.length];
            double[] newValues = new double[targets.length];
            for (int step = 0; step + 1 < starts.length; step++) {
                for (int i = starts[step]; i < starts[step + 1]; i++) {
                    int place = newStarts[targets[i] + 1]++;
                    newTargets[place] = step;
                    newValues[place] = values[i];
                }
            }
            return of(Arrays.copyOf(newStarts, starts.length), newTargets, newValues, sources.length > 0);
        }

        int feed(int step, double amount, double[] entries, long[] marks) {
            for (int i = starts[step]; i < starts[step + 1]; i++) {
                entries[targets[i]] -= amount * values[i];
                marks[targets[i] >> 6] |= 1L << targets[i];
            }
            return 8 + 2 * (starts[step + 1] - starts[step]);
        }
    }

    private static final int MOST_STEPS_PER_DENSE_ONE = 25;

    /** By variable, its step plus 1. */
    private final int[] stepOf;

    private final int[] rows;
    private final int[] columns;
    private final double[] pivots;
    private final Triangle lower;
    private final Triangle upper;
    private final Triangle lowerTransposed;
    private final Triangle upperTransposed;
    /** The dense factorisation of the last elimination steps. It may be empty. */
    private final DenseLu core;

    private final long cost;

    SparseLu(List<Step> steps, DenseLu core, int[] rowVariables, int[] columnVariables, int variables, long cost) {
        int size = rowVariables.length;
        this.core = core;
        this.cost = cost;
        stepOf = new int[variables];
        rows = new int[size];
        columns = new int[size];
        pivots = new double[steps.size()];
        for (int step = 0; step < size; step++) {
            boolean sparse = step < pivots.length;
            rows[step] = rowVariables[sparse ? steps.get(step).row() : core.rows()[step - pivots.length]];
            columns[step] = columnVariables[sparse ? steps.get(step).column() : core.columns()[step - pivots.length]];
            stepOf[rows[step]] = step + 1;
            stepOf[columns[step]] = step + 1;
        }
        Arrays.setAll(pivots, step -> steps.get(step).pivot());
        lower = triangle(steps, true, rowVariables);
        upper = triangle(steps, false, columnVariables);
        lowerTransposed = lower.transposed();
        upperTransposed = upper.transposed();
    }

    private Triangle triangle(List<Step> steps, boolean below, int[] variables) {
        int[] starts = new int[rows.length + 1];
        for (int step = 0; step < rows.length; step++) {
            starts[step + 1] = starts[step]
                    + (step < pivots.length ? side(steps.get(step), below).size() : 0);
        }
        int[] targets = new int[starts[rows.length]];
        double[] values = new double[targets.length];
        for (int step = 0; step < pivots.length; step++) {
            SparseVector entries = side(steps.get(step), below);
            for (int i = 0; i < entries.size(); i++) {
                targets[starts[step] + i] = stepOf[variables[entries.index(i)]] - 1;
                values[starts[step] + i] = below ? entries.value(i) : entries.value(i) / pivots[step];
            }
        }
        return Triangle.of(starts, targets, values, isFilledIn());
    }

    private static SparseVector side(Step step, boolean below) {
        return below ? step.below() : step.beside();
    }

    /** Whether solves are likely to reach most steps, so that it is quicker to take them all than to find out which. */
    boolean isFilledIn() {
        return core.rows().length * MOST_STEPS_PER_DENSE_ONE > rows.length;
    }

    /** The steps of {@link Work} that factoring took. */
    long cost() {
        return cost;
    }

    /**
     * Solves, and adds the solution to the result. The right side is indexed by row and the solution by column, or the
     * reverse if transposed. Entries outside this submatrix are ignored. Returns the steps of work taken.
     */
    long solve(SparseAccumulator rightSide, SparseAccumulator result, boolean transposed, Scratch scratch) {
        scratch.fit(rows.length);
        double[] entries = scratch.entries;
        long[] marks = scratch.marks;
        load(rightSide, transposed ? columns : rows, entries, marks);
        return forward(transposed ? upper : lower, entries, marks)
                + throughCore(transposed, entries, marks)
                + (isFilledIn()
                        ? sweep(transposed, result, entries, marks)
                        : backward(transposed, result, entries, marks))
                + rows.length / 32;
    }

    private void load(SparseAccumulator rightSide, int[] variables, double[] entries, long[] marks) {
        double[] given = rightSide.dense();
        boolean byStep = variables.length < rightSide.count();
        for (int i = (byStep ? variables.length : rightSide.count()) - 1; i >= 0; i--) {
            int variable = byStep ? variables[i] : rightSide.index(i);
            if (given[variable] != 0 && variable < stepOf.length && stepOf[variable] > 0) {
                entries[stepOf[variable] - 1] = given[variable];
                Bits.add(marks, stepOf[variable] - 1);
            }
        }
    }

    /** As {@link #backward}, but through every step. */
    private long sweep(boolean transposed, SparseAccumulator result, double[] entries, long[] marks) {
        Triangle triangle = transposed ? lowerTransposed : upperTransposed;
        int[] variables = transposed ? rows : columns;
        triangle.sweepBackward(entries);
        for (int step = 0; step < variables.length; step++) {
            result.add(variables[step], entries[step]);
            entries[step] = 0;
        }
        Arrays.fill(marks, 0);
        return triangle.targets().length + 4L * rows.length;
    }

    private long forward(Triangle triangle, double[] entries, long[] marks) {
        long taken = 0;
        for (int step = Bits.next(marks, 0); step >= 0 && step < pivots.length; step = Bits.next(marks, step + 1)) {
            if (Math.abs(entries[step]) > SparseVector.NEGLIGIBLE) {
                taken += triangle.feed(step, entries[step], entries, marks);
            }
            entries[step] /= pivots[step];
        }
        return taken;
    }

    private long throughCore(boolean transposed, double[] entries, long[] marks) {
        if (pivots.length == rows.length || Bits.next(marks, pivots.length) < 0) {
            return 0;
        }
        double[] part = Arrays.copyOfRange(entries, pivots.length, rows.length);
        long taken = core.solve(part, transposed);
        for (int step = pivots.length; step < rows.length; step++) {
            entries[step] = part[step - pivots.length];
            Bits.add(marks, step);
        }
        return taken;
    }

    private long backward(boolean transposed, SparseAccumulator result, double[] entries, long[] marks) {
        Triangle triangle = transposed ? lowerTransposed : upperTransposed;
        int[] variables = transposed ? rows : columns;
        long taken = 0;
        for (int word = (rows.length - 1) >> 6; word >= 0; word--) {
            while (marks[word] != 0) {
                int step = (word << 6) + Long.SIZE - 1 - Long.numberOfLeadingZeros(marks[word]);
                Bits.remove(marks, step);
                double amount = entries[step];
                entries[step] = 0;
                if (Math.abs(amount) > SparseVector.NEGLIGIBLE) {
                    result.add(variables[step], amount);
                    taken += triangle.feed(step, amount, entries, marks);
                }
            }
        }
        return taken;
    }
}
