package dev.bandlot.mechanism.solver;

import java.util.Arrays;

/**
 * The simplex method's current point, held as a change from an <em>anchor</em>: at first the origin, later an optimum whose
 * variants are wanted. Recomputing the point, and going back to the anchor, cost only as much as has changed.
 */
final class BasicSolution {

    final ConstraintMatrix matrix;
    final Basis basis;
    /** The variables that may differ from the anchor. Whoever writes to an array below adds to it. */
    final IndexSet touched = new IndexSet();

    double[] values = {};
    /** What a unit of each non-basic variable loses; for a slack, its row's price. */
    double[] losses = {};
    /** For each basic variable, about the squared length of its row of the inverse. */
    double[] norms = {};
    /** Columns held at 0. */
    boolean[] barred = {};

    private double[] anchorValues = {};
    private double[] anchorLosses = {};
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

    /** A copy of one that is at its anchor and stays there. */
    BasicSolution(BasicSolution original) {
        matrix = new ConstraintMatrix(original.matrix);
        anchorFactors = original.anchorFactors;
        anchorSize = original.anchorSize;
        basis = new Basis(matrix, anchorFactors);
        values = original.values;
        losses = original.losses;
        norms = original.norms;
        anchorValues = original.anchorValues;
        anchorLosses = original.anchorLosses;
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
        losses = Arrays.copyOf(losses, capacity);
        norms = Arrays.copyOf(norms, capacity);
        barred = Arrays.copyOf(barred, capacity);
        anchorValues = Arrays.copyOf(anchorValues, capacity);
        anchorLosses = Arrays.copyOf(anchorLosses, capacity);
        anchorNorms = Arrays.copyOf(anchorNorms, capacity);
        anchorBasic = Arrays.copyOf(anchorBasic, capacity);
        touched.reserve(capacity);
        basis.reserve(capacity);
    }

    int anchorSize() {
        return anchorSize;
    }

    /** A new row's slack is basic, and a new column is not. */
    int add(boolean row, double datum, SparseVector crossed) {
        int variable = matrix.add(row, datum, crossed);
        if (values.length < matrix.capacity()) {
            reserve();
        }
        values[variable] = row ? datum - crossed.dot(values) : 0;
        anchorValues[variable] = row ? datum - crossed.dot(anchorValues) : 0;
        losses[variable] = row ? 0 : crossed.dot(losses) - datum;
        anchorLosses[variable] = row ? 0 : crossed.dot(anchorLosses) - datum;
        basis.set(variable, row);
        norms[variable] = 1;
        touched.add(variable);
        return variable;
    }

    /** From the origin, takes the best column of each group, which no other column can improve on. */
    void startWithBestOf(IndexSet groups) {
        for (int at = 0; at < groups.size(); at++) {
            int group = groups.get(at);
            int best = -1;
            for (int i = 0; i < matrix.length(group); i++) {
                int column = matrix.crossings(group)[i];
                best = best < 0 || matrix.datum(column) > matrix.datum(best) ? column : best;
            }
            if (best >= 0) {
                basis.set(group, false);
                basis.set(best, true);
            }
        }

        basis.refactor();
        recompute();
    }

    /** Replaces the perturbed and drifted values and losses by the true ones of this basis. */
    void recompute() {
        returnToAnchor(values, anchorValues, false);
        basis.follow(moves, changes);
        shift(values, changes, 1);
        returnToAnchor(losses, anchorLosses, true);
        basis.reprice(moves, changes);
        shift(losses, changes, 1);
    }

    /** On one side of the basis the entries must be 0, and the moves that make them so are noted. */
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
        anchorLosses = losses.clone();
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
            losses[variable] = anchorLosses[variable];
            norms[variable] = anchorNorms[variable];
            basis.set(variable, anchorBasic[variable]);
            barred[variable] = false;
        }
        touched.clear();
        matrix.truncate(anchorSize);
        basis.use(anchorFactors);
        basis.drainSteps();
    }
}
