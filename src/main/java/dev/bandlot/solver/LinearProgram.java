package dev.bandlot.solver;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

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
        this.limits = limits;
        this.columns = columns.toArray(Column[]::new);
        int[] lengths = new int[limits.length];
        for (Column column : columns) {
            for (int row : column.rows()) {
                lengths[row]++;
            }
        }
        rowColumns = new int[limits.length][];
        rowCoefficients = new double[limits.length][];
        for (int row = 0; row < limits.length; row++) {
            rowColumns[row] = new int[lengths[row]];
            rowCoefficients[row] = new double[lengths[row]];
            lengths[row] = 0;
        }
        for (int j = 0; j < this.columns.length; j++) {
            Column column = this.columns[j];
            for (int i = 0; i < column.rows().length; i++) {
                int row = column.rows()[i];
                rowColumns[row][lengths[row]] = j;
                rowCoefficients[row][lengths[row]++] = column.coefficients()[i];
            }
        }
        double[] values = columns.stream()
                .mapToDouble(Column::value)
                .filter(value -> value > 0)
                .sorted()
                .toArray();
        largestValue = values.length == 0 ? 1 : values[values.length - 1];
        typicalValue = values.length == 0 ? 1 : values[values.length / 2];
    }

    public int rowCount() {
        return limits.length;
    }

    public double limit(int row) {
        return limits[row];
    }

    public List<Column> columns() {
        return Collections.unmodifiableList(Arrays.asList(columns));
    }

    LinearProgram with(List<Column> more) {
        return new LinearProgram(
                limits, Stream.concat(Arrays.stream(columns), more.stream()).toList());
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
