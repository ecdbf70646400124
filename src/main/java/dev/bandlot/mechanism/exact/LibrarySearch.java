package dev.bandlot.mechanism.exact;

import dev.bandlot.mechanism.solver.IntegerProgram;
import dev.bandlot.mechanism.solver.IntegerSolver;
import dev.bandlot.mechanism.solver.Work;
import java.util.List;
import java.util.function.Function;

/** Hands a contest to a library's solver as a {@link WinnerProgram}. */
final class LibrarySearch {

    private static final long STEPS_PER_ENTRY = 300;

    /** No solver loads a program for less, so a larger one is not worth building. */
    private static final long LEAST_STEPS_TO_LOAD_ENTRY = 5000;

    private LibrarySearch() {}

    /** The program rounds weights down and knows little of power control, so what it wrongly allows is cut off in turn. */
    static void run(
            Contest contest,
            Bracket bracket,
            Function<IntegerProgram, IntegerSolver> solverFor,
            long mostEntries,
            Work work) {
        if (bracket.isProved() || !work.share(0.25).tryToSpend(STEPS_PER_ENTRY * likelyEntries(contest))) {
            return;
        }
        long room = Math.min(mostEntries, work.left() / LEAST_STEPS_TO_LOAD_ENTRY);
        WinnerProgram model = WinnerProgram.of(contest, room);
        if (model == null) {
            work.spend(STEPS_PER_ENTRY * room);
            return;
        }
        bracket.noteNativeSolve();
        IntegerSolver solver = solverFor.apply(model.program());
        while (!bracket.isProved() && !work.isSpent()) {
            IntegerSolver.Answer answer = solver.solve(model.program(), model.encode(bracket.best()), work);
            bracket.limit(answer.bound());
            Allocation found = model.decode(answer.amounts());
            List<IntegerProgram.Row> cuts = model.cutsAgainst(found);
            if (cuts.isEmpty()) {
                bracket.offer(found);
                return;
            }
            cuts.forEach(model.program()::addRow);
        }
    }

    private static long likelyEntries(Contest contest) {
        long pairs = contest.isWeighted() ? (long) contest.size() * contest.size() : contest.conflictCount();
        return (pairs + contest.size()) * contest.tile().channels().count();
    }
}
