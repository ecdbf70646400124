package dev.bandlot.mechanism.solver;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Solves a {@link LinearProgram} from scratch with GLOP, under the same certificate as our own simplex. */
final class Glop {

    private Glop() {}

    static LinearSolution solve(LinearProgram program, BitSet barredGroups) {
        // GLOP's tolerances are absolute, so values are scaled to a size at which they are tight but reachable.
        double scale = 1e4 / program.largestValue;
        try (NativeSolver glop = new NativeSolver("GLOP")) {
            MPSolver model = glop.model();
            model.setSolverSpecificParametersAsString(
                    "primal_feasibility_tolerance:1e-10 dual_feasibility_tolerance:1e-11");
            MPConstraint[] rows = Arrays.stream(program.limits)
                    .mapToObj(limit -> model.makeConstraint(-MPSolver.infinity(), limit))
                    .toArray(MPConstraint[]::new);
            MPObjective objective = model.objective();
            objective.setMaximization();
            List<MPVariable> variables = new ArrayList<>();
            for (LinearProgram.Column column : program.columns) {
                MPVariable variable = model.makeNumVar(
                        0, LinearSolution.isBarred(column, barredGroups) ? 0 : MPSolver.infinity(), "");
                objective.setCoefficient(variable, scale * column.value());
                for (int i = 0; i < column.rows().length; i++) {
                    rows[column.rows()[i]].setCoefficient(variable, column.coefficients()[i]);
                }
                variables.add(variable);
            }
            glop.solveToOptimality();
            return LinearSolution.certified(
                    program,
                    barredGroups,
                    variables.stream().mapToDouble(MPVariable::solutionValue).toArray(),
                    Arrays.stream(rows)
                            .mapToDouble(row -> row.dualValue() / scale)
                            .toArray());
        }
    }
}
