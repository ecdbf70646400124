package dev.bandlot.mechanism.exact;

import dev.bandlot.mechanism.solver.IntegerProgram;
import dev.bandlot.mechanism.solver.IntegerSolver;
import dev.bandlot.mechanism.solver.Work;
import java.util.List;
import java.util.function.Function;

/**
 * Solves winner determination with SCIP or CP-SAT, as a {@link WinnerDeterminationProgram} that is warm-started from
 * the incumbent. It does nothing if the work would not suffice to build and load the program.
 */
final class IntegerProgramSearch {

    private static final long STEPS_PER_ENTRY = 300;

    /** No solver loads an entry in fewer steps, so the remaining work limits the size of a program worth building. */
    private static final long LEAST_STEPS_TO_LOAD_ENTRY = 5000;

    private IntegerProgramSearch() {}

    /**
     * The program is a relaxation: it rounds weights down, and models power control only in part. So each solution is
     * checked exactly, and an infeasible one is cut off by lazy constraints before the next solve.
     */
    static void run(
            WinnerDetermination problem,
            PrimalDualBounds bounds,
            Function<IntegerProgram, IntegerSolver> solverFor,
            long mostEntries,
            Work work) {
        if (bounds.isProved() || !work.share(0.25).tryToSpend(STEPS_PER_ENTRY * likelyEntries(problem))) {
            return;
        }
        long room = Math.min(mostEntries, work.left() / LEAST_STEPS_TO_LOAD_ENTRY);
        WinnerDeterminationProgram model = WinnerDeterminationProgram.of(problem, room);
        if (model == null) {
            work.spend(STEPS_PER_ENTRY * room);
            return;
        }
        bounds.noteNativeSolve();
        IntegerSolver solver = solverFor.apply(model.program());
        while (!bounds.isProved() && !work.isSpent()) {
            IntegerSolver.Answer answer = solver.solve(model.program(), model.encode(bounds.best()), work);
            bounds.limit(answer.bound());
            Allocation found = model.decode(answer.amounts());
            List<IntegerProgram.Row> cuts = model.cutsAgainst(found);
            if (cuts.isEmpty()) {
                bounds.offer(found);
                return;
            }
            cuts.forEach(model.program()::addRow);
        }
    }

    private static long likelyEntries(WinnerDetermination problem) {
        long pairs = problem.isWeighted() ? (long) problem.size() * problem.size() : problem.conflictCount();
        return (pairs + problem.size()) * problem.tile().channels().count();
    }
}
