package dev.bandlot.mechanism.exact;

import dev.bandlot.mechanism.solver.IntegerProgram;
import dev.bandlot.mechanism.solver.IntegerSolver;
import dev.bandlot.mechanism.solver.Work;
import java.util.List;
import java.util.function.Function;

/** Hands a contest to a library's solver as a {@link WinnerProgram}. */
final class LibrarySearch {

    private static final long STEPS_PER_ENTRY = 300;

    private LibrarySearch() {}

    /** The program rounds weights down and knows little of power control, so what it wrongly allows is cut off in turn. */
    static void run(Contest contest, Bracket bracket, Function<IntegerProgram, IntegerSolver> solverFor, Work work) {
        if (bracket.isProved() || !work.share(0.25).tryToSpend(STEPS_PER_ENTRY * likelyEntries(contest))) {
            return;
        }
        bracket.noteNativeSolve();
        WinnerProgram model = new WinnerProgram(contest);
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
