package dev.bandlot.mechanism.solver;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;

/**
 * SCIP through OR-Tools, which ships it for every platform; JSCIPOpt would have to be compiled by hand. SCIP works in
 * floating point, so its solution is rounded and checked against every row in integers. If it has none, or the check
 * fails, {@link CpSat} solves the program instead.
 */
final class Scip implements IntegerSolver {

    static final double LARGEST_EXACT_TOTAL = 1e9;

    /** SCIP's work can be limited only in nodes, so these constants convert work to nodes by the program's size. */
    private static final long STEPS_TO_START = 5_000_000;

    private static final long ROOT_STEPS_PER_ENTRY = 20_000;
    private static final long NODE_STEPS_PER_ENTRY = 300;
    private static final long LEAST_STEPS_PER_NODE = 300_000;

    @Override
    public Answer solve(IntegerProgram program, int[] start, Work work) {
        long entries = program.entryCount();
        if (!work.tryToSpend(STEPS_TO_START + ROOT_STEPS_PER_ENTRY * entries)) {
            return new Answer(start, Long.MAX_VALUE);
        }
        long stepsPerNode = LEAST_STEPS_PER_NODE + NODE_STEPS_PER_ENTRY * entries;
        try (NativeSolver scip = new NativeSolver("SCIP")) {
            MPSolver model = scip.model();
            MPVariable[] variables = load(program, model);
            model.setHint(variables, Arrays.stream(start).asDoubleStream().toArray());
            // The default gap is not 0, and a payment needs the optimum itself.
            scip.parameters().setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
            model.setSolverSpecificParametersAsString(
                    "limits/totalnodes = " + (1 + work.left() / stepsPerNode)
                            + "\nseparating/maxroundsroot = 5\nseparating/maxrounds = 1\npresolving/maxrestarts = 0\nmisc/catchctrlc = FALSE");
            MPSolver.ResultStatus status = scip.solve();
            if (status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.FEASIBLE) {
                work.spend(model.nodes() * stepsPerNode);
                int[] amounts = Arrays.stream(variables)
                        .mapToInt(variable -> (int) Math.round(variable.solutionValue()))
                        .toArray();
                long bound = (long) (model.objective().bestBound() + 0.5);
                boolean proved = bound == program.valueOf(amounts);
                if ((proved || (status == MPSolver.ResultStatus.FEASIBLE && bound > program.valueOf(amounts)))
                        && program.rows().stream().allMatch(row -> row.holdsFor(amounts))) {
                    return new Answer(amounts, bound);
                }
            }
        }
        return new CpSat().solve(program, start, work);
    }

    private static MPVariable[] load(IntegerProgram program, MPSolver model) {
        MPObjective objective = model.objective();
        objective.setMaximization();
        MPVariable[] variables = new MPVariable[program.values().size()];
        for (int i = 0; i < variables.length; i++) {
            variables[i] = model.makeIntVar(0, program.largest(i), "");
            objective.setCoefficient(variables[i], (double) program.values().get(i));
        }
        for (IntegerProgram.Row row : program.rows()) {
            MPConstraint constraint = model.makeConstraint(-MPSolver.infinity(), (double) row.limit());
            for (int i = 0; i < row.variables().length; i++) {
                constraint.setCoefficient(variables[row.variables()[i]], (double) row.coefficients()[i]);
            }
        }
        return variables;
    }
}
