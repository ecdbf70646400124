package dev.bandlot.mechanism.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An integer program: maximise a linear objective over bounded, non-negative integer variables, subject to rows of the
 * form {@code sum <= limit}. All data are integers, and setting every variable to 0 must be feasible.
 */
public final class IntegerProgram {

    public record Row(int[] variables, long[] coefficients, long limit) {

        /** The row that limits the plain sum of these variables. */
        public static Row atMost(long limit, int... variables) {
            long[] ones = new long[variables.length];
            Arrays.fill(ones, 1);
            return new Row(variables, ones, limit);
        }

        boolean holdsFor(int[] amounts) {
            return IntStream.range(0, variables.length)
                            .mapToLong(i -> amounts[variables[i]] * coefficients[i])
                            .sum()
                    <= limit;
        }
    }

    private final List<Long> values = new ArrayList<>();
    private final List<Integer> largest = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();

    /** Adds a binary variable, and returns its number. */
    public int addVariable(long value) {
        return addVariable(value, 1);
    }

    public int addVariable(long value, int most) {
        largest.add(most);
        values.add(value);
        return values.size() - 1;
    }

    public void addRow(Row row) {
        rows.add(row);
    }

    public IntegerProgram copy() {
        IntegerProgram copy = new IntegerProgram();
        copy.values.addAll(values);
        copy.largest.addAll(largest);
        copy.rows.addAll(rows);
        return copy;
    }

    public List<Long> values() {
        return Collections.unmodifiableList(values);
    }

    public List<Row> rows() {
        return Collections.unmodifiableList(rows);
    }

    int largest(int variable) {
        return largest.get(variable);
    }

    public long entryCount() {
        return rows.stream().mapToLong(row -> row.variables().length).sum();
    }

    public long valueOf(int[] amounts) {
        return IntStream.range(0, amounts.length)
                .mapToLong(i -> amounts[i] * values.get(i))
                .sum();
    }
}
