package dev.bandlot.mechanism.solver;

import java.util.function.Consumer;

/**
 * Finds an approximate optimum with PDLP, a first-order method, to warm-start the simplex method through
 * {@link Crossover}. When the basis is dense, a PDLP iteration costs less than a pivot, and thousands of iterations
 * replace tens of thousands of pivots. Rows and columns are generated at coarse solutions, and only the last solve is a
 * fine one.
 */
final class FirstOrderWarmStart {

    private static final double ROUGH_ERROR = 1e-3;
    private static final double FINE_ERROR = 1e-5;
    private static final int MOST_ROUGH_ITERATIONS = 2_000;
    private static final int MOST_FINE_ITERATIONS = 10_000;
    private static final int MOST_ROUNDS = 16;

    /** Generation stops once a round enlarges the program by less than this factor. */
    private static final double LEAST_GROWTH = 1.002;

    /** A shorter solve is not worth the time that loading the native libraries takes. */
    private static final long LEAST_SIMPLEX_STEPS = 3 * Work.SECOND / 2;

    private static final long SIMPLEX_STEPS_PER_ENTRY = 10_000;

    /** PDLP starts cold, so a simplex solve that starts near its optimum is given this many times longer. */
    private static final int FACTOR_IF_NEAR_OPTIMUM = 5;

    private static final int WIDEST_SPREAD = 200;

    private FirstOrderWarmStart() {}

    /**
     * Whether PDLP is of use for these values. Its error is relative, so a few huge values would hide all the others.
     */
    static boolean suits(double typicalValue, double largestValue) {
        return largestValue <= WIDEST_SPREAD * typicalValue;
    }

    /**
     * The steps that the simplex method may take before a hand-over is likely to be quicker. See
     * {@link HandoverPolicy}.
     */
    static long stepsBeforeHandover(long entries, boolean startsNearOptimum) {
        return Math.max(LEAST_SIMPLEX_STEPS, SIMPLEX_STEPS_PER_ENTRY * entries)
                * (startsNearOptimum ? FACTOR_IF_NEAR_OPTIMUM : 1);
    }

    /**
     * Alternates coarse solves with row and column generation, and ends with a fine solve.
     *
     * @param publish receives each approximate solution, and must make it the one that the oracle reads
     * @throws SolverException if PDLP does not reach its tolerance, or cannot be loaded
     */
    static void run(
            ConstraintMatrix matrix,
            OrToolsLinearSolver library,
            Consumer<double[]> publish,
            RowAndColumnOracle oracle,
            Work work) {
        for (int round = 0; round < MOST_ROUNDS; round++) {
            int size = matrix.size();
            publish.accept(library.approximate(ROUGH_ERROR, MOST_ROUGH_ITERATIONS, work));
            oracle.addRows();
            oracle.addColumns();
            if (matrix.size() < LEAST_GROWTH * size) {
                break;
            }
        }
        publish.accept(library.approximate(FINE_ERROR, MOST_FINE_ITERATIONS, work));
    }
}
