package dev.bandlot.mechanism.exact;

import dev.bandlot.mechanism.solver.IntegerProgram;
import dev.bandlot.mechanism.solver.IntegerSolver;
import dev.bandlot.mechanism.solver.Work;
import java.util.List;
import java.util.function.Function;

/** Hands a contest to a library's solver as a {@link WinnerDeterminationProgram}. */
final class IntegerProgramSearch {

    private static final long STEPS_PER_ENTRY = 300;

    /** No solver loads a program for less, so a larger one is not worth building. */
    private static final long LEAST_STEPS_TO_LOAD_ENTRY = 5000;

    private IntegerProgramSearch() {}

    /** The program rounds weights down and knows little of power control, so what it wrongly allows is cut off in turn. */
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
