package dev.bandlot.mechanism.solver;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The entries of a matrix whose row and column were both basic, or both not, when the basis was factored. Only those turn
 * a solve's result into slacks, or into losses. A result that reaches most of the basis goes through them in one loop
 * without branches, which takes well under half as long as going list by list. Immutable.
 */
final class BasisSubmatrix {

    private final boolean ofBasic;
    private final boolean[] members;
    private final int[] rows;
    private final int[] columns;
    private final int[] sources;
    private final int[] targets;
    private final double[] coefficients;

    /** @param ofBasic whether it leads from basic columns to basic slacks, or else from tight rows to the other columns */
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
                to[count] = matrix.crossings(source)[i];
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
     * As {@link ConstraintMatrix#combine}, but right only for the sums on this side of the present basis.
     *
     * @param moved the variables that are new, or have changed sides since
     * @param zeros has an entry for each variable, all 0 before and after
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
                        matrix.crossings(source),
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
