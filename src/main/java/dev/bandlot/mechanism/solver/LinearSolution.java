package dev.bandlot.mechanism.solver;

import java.util.Arrays;
import java.util.BitSet;

/** An optimum of a {@link LinearProgram}: an amount of each column, a price for each row, and the bound that those prove. */
public record LinearSolution(double objective, double bound, double[] amounts, double[] prices) {

    private static final double ROW_TOLERANCE = 1e-7;
    private static final double ABSOLUTE_GAP = 1e-2;
    private static final double RELATIVE_GAP = 1e-10;

    /**
     * Takes any solver's answer and proves it from the program's own data: the amounts fit every row, and the prices
     * bound every other solution at the same value. So a solver's numerical fault cannot become a payment.
     *
     * @param barredGroups groups held at 0
     */
    static LinearSolution certified(LinearProgram program, BitSet barredGroups, double[] amounts, double[] prices) {
        int rows = program.rowCount();
        double[] work = Arrays.copyOf(program.limits, rows + amounts.length);
        double objective = 0;
        for (int column = 0; column < amounts.length; column++) {
            if (amounts[column] > 0 && !isBarred(program.columns[column], barredGroups)) {
                program.subtractColumn(column, amounts[column], work);
                objective += amounts[column] * program.columns[column].value();
            } else {
                amounts[column] = 0;
            }
        }
        double bound = 0;
        for (int row = 0; row < rows; row++) {
            if (!(work[row] >= -ROW_TOLERANCE)) {
                throw new SolverException("a linear program's solution breaks a row");
            }
            if (prices[row] > 0) {
                bound += prices[row] * program.limits[row];
                program.addRow(row, prices[row], work);
            } else {
                prices[row] = 0;
            }
        }
        for (int column = 0; column < amounts.length; column++) {
            double surplus = program.columns[column].value() - work[rows + column];
            bound += surplus > 0 && !isBarred(program.columns[column], barredGroups) ? surplus : 0;
        }
        if (!(bound - objective <= ABSOLUTE_GAP + RELATIVE_GAP * Math.max(objective, program.largestValue))) {
            throw new SolverException("a linear program's solution could not be proved optimal");
        }
        return new LinearSolution(objective, bound, amounts, prices);
    }

    static boolean isBarred(LinearProgram.Column column, BitSet barredGroups) {
        return column.group() != LinearProgram.NO_GROUP && barredGroups.get(column.group());
    }
}
