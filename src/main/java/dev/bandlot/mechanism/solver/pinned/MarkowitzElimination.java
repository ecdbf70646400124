package dev.bandlot.mechanism.solver.pinned;

import dev.bandlot.mechanism.solver.LinearProgram;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Sparse LU factorisation by Gaussian elimination, with Markowitz's rule and threshold pivoting. It takes singletons
 * first, then the column with the fewest entries, and in that column the shortest row whose entry is large enough.
 */
final class MarkowitzElimination {

    /** The threshold: a pivot must be at least this fraction of the largest entry in its column. */
    private static final double STABILITY = 0.1;

    private static final double SINGULAR = 1e-9;

    /** By row number; an eliminated or unused row is null. */
    private final @Nullable SparseVector[] rows;
    /** By column number, the rows that have or once had an entry there. */
    private final SparseVector[] candidates;

    private final int[] counts;
    private final boolean[] done;
    private final int[] positions;
    /** Stacks of columns by count. A column is pushed again whenever its count changes. */
    private final List<SparseVector> byCount = new ArrayList<>();

    private final Deque<Integer> singletonRows = new ArrayDeque<>();
    private int lowestCount;

    private MarkowitzElimination(int dimension) {
        rows = new SparseVector[dimension];
        candidates = new SparseVector[dimension];
        counts = new int[dimension];
        done = new boolean[dimension];
        positions = new int[dimension];
    }

    /** Factors the basic columns on the rows whose slack is not basic. */
    static SparseLu factor(ConstraintMatrix program, boolean[] basic) {
        MarkowitzElimination elimination = new MarkowitzElimination(basic.length);
        int size = elimination.load(program, basic);
        List<SparseLu.Step> steps = new ArrayList<>(size);
        while (steps.size() < size) {
            steps.add(elimination.nextStep());
        }
        return new SparseLu(steps, basic.length);
    }

    private int load(ConstraintMatrix program, boolean[] basic) {
        int offset = program.rowCount();
        int size = 0;
        for (int row = 0; row < offset; row++) {
            rows[row] = basic[row] ? null : new SparseVector();
        }
        for (int column = offset; column < basic.length; column++) {
            if (basic[column]) {
                size++;
                loadColumn(column, program.columns[column - offset]);
            }
        }
        for (int row = 0; row < offset; row++) {
            if (!basic[row] && row(row).size() == 1) {
                singletonRows.push(row);
            }
        }
        return size;
    }

    private void loadColumn(int column, LinearProgram.Column entries) {
        candidates[column] = new SparseVector();
        for (int i = 0; i < entries.rows().length; i++) {
            SparseVector row = rows[entries.rows()[i]];
            if (row != null) {
                insert(row, entries.rows()[i], column, entries.coefficients()[i]);
            }
        }
        enqueue(column);
    }

    private void insert(SparseVector row, int number, int column, double value) {
        row.add(column, value);
        candidates[column].add(number, 0);
        counts[column]++;
    }

    private SparseLu.Step nextStep() {
        int column = nextColumn();
        SparseVector entries = extract(column);
        double largest = 0;
        for (int i = 0; i < entries.size(); i++) {
            largest = Math.max(largest, Math.abs(entries.value(i)));
        }
        if (largest < SINGULAR) {
            throw new ArithmeticException("the basis is singular");
        }
        int chosen = -1;
        for (int i = 0; i < entries.size(); i++) {
            boolean stable = Math.abs(entries.value(i)) >= STABILITY * largest;
            if (stable
                    && (chosen < 0
                            || row(entries.index(i)).size()
                                    < row(entries.index(chosen)).size())) {
                chosen = i;
            }
        }
        int pivotRow = entries.index(chosen);
        double pivot = entries.value(chosen);
        SparseVector beside = row(pivotRow);
        rows[pivotRow] = null;
        entries.remove(chosen);
        for (int i = 0; i < entries.size(); i++) {
            entries.set(i, entries.value(i) / pivot);
            subtract(entries.index(i), entries.value(i), beside);
        }
        for (int i = 0; i < beside.size(); i++) {
            counts[beside.index(i)]--;
            enqueue(beside.index(i));
        }
        return new SparseLu.Step(pivotRow, column, pivot, entries, beside);
    }

    private int nextColumn() {
        while (true) {
            if (lowestCount > 1 && !singletonRows.isEmpty()) {
                SparseVector row = rows[singletonRows.pop()];
                if (row != null && row.size() == 1) {
                    return row.index(0);
                }
            } else if (byCount.get(lowestCount).size() == 0) {
                lowestCount++;
            } else {
                SparseVector stack = byCount.get(lowestCount);
                int column = stack.index(stack.size() - 1);
                stack.remove(stack.size() - 1);
                if (!done[column] && counts[column] == lowestCount) {
                    return column;
                }
            }
        }
    }

    /** Takes the column out of the remaining rows. */
    private SparseVector extract(int column) {
        done[column] = true;
        SparseVector entries = new SparseVector();
        for (int i = 0; i < candidates[column].size(); i++) {
            SparseVector row = rows[candidates[column].index(i)];
            int position = row == null ? -1 : row.positionOf(column);
            if (row != null && position >= 0) {
                entries.add(candidates[column].index(i), row.value(position));
                row.remove(position);
            }
        }
        return entries;
    }

    private void subtract(int number, double multiple, SparseVector pivotRow) {
        SparseVector row = row(number);
        if (pivotRow.size() > 0) {
            for (int i = 0; i < row.size(); i++) {
                positions[row.index(i)] = i + 1;
            }
            for (int i = 0; i < pivotRow.size(); i++) {
                int column = pivotRow.index(i);
                int position = positions[column] - 1;
                if (position >= 0) {
                    row.set(position, row.value(position) - multiple * pivotRow.value(i));
                } else {
                    insert(row, number, column, -multiple * pivotRow.value(i));
                }
            }
            for (int i = row.size() - 1; i >= 0; i--) {
                positions[row.index(i)] = 0;
                if (Math.abs(row.value(i)) <= SparseVector.NEGLIGIBLE) {
                    counts[row.index(i)]--;
                    enqueue(row.index(i));
                    row.remove(i);
                }
            }
        }
        if (row.size() == 1) {
            singletonRows.push(number);
        }
    }

    private void enqueue(int column) {
        while (byCount.size() <= counts[column]) {
            byCount.add(new SparseVector());
        }
        byCount.get(counts[column]).add(column, 0);
        lowestCount = Math.min(lowestCount, counts[column]);
    }

    private SparseVector row(int number) {
        return Objects.requireNonNull(rows[number]);
    }
}
