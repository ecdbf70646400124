package dev.bandlot.mechanism.solver;

import java.util.Arrays;
import java.util.List;

/**
 * Maximise the value of non-negative variables under rows of the form {@code sum <= limit}, with every limit at least 0.
 * Each variable of positive value belongs to a group: a row with limit 1 in which the group's variables, and no others,
 * stand with coefficient 1. No variable needs to exceed 1.
 */
public final class LinearProgram {

    public static final int NO_GROUP = -1;

    /** A variable. Its entries include the one in its group's row. */
    public record Column(int group, double value, int[] rows, double[] coefficients) {}

    final double[] limits;
    final Column[] columns;
    /** The matrix again, row by row. */
    final int[][] rowColumns;

    final double[][] rowCoefficients;
    final double largestValue;
    final double typicalValue;

    public LinearProgram(double[] limits, List<Column> columns) {
        this(limits, new Column[0], new int[limits.length][0], new double[limits.length][0], columns);
    }

    /** Rows that the new columns do not touch are shared with the old program. */
    private LinearProgram(
            double[] limits, Column[] old, int[][] oldColumns, double[][] oldCoefficients, List<Column> more) {
        this.limits = limits;
        columns = Arrays.copyOf(old, old.length + more.size());
        rowColumns = oldColumns.clone();
        rowCoefficients = oldCoefficients.clone();
        int[] unfilled = new int[limits.length];
        for (int i = 0; i < more.size(); i++) {
            columns[old.length + i] = more.get(i);
            count(more.get(i), unfilled);
        }
        makeRoom(unfilled);
        for (int column = old.length; column < columns.length; column++) {
            fillIn(column, unfilled);
        }
        double[] values = positiveValues(columns);
        largestValue = values.length == 0 ? 1 : values[values.length - 1];
        typicalValue = values.length == 0 ? 1 : values[values.length / 2];
    }

    private static void count(Column column, int[] counts) {
        for (int row : column.rows()) {
            counts[row]++;
        }
    }

    private void makeRoom(int[] counts) {
        for (int row = 0; row < counts.length; row++) {
            if (counts[row] > 0) {
                rowColumns[row] = Arrays.copyOf(rowColumns[row], rowColumns[row].length + counts[row]);
                rowCoefficients[row] = Arrays.copyOf(rowCoefficients[row], rowColumns[row].length);
            }
        }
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

    LinearProgram with(List<Column> more) {
        return new LinearProgram(limits, columns, rowColumns, rowCoefficients, more);
    }

    /** Takes {@code amount} of a column from a vector whose first entries are the rows. */
    void subtractColumn(int column, double amount, double[] target) {
        int[] rows = columns[column].rows();
        double[] coefficients = columns[column].coefficients();
        for (int i = 0; i < rows.length; i++) {
            target[rows[i]] -= amount * coefficients[i];
        }
    }

    /** Adds {@code amount} of a row to a vector whose entries after the rows are the columns. */
    void addRow(int row, double amount, double[] target) {
        int[] inRow = rowColumns[row];
        double[] coefficients = rowCoefficients[row];
        int offset = limits.length;
        for (int i = 0; i < inRow.length; i++) {
            target[offset + inRow[i]] += amount * coefficients[i];
        }
    }
}
