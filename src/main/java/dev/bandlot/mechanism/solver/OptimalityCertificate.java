package dev.bandlot.mechanism.solver;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Checks a solver's answer against the program's own data, by weak duality: the primal values must satisfy every row,
 * and the dual values must prove an upper bound that equals the objective, both within tolerance. So a numerical fault
 * in a solver cannot become a payment.
 *
 * <p>The check is incremental. An answer is treated as a change from the one last {@linkplain #adopt adopted}, so only
 * the rows and columns that the change affects are read.
 */
final class OptimalityCertificate {

    private static final double ROW_TOLERANCE = 1e-7;
    private static final double ABSOLUTE_GAP = 1e-2;
    private static final double RELATIVE_GAP = 1e-10;

    /**
     * A certified answer. Immutable.
     *
     * @param levels each column's primal value and each row's dual value
     * @param residuals each column's reduced profit (its value less its rows' dual values), and each row's slack
     */
    private record Proved(double[] levels, double[] residuals, double objective, double bound) {}

    private final ConstraintMatrix matrix;
    private final SparseVector moves = new SparseVector();
    private final SparseAccumulator effects = new SparseAccumulator();
    private Proved adopted = new Proved(new double[0], new double[0], 0, 0);
    private double objective;
    private double bound;

    OptimalityCertificate(ConstraintMatrix matrix) {
        this.matrix = matrix;
    }

    /** For a copy of the other's program. */
    OptimalityCertificate(ConstraintMatrix matrix, OptimalityCertificate original) {
        this.matrix = matrix;
        this.adopted = original.adopted;
    }

    double objective() {
        return objective;
    }

    double bound() {
        return bound;
    }

    /** The column's primal value, or the row's dual value, in the adopted answer. */
    double adoptedLevel(int variable) {
        return variable < adopted.levels().length ? adopted.levels()[variable] : 0;
    }

    /**
     * Certifies an answer, and returns the steps that it took.
     *
     * @param changed must hold every variable that is new, is fixed at 0, or has another level than in the adopted
     *     answer
     * @param levels none may be negative, and that of a fixed column must be 0
     * @throws SolverException if a row is violated or the duality gap is too large
     */
    long prove(IndexSet changed, IntToDoubleFunction levels, boolean[] fixed, double largestValue) {
        if (effects.dense().length < matrix.capacity()) {
            effects.reserve(matrix.capacity());
        }
        effects.clear();
        moves.clear();
        objective = adopted.objective();
        bound = adopted.bound();
        for (int i = 0; i < changed.size(); i++) {
            int variable = changed.get(i);
            double move = levels.applyAsDouble(variable) - adoptedLevel(variable);
            effects.add(variable, 0);
            if (move != 0) {
                moves.add(variable, move);
                objective += matrix.isRow(variable) ? 0 : move * matrix.limitOrValue(variable);
                bound += matrix.isRow(variable) ? move * matrix.limitOrValue(variable) : 0;
            }
        }
        long steps = matrix.combine(moves, 1, effects) + 10L * effects.count();
        for (int i = 0; i < effects.count(); i++) {
            check(effects.index(i), fixed);
        }
        if (!(bound - objective <= ABSOLUTE_GAP + RELATIVE_GAP * Math.max(objective, largestValue))) {
            throw new SolverException("a linear program's solution could not be proved optimal");
        }
        return steps;
    }

    private void check(int variable, boolean[] fixed) {
        double residual = adoptedResidual(variable) - effects.dense()[variable];
        if (!matrix.isRow(variable)) {
            // No column needs to exceed 1, so adding each positive reduced profit keeps the bound valid.
            bound += fixed[variable] ? 0 : Math.max(0, residual);
            bound -= variable < adopted.levels().length ? Math.max(0, adopted.residuals()[variable]) : 0;
        } else if (!(residual >= -ROW_TOLERANCE)) {
            throw new SolverException("a linear program's solution breaks a row");
        }
    }

    private double adoptedResidual(int variable) {
        if (variable < adopted.levels().length) {
            return adopted.residuals()[variable];
        }
        double residual = matrix.limitOrValue(variable);
        for (int i = 0; adopted.levels().length > 0 && i < matrix.length(variable); i++) {
            residual -= matrix.coefficients(variable)[i] * adoptedLevel(matrix.indices(variable)[i]);
        }
        return residual;
    }

    /** Makes the answer just certified the base for later checks. No column may have been fixed at 0 in it. */
    void adopt(IntToDoubleFunction levels) {
        double[] all = new double[matrix.size()];
        double[] residuals = new double[all.length];
        Arrays.setAll(all, levels);
        Arrays.setAll(residuals, variable -> matrix.limitOrValue(variable) - matrix.dot(variable, all));
        adopted = new Proved(all, residuals, objective, bound);
    }
}
