package dev.bandlot.mechanism.solver.pinned;

import dev.bandlot.mechanism.solver.LinearProgram;
import dev.bandlot.mechanism.solver.LinearProgram.Column;
import java.util.Arrays;

/** A {@link LinearProgram} by columns and by rows. */
final class ConstraintMatrix {

    final double[] limits;
    final Column[] columns;
    /** The matrix again, row by row. */
    final int[][] rowColumns;

    final double[][] rowCoefficients;
    final double largestValue;
    final double typicalValue;

    ConstraintMatrix(LinearProgram program) {
        limits = program.limits();
        columns = program.columns().toArray(new Column[0]);
        rowColumns = new int[limits.length][];
        rowCoefficients = new double[limits.length][];
        int[] unfilled = new int[limits.length];
        for (Column column : columns) {
            Arrays.stream(column.rows()).forEach(row -> unfilled[row]++);
        }
        Arrays.setAll(rowColumns, row -> new int[unfilled[row]]);
        Arrays.setAll(rowCoefficients, row -> new double[unfilled[row]]);
        for (int column = 0; column < columns.length; column++) {
            fillIn(column, unfilled);
        }
        double[] values = positiveValues(columns);
        largestValue = values.length == 0 ? 1 : values[values.length - 1];
        typicalValue = values.length == 0 ? 1 : values[values.length / 2];
    }

    private void fillIn(int column, int[] unfilled) {
        int[] rows = columns[column].rows();
        for (int i = 0; i < rows.length; i++) {
            int place = rowColumns[rows[i]].length - unfilled[rows[i]]--;
            rowColumns[rows[i]][place] = column;
            rowCoefficients[rows[i]][place] = columns[column].coefficients()[i];
        }
    }

    private static double[] positiveValues(Column[] columns) {
        double[] values = new double[columns.length];
        int count = 0;
        for (Column column : columns) {
            values[count] = column.value();
            count += column.value() > 0 ? 1 : 0;
        }
        Arrays.sort(values, 0, count);
        return Arrays.copyOf(values, count);
    }

    int rowCount() {
        return limits.length;
    }

    /** Subtracts a multiple of a column from a vector that is indexed by variable, slacks first. */
    void subtractColumn(int column, double amount, double[] target) {
        int[] rows = columns[column].rows();
        double[] coefficients = columns[column].coefficients();
        for (int i = 0; i < rows.length; i++) {
            target[rows[i]] -= amount * coefficients[i];
        }
    }

    /** Adds a multiple of a row to a vector that is indexed by variable, slacks first. */
    void addRow(int row, double amount, double[] target) {
        int[] inRow = rowColumns[row];
        double[] coefficients = rowCoefficients[row];
        int offset = limits.length;
        for (int i = 0; i < inRow.length; i++) {
            target[offset + inRow[i]] += amount * coefficients[i];
        }
    }
}
