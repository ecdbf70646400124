package dev.bandlot.mechanism.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Maximise the whole-number value of 0/1 variables under rows of the form {@code sum <= limit}. All 0 is feasible. */
public final class IntegerProgram {

    public record Row(int[] variables, long[] coefficients, long limit) {

        /** At most so many of the variables are 1. */
        public static Row atMost(long limit, int... variables) {
            long[] ones = new long[variables.length];
            Arrays.fill(ones, 1);
            return new Row(variables, ones, limit);
        }

        boolean holdsFor(BitSet chosen) {
            return IntStream.range(0, variables.length)
                            .mapToLong(i -> chosen.get(variables[i]) ? coefficients[i] : 0)
                            .sum()
                    <= limit;
        }
    }

    private final List<Long> values = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();

    public int addVariable(long value) {
        values.add(value);
        return values.size() - 1;
    }

    public void addRow(Row row) {
        rows.add(row);
    }

    public IntegerProgram copy() {
        IntegerProgram copy = new IntegerProgram();
        copy.values.addAll(values);
        copy.rows.addAll(rows);
        return copy;
    }

    public List<Long> values() {
        return Collections.unmodifiableList(values);
    }

    public List<Row> rows() {
        return Collections.unmodifiableList(rows);
    }

    public long valueOf(BitSet chosen) {
        return chosen.stream().mapToLong(values::get).sum();
    }
}
