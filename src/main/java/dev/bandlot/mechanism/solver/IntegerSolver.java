package dev.bandlot.mechanism.solver;

/**
 * A native solver for an {@link IntegerProgram}. Each runs on one thread and is limited by counted work, not by time,
 * so its result is reproducible on one platform.
 */
public interface IntegerSolver {

    /** The best solution found, which satisfies every row exactly, and a proved upper bound on the optimum. */
    record Answer(int[] amounts, long bound) {}

    /** @param start a feasible solution */
    Answer solve(IntegerProgram program, int[] start, Work work);

    /** SCIP, or CP-SAT if the values are too large for SCIP's floating point to distinguish one unit. */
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
