package dev.bandlot.mechanism.solver;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.function.LongFunction;

/**
 * Solves a linear program from a cold start with OR-Tools' GLOP or PDLP, and returns each column's primal value and
 * each row's dual value, uncertified. HiGHS is not used, because through OR-Tools it cannot be interrupted and gives no
 * usable dual values.
 */
final class OrToolsLinearSolver {

    /** The solvers take a limit on iterations, so these constants convert work to iterations by the program's size. */
    private static final long STEPS_TO_START = 1_000_000;

    private static final long STEPS_TO_LOAD_AN_ENTRY = 500;
    private static final long PIVOT_STEPS_PER_ENTRY = 4;
    private static final long GRADIENT_STEPS_PER_ENTRY = 2;
    private static final long ENTRIES_PER_VARIABLE = 5;

    private final ConstraintMatrix matrix;
    private final BasicSolution solution;

    /** Tolerances are absolute, so values are scaled to a size at which they are tight but reachable. */
    private final double scale;

    OrToolsLinearSolver(BasicSolution solution, double largestValue) {
        this.matrix = solution.matrix;
        this.solution = solution;
        this.scale = 1e4 / largestValue;
    }

    /** Solves to optimality with GLOP, a simplex solver. */
    double[] solve(Work work) {
        return solve(
                "GLOP",
                PIVOT_STEPS_PER_ENTRY,
                affordable -> "primal_feasibility_tolerance:1e-10 dual_feasibility_tolerance:1e-11"
                        + " max_number_of_iterations:" + affordable,
                work);
    }

    /**
     * Solves approximately with PDLP, a primal-dual hybrid gradient method (Applegate and others, 2021). An iteration
     * multiplies by the matrix twice and factors nothing.
     *
     * @throws SolverException if it does not reach the relative error within the given iterations
     */
    double[] approximate(double error, long iterations, Work work) {
        return solve(
                "PDLP",
                GRADIENT_STEPS_PER_ENTRY,
                affordable -> "termination_criteria { iteration_limit:" + Math.min(affordable, iterations)
                        + " simple_optimality_criteria { eps_optimal_relative:" + error
                        + " eps_optimal_absolute:" + error + " } }",
                work);
    }

    private double[] solve(String name, long stepsPerEntry, LongFunction<String> parameters, Work work) {
        work.spendOrThrow(STEPS_TO_START + STEPS_TO_LOAD_AN_ENTRY * matrix.entryCount());
        long stepsPerIteration = 1 + stepsPerEntry * (matrix.entryCount() + ENTRIES_PER_VARIABLE * matrix.size());
        try (NativeSolver solver = new NativeSolver(name)) {
            MPSolver model = solver.model();
            model.setSolverSpecificParametersAsString(parameters.apply(1 + work.left() / stepsPerIteration));
            MPConstraint[] rows = addRows(model);
            MPVariable[] columns = addColumns(model, rows);
            try {
                solver.solveToOptimality();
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

    private MPConstraint[] addRows(MPSolver model) {
        MPConstraint[] rows = new MPConstraint[matrix.size()];
        for (int variable = 0; variable < matrix.size(); variable++) {
            if (matrix.isRow(variable)) {
                rows[variable] = model.makeConstraint(-MPSolver.infinity(), matrix.limitOrValue(variable));
            }
        }
        return rows;
    }

    private MPVariable[] addColumns(MPSolver model, MPConstraint[] rows) {
        MPVariable[] columns = new MPVariable[matrix.size()];
        MPObjective objective = model.objective();
        objective.setMaximization();
        for (int variable = 0; variable < matrix.size(); variable++) {
            if (!matrix.isRow(variable)) {
                Work.stopIfCancelled();
                columns[variable] = model.makeNumVar(0, solution.fixed[variable] ? 0 : MPSolver.infinity(), "");
                objective.setCoefficient(columns[variable], scale * matrix.limitOrValue(variable));
                for (int i = 0; i < matrix.length(variable); i++) {
                    rows[matrix.indices(variable)[i]].setCoefficient(
                            columns[variable], matrix.coefficients(variable)[i]);
                }
            }
        }
        return columns;
    }
}
