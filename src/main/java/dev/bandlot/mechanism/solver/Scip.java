package dev.bandlot.mechanism.solver;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.BitSet;
import java.util.stream.IntStream;

/** SCIP through OR-Tools, which ships it for every platform; JSCIPOpt would have to be compiled by hand. */
final class Scip implements IntegerSolver {

    static final double LARGEST_EXACT_TOTAL = 1e9;

    private static final long WORK_PER_NODE = 20;

    @Override
    public BitSet solve(IntegerProgram program, BitSet start, long workBudget) {
        try (NativeSolver scip = new NativeSolver("SCIP")) {
            MPSolver model = scip.model();
            MPObjective objective = model.objective();
            objective.setMaximization();
            MPVariable[] variables = model.makeBoolVarArray(program.values().size());
            for (int i = 0; i < variables.length; i++) {
                objective.setCoefficient(variables[i], (double) program.values().get(i));
            }
            for (IntegerProgram.Row row : program.rows()) {
                MPConstraint constraint = model.makeConstraint(-MPSolver.infinity(), (double) row.limit());
                for (int i = 0; i < row.variables().length; i++) {
                    constraint.setCoefficient(variables[row.variables()[i]], (double) row.coefficients()[i]);
                }
            }
            model.setHint(
                    variables,
                    IntStream.range(0, variables.length)
                            .mapToDouble(i -> start.get(i) ? 1 : 0)
                            .toArray());
            // The default gap is not 0, and a payment needs the optimum itself.
            scip.parameters().setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
            model.setSolverSpecificParametersAsString(
                    "limits/totalnodes = " + workBudget / WORK_PER_NODE
                            + "\nseparating/maxroundsroot = 5\nseparating/maxrounds = 1\npresolving/maxrestarts = 0\nmisc/catchctrlc = FALSE");
            MPSolver.ResultStatus status = scip.solve();
            if (status == MPSolver.ResultStatus.FEASIBLE || status == MPSolver.ResultStatus.NOT_SOLVED) {
                throw SolverException.outOfBudget(workBudget);
            }
            BitSet chosen = new BitSet();
            for (int i = 0; status == MPSolver.ResultStatus.OPTIMAL && i < variables.length; i++) {
                chosen.set(i, variables[i].solutionValue() > 0.5);
            }
            boolean exact = status == MPSolver.ResultStatus.OPTIMAL
                    && program.rows().stream().allMatch(row -> row.holdsFor(chosen))
                    && objective.bestBound() < (double) program.valueOf(chosen) + 0.5;
            return exact ? chosen : new CpSat().solve(program, start, workBudget);
        }
    }
}
