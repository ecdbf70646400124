package dev.bandlot.mechanism.solver;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;

/** Solves a program from scratch with GLOP. Its answer needs the same {@link Certificate} as that of our own simplex. */
final class Glop {

    /** GLOP can be limited in iterations, so work is turned into those by the program's size. */
    private static final long STEPS_TO_START = 1_000_000;

    private static final long STEPS_TO_LOAD_AN_ENTRY = 500;
    private static final long ITERATION_STEPS_PER_ENTRY = 4;
    private static final long ITERATION_STEPS_PER_VARIABLE = 20;

    private Glop() {}

    /** Each column's amount and each row's price. */
    static double[] solve(Matrix matrix, boolean[] barred, double largestValue, Work work) {
        RoundBudget.charge(work, STEPS_TO_START + STEPS_TO_LOAD_AN_ENTRY * matrix.entryCount());
        long stepsPerIteration =
                1 + ITERATION_STEPS_PER_ENTRY * matrix.entryCount() + ITERATION_STEPS_PER_VARIABLE * matrix.size();
        // GLOP's tolerances are absolute, so values are scaled to a size at which they are tight but reachable.
        double scale = 1e4 / largestValue;
        try (NativeSolver glop = new NativeSolver("GLOP")) {
            MPSolver model = glop.model();
            model.setSolverSpecificParametersAsString(
                    "primal_feasibility_tolerance:1e-10 dual_feasibility_tolerance:1e-11 max_number_of_iterations:"
                            + (1 + work.left() / stepsPerIteration));
            MPConstraint[] rows = new MPConstraint[matrix.size()];
            MPVariable[] columns = new MPVariable[matrix.size()];
            for (int variable = 0; variable < matrix.size(); variable++) {
                if (matrix.isRow(variable)) {
                    rows[variable] = model.makeConstraint(-MPSolver.infinity(), matrix.datum(variable));
                }
            }
            MPObjective objective = model.objective();
            objective.setMaximization();
            for (int variable = 0; variable < matrix.size(); variable++) {
                if (!matrix.isRow(variable)) {
                    Work.stopIfCancelled();
                    columns[variable] = model.makeNumVar(0, barred[variable] ? 0 : MPSolver.infinity(), "");
                    objective.setCoefficient(columns[variable], scale * matrix.datum(variable));
                    for (int i = 0; i < matrix.length(variable); i++) {
                        rows[matrix.crossings(variable)[i]].setCoefficient(
                                columns[variable], matrix.coefficients(variable)[i]);
                    }
                }
            }
            try {
                glop.solveToOptimality();
            } finally {
                work.spend(model.iterations() * stepsPerIteration);
            }
            double[] levels = new double[matrix.size()];
            Arrays.setAll(
                    levels,
                    variable -> matrix.isRow(variable)
                            ? rows[variable].dualValue() / scale
                            : columns[variable].solutionValue());
            return levels;
        }
    }
}
