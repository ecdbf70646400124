package dev.bandlot.mechanism.solver;

import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Crossover: builds a simplex basis from another solver's approximate primal and dual values. By complementary
 * slackness, no variable has both a positive value and a positive reduced cost at an optimum. So each basic variable
 * whose reduced cost dominates in the approximation is pivoted out for one whose value dominates. The resulting basis
 * may be neither feasible nor optimal; the simplex method goes on from it.
 */
final class Crossover {

    private static final double LEAST_PIVOT = 1e-4;
    private static final int STEPS_PER_ENTRY = 10;

    private final Basis basis;

    /** Each variable's value less its reduced cost over the typical value. Positive means that it should be basic. */
    private final double[] scores;

    private final SparseVector unit = new SparseVector();
    private final SparseVector pivotRow = new SparseVector();
    private final SparseVector edge = new SparseVector();

    private Crossover(BasicSolution solution, double[] levels, double typicalValue) {
        basis = solution.basis;
        scores = new double[levels.length];
        for (int variable = 0; variable < scores.length; variable++) {
            double residual = solution.matrix.limitOrValue(variable) - solution.matrix.dot(variable, levels);
            if (solution.fixed[variable]) {
                scores[variable] = Double.NEGATIVE_INFINITY;
            } else if (solution.matrix.isRow(variable)) {
                scores[variable] = Math.max(0, residual) - levels[variable] / typicalValue;
            } else {
                scores[variable] = levels[variable] - Math.max(0, -residual) / typicalValue;
            }
        }
    }

    /**
     * @param levels each column's primal value and each row's dual value. All variables must be in
     *     {@link BasicSolution#touched}.
     */
    static void move(BasicSolution solution, double[] levels, double typicalValue, Work work) {
        new Crossover(solution, levels, typicalValue).exchangeAll(work);
        solution.basis.refactor();
        solution.recompute();
    }

    private void exchangeAll(Work work) {
        int[] unwanted = IntStream.range(0, scores.length)
                .filter(variable -> basis.contains(variable) && scores[variable] < 0)
                .boxed()
                .sorted(Comparator.comparingDouble(variable -> scores[variable]))
                .mapToInt(Integer::intValue)
                .toArray();
        for (int leaving : unwanted) {
            basis.reprice(unit.setToUnit(leaving), pivotRow);
            int position = chooseEntering();
            if (position >= 0) {
                int entering = pivotRow.index(position);
                basis.ftran(unit.setToUnit(entering), edge);
                basis.exchange(leaving, entering, -pivotRow.value(position), edge);
            }
            work.spendOrThrow(basis.drainSteps() + (long) STEPS_PER_ENTRY * pivotRow.size());
        }
    }

    /**
     * The position in the pivot row with the best score times pivot size, or -1. Large pivots keep the basis stable.
     */
    private int chooseEntering() {
        int best = -1;
        double bestScore = 0;
        for (int i = 0; i < pivotRow.size(); i++) {
            double size = Math.abs(pivotRow.value(i));
            if (size > LEAST_PIVOT && size * scores[pivotRow.index(i)] > bestScore) {
                bestScore = size * scores[pivotRow.index(i)];
                best = i;
            }
        }
        return best;
    }
}
