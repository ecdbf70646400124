package dev.bandlot.mechanism.solver;

import java.util.BitSet;

/** An exact solver for an {@link IntegerProgram}. Each runs on one thread and counts work, not time, so it repeats. */
public interface IntegerSolver {

    /**
     * Returns the variables that are 1 in a proved optimum, or throws {@link SolverException}.
     *
     * @param start a feasible solution
     */
    BitSet solve(IntegerProgram program, BitSet start, long workBudget);

    /** SCIP, unless the values are too large for its floating point to tell one unit; CP-SAT counts in integers. */
    static IntegerSolver suitedTo(IntegerProgram program) {
        return program.values().stream().mapToDouble(Math::abs).sum() <= Scip.LARGEST_EXACT_TOTAL
                ? new Scip()
                : new CpSat();
    }
}
