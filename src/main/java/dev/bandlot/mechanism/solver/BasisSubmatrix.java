package dev.bandlot.mechanism.solver;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The part of the constraint matrix that a solve multiplies by, as flat arrays: either the basic columns in the rows
 * with basic slacks (for FTRAN), or the tight rows in the non-basic columns (for pricing), as they were at the last
 * factorisation. For a dense vector, one loop without branches over these arrays takes well under half as long as
 * walking the matrix list by list. Immutable.
 */
final class BasisSubmatrix {

    private final boolean ofBasic;
    private final boolean[] members;
    private final int[] rows;
    private final int[] columns;
    private final int[] sources;
    private final int[] targets;
    private final double[] coefficients;

    /** @param ofBasic true to map basic columns to basic slacks; false to map tight rows to non-basic columns */
    BasisSubmatrix(ConstraintMatrix matrix, boolean[] basic, boolean ofBasic) {
        this.ofBasic = ofBasic;
        members = new boolean[matrix.size()];
        int most = 1;
        for (int variable = 0; variable < members.length; variable++) {
            members[variable] = basic[variable] == ofBasic;
            most += isSource(matrix, variable) ? matrix.length(variable) : 0;
        }
        rows = IntStream.range(0, members.length)
                .filter(variable -> members[variable] && matrix.isRow(variable))
                .toArray();
        columns = IntStream.range(0, members.length)
                .filter(variable -> members[variable] && !matrix.isRow(variable))
                .toArray();
        int[] from = new int[most];
        int[] to = new int[most];
        double[] factors = new double[most];
        int count = 0;
        for (int source = 0; source < members.length; source++) {
            for (int i = 0; isSource(matrix, source) && i < matrix.length(source); i++) {
                from[count] = source;
                to[count] = matrix.indices(source)[i];
                factors[count] = matrix.coefficients(source)[i];
                count += members[to[count]] ? 1 : 0;
            }
        }
        sources = Arrays.copyOf(from, count);
        targets = Arrays.copyOf(to, count);
        coefficients = Arrays.copyOf(factors, count);
    }

    private boolean isSource(ConstraintMatrix matrix, int variable) {
        return members[variable] && matrix.isRow(variable) != ofBasic;
    }

    int size() {
        return sources.length;
    }

    /** Its rows, or its columns. */
    int[] members(boolean ofRows) {
        return ofRows ? rows : columns;
    }

    private boolean holds(int variable) {
        return variable < members.length && members[variable];
    }

    /**
     * As {@link ConstraintMatrix#combine}, but only the sums of the variables that are now basic are correct, or only
     * those of the non-basic ones, according to which submatrix this is.
     *
     * @param moved the variables that are new, or have entered or left the basis, since the factorisation
     * @param zeros scratch space with an entry for each variable, all 0 before and after
     */
    long combine(
            ConstraintMatrix matrix,
            IndexSet moved,
            SparseVector amounts,
            double factor,
            SparseAccumulator sums,
            double[] zeros) {
        long steps = sources.length + 2L * matrix.size();
        sums.expectAll(matrix.size());
        for (int i = 0; i < amounts.size(); i++) {
            int source = amounts.index(i);
            if (holds(source)) {
                zeros[source] = factor * amounts.value(i);
            } else {
                sums.add(
                        matrix.indices(source),
                        matrix.coefficients(source),
                        matrix.length(source),
                        factor * amounts.value(i));
                steps += matrix.length(source);
            }
        }
        multiply(zeros, sums.dense());
        for (int i = 0; i < moved.size(); i++) {
            int target = moved.get(i);
            if (!holds(target) && matrix.isRow(target) == ofBasic) {
                sums.dense()[target] += matrix.dot(target, zeros);
                steps += matrix.length(target);
            }
        }
        Arrays.fill(zeros, 0, matrix.size(), 0);
        return steps;
    }

    private void multiply(double[] amounts, double[] sums) {
        for (int i = 0; i < sources.length; i++) {
            sums[targets[i]] += coefficients[i] * amounts[sources[i]];
        }
    }
}
