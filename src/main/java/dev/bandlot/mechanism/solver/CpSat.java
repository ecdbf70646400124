package dev.bandlot.mechanism.solver;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import java.util.Arrays;

/**
 * OR-Tools' CP-SAT on one thread, limited by its deterministic time. It reasons in integers, so its proofs hold even
 * for a bid of 1 beside one of 10^12.
 */
final class CpSat implements IntegerSolver {

    /** Converts CP-SAT's deterministic time to steps of {@link Work}, as it runs on ordinary hardware. */
    private static final double STEPS_PER_DETERMINISTIC_SECOND = 2.5 * Work.SECOND;

    private static final long STEPS_TO_START = 3_000_000;
    private static final long STEPS_PER_ENTRY = 5000;

    @Override
    public Answer solve(IntegerProgram program, int[] start, Work work) {
        if (!work.tryToSpend(STEPS_TO_START + STEPS_PER_ENTRY * program.entryCount())) {
            return new Answer(start, Long.MAX_VALUE);
        }
        NativeSolver.loadLibraries();
        CpModel model = new CpModel();
        IntVar[] variables = new IntVar[program.values().size()];
        for (int i = 0; i < variables.length; i++) {
            variables[i] = model.newIntVar(0, program.largest(i), "");
            model.addHint(variables[i], start[i]);
        }
        for (IntegerProgram.Row row : program.rows()) {
            IntVar[] inRow =
                    Arrays.stream(row.variables()).mapToObj(i -> variables[i]).toArray(IntVar[]::new);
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
                .setMaxDeterministicTime((double) work.left() / STEPS_PER_DETERMINISTIC_SECOND);
        CpSolverStatus status = NativeInterrupter.during(() -> solver.solve(model), solver::stopSearch);
        work.spend((long) (solver.response().getDeterministicTime() * STEPS_PER_DETERMINISTIC_SECOND));
        if (status != CpSolverStatus.OPTIMAL && status != CpSolverStatus.FEASIBLE) {
            return new Answer(start, Long.MAX_VALUE);
        }
        int[] amounts = Arrays.stream(variables)
                .mapToInt(variable -> (int) solver.value(variable))
                .toArray();
        return new Answer(
                amounts,
                status == CpSolverStatus.OPTIMAL
                        ? program.valueOf(amounts)
                        : (long) Math.nextUp(solver.bestObjectiveBound()));
    }
}
