package dev.bandlot.mechanism.solver.pinned;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The LU factors of a sparse square matrix, whose rows and columns keep their numbers from a larger one. Immutable. */
final class SparseLu {

    /**
     * One elimination step.
     *
     * @param below the rows from which multiples of the pivot row were taken
     * @param beside the rest of the pivot row, by column
     */
    record Step(int row, int column, double pivot, SparseVector below, SparseVector beside) {}

    private final int[] rows;
    private final int[] columns;
    private final double[] pivots;
    private final Step[] eliminating;
    private final SparseVector[] beside;
    /** The upper factor again, by column, so that both solves can skip zeros. */
    private final SparseVector[] above;

    SparseLu(List<Step> steps, int dimension) {
        rows = new int[steps.size()];
        columns = new int[rows.length];
        pivots = new double[rows.length];
        beside = new SparseVector[rows.length];
        above = new SparseVector[rows.length];
        int[] stepOf = new int[dimension];
        List<Step> withMultiples = new ArrayList<>();
        // Backwards, since a pivot row holds only the columns of later steps.
        for (int index = rows.length - 1; index >= 0; index--) {
            Step step = steps.get(index);
            store(index, step, stepOf);
            if (step.below().size() > 0) {
                withMultiples.add(step);
            }
        }
        Collections.reverse(withMultiples);
        eliminating = withMultiples.toArray(new Step[0]);
    }

    private void store(int index, Step step, int[] stepOf) {
        rows[index] = step.row();
        columns[index] = step.column();
        pivots[index] = step.pivot();
        beside[index] = step.beside();
        above[index] = new SparseVector();
        stepOf[step.column()] = index;
        for (int i = 0; i < step.beside().size(); i++) {
            above[stepOf[step.beside().index(i)]].add(step.row(), step.beside().value(i));
        }
    }

    /** Writes the solution to the columns' entries of {@code result}; its rows' entries are scratch, left at 0. */
    void solve(double[] rightSide, double[] result) {
        for (int row : rows) {
            result[row] = rightSide[row];
        }
        for (Step step : eliminating) {
            double amount = result[step.row()];
            if (amount != 0) {
                step.below().addTo(result, -amount);
            }
        }
        for (int step = rows.length - 1; step >= 0; step--) {
            double amount = result[rows[step]];
            if (amount != 0) {
                result[rows[step]] = 0;
                if (Math.abs(amount) > SparseVector.NEGLIGIBLE) {
                    amount /= pivots[step];
                    result[columns[step]] = amount;
                    above[step].addTo(result, -amount);
                }
            }
        }
    }

    /** Solves with the transpose: uses up the columns' entries of the vector and fills its rows', which must be 0. */
    void solveTransposed(double[] vector) {
        for (int step = 0; step < rows.length; step++) {
            double amount = vector[columns[step]];
            if (Math.abs(amount) > SparseVector.NEGLIGIBLE) {
                amount /= pivots[step];
                vector[rows[step]] = amount;
                beside[step].addTo(vector, -amount);
            }
        }
        for (int i = eliminating.length - 1; i >= 0; i--) {
            vector[eliminating[i].row()] -= eliminating[i].below().dot(vector);
        }
    }
}
