package dev.bandlot.mechanism.solver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Sparse LU factorisation by Gaussian elimination, with Markowitz's rule and threshold pivoting. It takes singletons
 * first, then the column with the fewest entries, and in that column the shortest row whose entry is large enough. Once
 * the remaining submatrix has filled in, a {@link DenseLu} factors it.
 */
final class MarkowitzElimination {

    /** The threshold: a pivot must be at least this fraction of the largest entry in its column. */
    private static final double STABILITY = 0.1;

    private static final double DENSE = 0.2;
    private static final int LEAST_DENSE_SIZE = 24;

    /** A dense factorisation of this size takes 256 MB. */
    private static final int MOST_DENSE_SIZE = 4000;

    private static final int STEPS_PER_PIVOT = 400;
    private static final int STEPS_PER_ENTRY = 6;

    /** The variables behind the rows and the columns, which are numbered from 0 here. */
    private final int[] rowVariables;

    private final int[] columnVariables;
    /** An eliminated row is null. */
    private final @Nullable SparseVector[] rows;
    /** For each column, the rows that have or once had an entry there. */
    private final SparseVector[] candidates;

    private final int[] counts;
    private final boolean[] done;
    private final int[] positions;
    /** Stacks of columns by count. A column is pushed again whenever its count changes. */
    private final List<SparseVector> byCount = new ArrayList<>();

    private final Deque<Integer> singletonRows = new ArrayDeque<>();
    private int lowestCount;
    private long steps;

    private MarkowitzElimination(int size) {
        rowVariables = new int[size];
        columnVariables = new int[size];
        rows = new SparseVector[size];
        candidates = new SparseVector[size];
        counts = new int[size];
        done = new boolean[size];
        positions = new int[size];
    }

    /** Factors the basic columns on the rows whose slack is not basic. */
    static SparseLu factor(ConstraintMatrix matrix, boolean[] basic) {
        int size = 0;
        for (int variable = 0; variable < matrix.size(); variable++) {
            size += basic[variable] && !matrix.isRow(variable) ? 1 : 0;
        }
        MarkowitzElimination elimination = new MarkowitzElimination(size);
        elimination.load(matrix, basic);
        return elimination.run(matrix.size());
    }

    private void load(ConstraintMatrix matrix, boolean[] basic) {
        int[] numbers = new int[matrix.size()];
        for (int variable = 0, row = 0; variable < matrix.size(); variable++) {
            if (!basic[variable] && matrix.isRow(variable)) {
                rowVariables[row] = variable;
                rows[row] = new SparseVector();
                numbers[variable] = row++;
            }
        }
        for (int variable = 0, column = 0; variable < matrix.size(); variable++) {
            if (basic[variable] && !matrix.isRow(variable)) {
                columnVariables[column] = variable;
                loadColumn(column++, matrix, basic, numbers);
            }
        }
        for (int row = 0; row < rows.length; row++) {
            if (row(row).size() == 1) {
                singletonRows.push(row);
            }
        }
        steps += STEPS_PER_ENTRY * (long) matrix.size();
    }

    private void loadColumn(int column, ConstraintMatrix matrix, boolean[] basic, int[] numbers) {
        int variable = columnVariables[column];
        int[] crossed = matrix.indices(variable);
        candidates[column] = new SparseVector();
        for (int i = 0; i < matrix.length(variable); i++) {
            if (!basic[crossed[i]]) {
                insert(row(numbers[crossed[i]]), numbers[crossed[i]], column, matrix.coefficients(variable)[i]);
            }
        }
        steps += STEPS_PER_PIVOT + STEPS_PER_ENTRY * (long) matrix.length(variable);
        enqueue(column);
    }

    private SparseLu run(int variables) {
        List<SparseLu.Step> taken = new ArrayList<>(rows.length);
        while (taken.size() < rows.length) {
            int column = nextColumn();
            int left = rows.length - taken.size();
            if (left >= LEAST_DENSE_SIZE && lowestCount > DENSE * left && counts[column] == lowestCount) {
                break;
            }
            taken.add(eliminate(column));
            if (lowestCount > LEAST_DENSE_SIZE) {
                Work.stopIfCancelled();
            }
        }
        DenseLu core = denseRest(rows.length - taken.size());
        return new SparseLu(taken, core, rowVariables, columnVariables, variables, steps + core.steps());
    }

    private DenseLu denseRest(int size) {
        if (size > MOST_DENSE_SIZE) {
            throw new SolverException("the basis is too dense");
        }
        int[] restRows = new int[size];
        int[] restColumns = new int[size];
        for (int column = 0, count = 0; count < size; column++) {
            if (!done[column]) {
                positions[column] = count;
                restColumns[count++] = column;
            }
        }
        double[][] entries = new double[size][size];
        for (int number = 0, count = 0; count < size; number++) {
            SparseVector row = rows[number];
            if (row != null) {
                for (int i = 0; i < row.size(); i++) {
                    entries[count][positions[row.index(i)]] = row.value(i);
                }
                restRows[count++] = number;
            }
        }
        return new DenseLu(entries, restRows, restColumns);
    }

    private void insert(SparseVector row, int number, int column, double value) {
        row.add(column, value);
        candidates[column].add(number, 0);
        counts[column]++;
    }

    private SparseLu.Step eliminate(int column) {
        SparseVector entries = extract(column);
        double largest = 0;
        for (int i = 0; i < entries.size(); i++) {
            largest = Math.max(largest, Math.abs(entries.value(i)));
        }
        if (largest < DenseLu.SINGULAR) {
            throw new SolverException("the basis is singular");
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
        steps += STEPS_PER_ENTRY * (long) (row.size() + pivotRow.size());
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
