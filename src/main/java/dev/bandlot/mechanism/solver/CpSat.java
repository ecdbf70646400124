package dev.bandlot.mechanism.solver;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import java.util.Arrays;
import java.util.BitSet;

/** CP-SAT, whose proofs are in whole numbers and so hold for a bid of 1 beside one of 10^12. */
final class CpSat implements IntegerSolver {

    private static final double WORK_PER_DETERMINISTIC_SECOND = 10_000;

    @Override
    public BitSet solve(IntegerProgram program, BitSet start, long workBudget) {
        NativeSolver.loadLibraries();
        CpModel model = new CpModel();
        BoolVar[] variables = new BoolVar[program.values().size()];
        for (int i = 0; i < variables.length; i++) {
            variables[i] = model.newBoolVar("");
            model.addHint(variables[i], start.get(i));
        }
        for (IntegerProgram.Row row : program.rows()) {
            BoolVar[] inRow =
                    Arrays.stream(row.variables()).mapToObj(i -> variables[i]).toArray(BoolVar[]::new);
            model.addLessOrEqual(LinearExpr.weightedSum(inRow, row.coefficients()), row.limit());
        }
        model.maximize(LinearExpr.weightedSum(
                variables, program.values().stream().mapToLong(Long::longValue).toArray()));
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setNumWorkers(1)
                .setLinearizationLevel(2)
                .setAbsoluteGapLimit(0)
                .setCatchSigintSignal(false)
                .setMaxDeterministicTime((double) workBudget / WORK_PER_DETERMINISTIC_SECOND);
        CpSolverStatus status = solver.solve(model);
        if (status == CpSolverStatus.FEASIBLE || status == CpSolverStatus.UNKNOWN) {
            throw SolverException.outOfBudget(workBudget);
        }
        if (status != CpSolverStatus.OPTIMAL) {
            throw new SolverException("CP-SAT ended with status " + status);
        }
        BitSet chosen = new BitSet();
        for (int i = 0; i < variables.length; i++) {
            chosen.set(i, solver.booleanValue(variables[i]));
        }
        return chosen;
    }
}
