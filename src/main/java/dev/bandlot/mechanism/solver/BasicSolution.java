package dev.bandlot.mechanism.solver;

import java.util.Arrays;

/**
 * The current point of the simplex method: the basis, the primal values and the reduced costs.
 *
 * <p>It is stored as a change from a saved point, the <em>anchor</em>. The anchor is the origin at first, and then the
 * first optimum, from which every re-solve is warm-started. Recomputing the point and reverting to the anchor take time
 * proportional to what has changed, not to the size of the program.
 */
final class BasicSolution {

    final ConstraintMatrix matrix;
    final Basis basis;
    /** The variables that may differ from the anchor. Whoever writes to an array below adds to it. */
    final IndexSet touched = new IndexSet();

    double[] values = {};
    /**
     * How much the objective falls for a unit of each non-basic variable, so none is negative at an optimum. A slack's
     * reduced cost is the dual value of its row.
     */
    double[] reducedCosts = {};
    /** Dual steepest-edge weights: for each basic variable, about the squared norm of its row of the inverse. */
    double[] norms = {};
    /** The columns that are fixed at 0 for the current re-solve. */
    boolean[] fixed = {};

    private double[] anchorValues = {};
    private double[] anchorReducedCosts = {};
    private double[] anchorNorms = {};
    private boolean[] anchorBasic = {};
    private Basis.Factors anchorFactors;
    private int anchorSize;
    private final SparseVector moves = new SparseVector();
    private final SparseVector changes = new SparseVector();

    /** At the origin of an empty program. */
    BasicSolution(int capacity) {
        matrix = new ConstraintMatrix(capacity);
        anchorFactors = Basis.Factors.of(matrix, anchorBasic);
        basis = new Basis(matrix, anchorFactors);
        reserve();
    }

    /** A copy. The original must be at its anchor, and must not change afterwards. */
    BasicSolution(BasicSolution original) {
        matrix = new ConstraintMatrix(original.matrix);
        anchorFactors = original.anchorFactors;
        anchorSize = original.anchorSize;
        basis = new Basis(matrix, anchorFactors);
        values = original.values;
        reducedCosts = original.reducedCosts;
        norms = original.norms;
        anchorValues = original.anchorValues;
        anchorReducedCosts = original.anchorReducedCosts;
        anchorNorms = original.anchorNorms;
        anchorBasic = original.anchorBasic;
        reserve();
        for (int variable = 0; variable < anchorSize; variable++) {
            basis.set(variable, anchorBasic[variable]);
        }
        basis.use(anchorFactors);
    }

    private void reserve() {
        int capacity = matrix.capacity();
        values = Arrays.copyOf(values, capacity);
        reducedCosts = Arrays.copyOf(reducedCosts, capacity);
        norms = Arrays.copyOf(norms, capacity);
        fixed = Arrays.copyOf(fixed, capacity);
        anchorValues = Arrays.copyOf(anchorValues, capacity);
        anchorReducedCosts = Arrays.copyOf(anchorReducedCosts, capacity);
        anchorNorms = Arrays.copyOf(anchorNorms, capacity);
        anchorBasic = Arrays.copyOf(anchorBasic, capacity);
        touched.reserve(capacity);
        basis.reserve(capacity);
    }

    int anchorSize() {
        return anchorSize;
    }

    /** A new row's slack is basic, and a new column is not. */
    int add(boolean row, double limitOrValue, SparseVector crossed) {
        int variable = matrix.add(row, limitOrValue, crossed);
        if (values.length < matrix.capacity()) {
            reserve();
        }
        values[variable] = row ? limitOrValue - crossed.dot(values) : 0;
        anchorValues[variable] = row ? limitOrValue - crossed.dot(anchorValues) : 0;
        reducedCosts[variable] = row ? 0 : crossed.dot(reducedCosts) - limitOrValue;
        anchorReducedCosts[variable] = row ? 0 : crossed.dot(anchorReducedCosts) - limitOrValue;
        basis.set(variable, row);
        norms[variable] = 1;
        touched.add(variable);
        return variable;
    }

    /** Builds a dual feasible starting basis, by making the most valuable column of each group basic. */
    void startWithBestOf(IndexSet groups) {
        for (int at = 0; at < groups.size(); at++) {
            int group = groups.get(at);
            int best = -1;
            for (int i = 0; i < matrix.length(group); i++) {
                int column = matrix.indices(group)[i];
                best = best < 0 || matrix.limitOrValue(column) > matrix.limitOrValue(best) ? column : best;
            }
            if (best >= 0) {
                basis.set(group, false);
                basis.set(best, true);
            }
        }

        basis.refactor();
        recompute();
    }

    /** Recomputes the values and reduced costs of this basis, which removes perturbations and rounding drift. */
    void recompute() {
        returnToAnchor(values, anchorValues, false);
        basis.ftran(moves, changes);
        shift(values, changes, 1);
        returnToAnchor(reducedCosts, anchorReducedCosts, true);
        basis.reprice(moves, changes);
        shift(reducedCosts, changes, 1);
    }

    /**
     * Resets the entries to the anchor's. Non-basic values and basic reduced costs must be 0, so those are zeroed, and
     * the changes that this takes are collected in {@link #moves}.
     */
    private void returnToAnchor(double[] entries, double[] anchor, boolean zeroIfBasic) {
        moves.clear();
        for (int i = 0; i < touched.size(); i++) {
            int variable = touched.get(i);
            entries[variable] = anchor[variable];
            if (anchor[variable] != 0 && basis.contains(variable) == zeroIfBasic) {
                moves.add(variable, -anchor[variable]);
                entries[variable] = 0;
            }
        }
    }

    void shift(double[] entries, SparseVector direction, double step) {
        for (int i = 0; i < direction.size(); i++) {
            entries[direction.index(i)] += step * direction.value(i);
            touched.add(direction.index(i));
        }
    }

    /** Makes this point the anchor. Its basis must be freshly factored. */
    void anchor() {
        anchorSize = matrix.size();
        anchorFactors = basis.factors();
        anchorValues = values.clone();
        anchorReducedCosts = reducedCosts.clone();
        anchorNorms = norms.clone();
        for (int variable = 0; variable < anchorSize; variable++) {
            anchorBasic[variable] = basis.contains(variable);
        }
        touched.clear();
    }

    /** Goes back to the anchor, bit for bit, and forgets the rows and columns added since. */
    void revert() {
        for (int i = 0; i < touched.size(); i++) {
            int variable = touched.get(i);
            values[variable] = anchorValues[variable];
            reducedCosts[variable] = anchorReducedCosts[variable];
            norms[variable] = anchorNorms[variable];
            basis.set(variable, anchorBasic[variable]);
            fixed[variable] = false;
        }
        touched.clear();
        matrix.truncate(anchorSize);
        basis.use(anchorFactors);
        basis.drainSteps();
    }
}
