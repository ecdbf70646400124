package dev.bandlot.mechanism.solver;

import java.util.function.Consumer;

/**
 * Finds a point near a program's optimum with a library's first-order method. Where a basis is dense, an iteration of that
 * costs less than a pivot, and thousands do the work of tens of thousands. The program grows at rough estimates, and only
 * the last is a fine one.
 */
final class FirstOrderWarmStart {

    private static final double ROUGH_ERROR = 1e-3;
    private static final double FINE_ERROR = 1e-5;
    private static final int MOST_ROUGH_ITERATIONS = 2_000;
    private static final int MOST_FINE_ITERATIONS = 10_000;
    private static final int MOST_ROUNDS = 16;

    /** A program that grows by less than this factor is as good as whole. */
    private static final double LEAST_GROWTH = 1.002;

    /** Covers loading the native libraries. */
    private static final long LEAST_PATIENCE = 3 * Work.SECOND / 2;

    private static final long PATIENCE_PER_ENTRY = 10_000;

    /** An estimate starts from nothing, so a solve that starts near its end is given longer than one would take. */
    private static final int PATIENCE_FACTOR_IF_NEAR = 5;

    private static final int WIDEST_SPREAD = 200;

    private FirstOrderWarmStart() {}

    /** Its error is relative, so beside a few huge values it would see nothing of the rest. */
    static boolean canResolve(double typicalValue, double largestValue) {
        return largestValue <= WIDEST_SPREAD * typicalValue;
    }

    /** The steps that the simplex method may take on such a program before an estimate is the better bet. */
    static long patience(long entries, boolean startsNearOptimum) {
        return Math.max(LEAST_PATIENCE, PATIENCE_PER_ENTRY * entries)
                * (startsNearOptimum ? PATIENCE_FACTOR_IF_NEAR : 1);
    }

    /**
     * @param publish is given each estimate's amounts and prices, and makes them the levels that the growth sees
     * @throws SolverException if the library stops short, or cannot be loaded
     */
    static void refine(
            ConstraintMatrix matrix,
            OrToolsLinearSolver library,
            Consumer<double[]> publish,
            RowAndColumnOracle growth,
            Work work) {
        for (int round = 0; round < MOST_ROUNDS; round++) {
            int size = matrix.size();
            publish.accept(library.approximate(ROUGH_ERROR, MOST_ROUGH_ITERATIONS, work));
            growth.addRows();
            growth.addColumns();
            if (matrix.size() < LEAST_GROWTH * size) {
                break;
            }
        }
        publish.accept(library.approximate(FINE_ERROR, MOST_FINE_ITERATIONS, work));
    }
}
