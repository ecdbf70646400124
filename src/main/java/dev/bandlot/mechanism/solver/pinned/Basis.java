package dev.bandlot.mechanism.solver.pinned;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A simplex basis, as an LU factorisation plus one product-form update for each pivot since. Variables are numbered
 * slacks first, then columns. Most slacks are basic, so only the submatrix of basic columns and tight rows is factored,
 * and the slacks' values follow by multiplication.
 */
final class Basis {

    private static final int MOST_UPDATES = 64;

    /**
     * The product-form update of one pivot.
     *
     * @param rate the change in the leaving variable for a unit of the entering one
     * @param edge the change in each column for a unit of the entering variable
     * @param row if a slack left the basis, its row's entries in the basic columns
     */
    private record Update(int leaving, double rate, SparseVector edge, SparseVector row) {}

    private final ConstraintMatrix program;
    private final int rows;
    private final boolean[] basic;
    private final List<Update> updates;
    private SparseLu factors;

    Basis(ConstraintMatrix program, boolean[] basic) {
        this.program = program;
        this.rows = program.rowCount();
        this.basic = basic;
        this.updates = new ArrayList<>();
        this.factors = MarkowitzElimination.factor(program, basic);
    }

    boolean contains(int variable) {
        return basic[variable];
    }

    /** Keeps the vector's basic entries, or else its non-basic ones. */
    void retain(SparseVector vector, boolean basicOnes) {
        vector.retain(basic, basicOnes);
    }

    private void refactor() {
        if (!updates.isEmpty()) {
            factors = MarkowitzElimination.factor(program, basic);
            updates.clear();
        }
    }

    /**
     * FTRAN: finds the basic variables' values for a right side.
     *
     * @param vector the right side in the rows' entries, and 0 elsewhere; it becomes the values
     * @param scratch all 0, before and after
     */
    void solve(double[] vector, double[] scratch) {
        factors.solve(vector, scratch);
        for (Update update : updates) {
            int leaving = update.leaving();
            double value = leaving < rows ? vector[leaving] - update.row().dot(scratch) : scratch[leaving];
            if (Math.abs(value) > SparseVector.NEGLIGIBLE) {
                update.edge().addTo(scratch, -value / update.rate());
            }
            scratch[leaving] = 0;
        }
        for (int variable = rows; variable < scratch.length; variable++) {
            double value = scratch[variable];
            if (value != 0) {
                scratch[variable] = 0;
                if (Math.abs(value) > SparseVector.NEGLIGIBLE) {
                    vector[variable] = value;
                    program.subtractColumn(variable - rows, value, vector);
                }
            }
        }
    }

    /**
     * BTRAN: finds the rows' multipliers that express a linear function of the basic columns.
     *
     * @param function its coefficients in the columns' entries, and 0 elsewhere; it becomes the multipliers in the
     *     rows' entries, and 0 elsewhere
     */
    void solveTransposed(double[] function) {
        SparseVector direct = new SparseVector();
        for (int i = updates.size() - 1; i >= 0; i--) {
            Update update = updates.get(i);
            double change = update.edge().dot(function) / update.rate();
            if (update.leaving() >= rows) {
                function[update.leaving()] -= change;
            } else if (Math.abs(change) > SparseVector.NEGLIGIBLE) {
                direct.add(update.leaving(), -change);
                update.row().addTo(function, change);
            }
        }
        factors.solveTransposed(function);
        direct.addTo(function, 1);
        Arrays.fill(function, rows, function.length, 0);
    }

    /** @param edge how the basic variables change as the entering one grows by 1 */
    void exchange(int leaving, int entering, double rate, SparseVector edge) {
        SparseVector row = new SparseVector(leaving < rows ? program.rowColumns[leaving].length / 4 : 0);
        if (leaving < rows) {
            int[] columns = program.rowColumns[leaving];
            for (int i = 0; i < columns.length; i++) {
                if (basic[rows + columns[i]]) {
                    row.add(rows + columns[i], program.rowCoefficients[leaving][i]);
                }
            }
        }
        int firstColumn = edge.size();
        while (firstColumn > 0 && edge.index(firstColumn - 1) >= rows) {
            firstColumn--;
        }
        SparseVector columns = new SparseVector(edge.size() - firstColumn + 1);
        columns.append(edge, firstColumn);
        if (entering >= rows) {
            columns.add(entering, 1);
        }
        updates.add(new Update(leaving, rate, columns, row));
        basic[leaving] = false;
        basic[entering] = true;
        if (updates.size() >= MOST_UPDATES) {
            refactor();
        }
    }
}
