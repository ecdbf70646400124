package dev.bandlot.mechanism.solver;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Takes any solver's answer and proves it from the program's own data: the amounts fit every row, and the prices bound
 * every other solution at the same value. So a solver's numerical fault cannot become a payment. An answer is proved as a
 * change from the one last {@linkplain #adopt adopted}, so only the rows and columns that the change reaches are read.
 */
final class OptimalityCertificate {

    private static final double ROW_TOLERANCE = 1e-7;
    private static final double ABSOLUTE_GAP = 1e-2;
    private static final double RELATIVE_GAP = 1e-10;

    /**
     * A proved answer. Immutable.
     *
     * @param levels each column's amount and each row's price
     * @param residuals each column's value less its price, and each row's slack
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

    /** The column's amount or the row's price in the adopted answer. */
    double adoptedLevel(int variable) {
        return variable < adopted.levels().length ? adopted.levels()[variable] : 0;
    }

    /**
     * Proves an answer, and returns the steps that it took.
     *
     * @param changed holds every variable that is new, is barred, or has another level than in the adopted answer
     * @param levels none is negative, and that of a barred column is 0
     */
    long prove(IndexSet changed, IntToDoubleFunction levels, boolean[] barred, double largestValue) {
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
                objective += matrix.isRow(variable) ? 0 : move * matrix.datum(variable);
                bound += matrix.isRow(variable) ? move * matrix.datum(variable) : 0;
            }
        }
        long steps = matrix.combine(moves, 1, effects) + 10L * effects.count();
        for (int i = 0; i < effects.count(); i++) {
            check(effects.index(i), barred);
        }
        if (!(bound - objective <= ABSOLUTE_GAP + RELATIVE_GAP * Math.max(objective, largestValue))) {
            throw new SolverException("a linear program's solution could not be proved optimal");
        }
        return steps;
    }

    private void check(int variable, boolean[] barred) {
        double residual = adoptedResidual(variable) - effects.dense()[variable];
        if (!matrix.isRow(variable)) {
            // No column needs to exceed 1, so a surplus raises the bound by no more than itself.
            bound += barred[variable] ? 0 : Math.max(0, residual);
            bound -= variable < adopted.levels().length ? Math.max(0, adopted.residuals()[variable]) : 0;
        } else if (!(residual >= -ROW_TOLERANCE)) {
            throw new SolverException("a linear program's solution breaks a row");
        }
    }

    private double adoptedResidual(int variable) {
        if (variable < adopted.levels().length) {
            return adopted.residuals()[variable];
        }
        double residual = matrix.datum(variable);
        for (int i = 0; adopted.levels().length > 0 && i < matrix.length(variable); i++) {
            residual -= matrix.coefficients(variable)[i] * adoptedLevel(matrix.crossings(variable)[i]);
        }
        return residual;
    }

    /** Takes the answer just proved, in which no column was barred, as the one that later answers change. */
    void adopt(IntToDoubleFunction levels) {
        double[] all = new double[matrix.size()];
        double[] residuals = new double[all.length];
        Arrays.setAll(all, levels);
        Arrays.setAll(residuals, variable -> matrix.datum(variable) - matrix.dot(variable, all));
        adopted = new Proved(all, residuals, objective, bound);
    }
}
