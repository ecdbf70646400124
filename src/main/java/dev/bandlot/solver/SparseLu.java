package dev.bandlot.solver;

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
        rows = steps.stream().mapToInt(Step::row).toArray();
        columns = steps.stream().mapToInt(Step::column).toArray();
        pivots = steps.stream().mapToDouble(Step::pivot).toArray();
        eliminating = steps.stream().filter(step -> step.below().size() > 0).toArray(Step[]::new);
        beside = steps.stream().map(Step::beside).toArray(SparseVector[]::new);
        above = new SparseVector[rows.length];
        int[] stepOf = new int[dimension];
        for (int step = 0; step < rows.length; step++) {
            stepOf[columns[step]] = step;
            above[step] = new SparseVector();
        }
        for (int step = 0; step < rows.length; step++) {
            for (int i = 0; i < beside[step].size(); i++) {
                above[stepOf[beside[step].index(i)]].add(rows[step], beside[step].value(i));
            }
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
