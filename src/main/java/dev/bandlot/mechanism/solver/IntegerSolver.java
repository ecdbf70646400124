package dev.bandlot.mechanism.solver;

/** A library's solver for an {@link IntegerProgram}. Each runs on one thread and counts work, not time, so it repeats. */
public interface IntegerSolver {

    /** The best solution found, which fits every row exactly, and a proved bound on all others. */
    record Answer(int[] amounts, long bound) {}

    /** @param start a feasible solution */
    Answer solve(IntegerProgram program, int[] start, Work work);

    /** SCIP, unless the values are too large for its floating point to tell one unit; CP-SAT counts in integers. */
    static IntegerSolver suitedTo(IntegerProgram program) {
        return program.values().stream().mapToDouble(Math::abs).sum() <= Scip.LARGEST_EXACT_TOTAL
                ? new Scip()
                : new CpSat();
    }

    /** CP-SAT, which counts all its work. SCIP counts only nodes, and one node of a hard program can take minutes. */
    static IntegerSolver metered() {
        return new CpSat();
    }
}
