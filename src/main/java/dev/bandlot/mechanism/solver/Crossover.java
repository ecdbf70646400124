package dev.bandlot.mechanism.solver;

import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Moves a vertex to a basis that agrees with another solver's amounts and prices, so that the simplex method can go on from
 * there. At an optimum each variable has a value or a loss, and not both. So each basic variable that the other solver gives
 * a loss is exchanged for one that it gives a value. The result need be neither feasible nor optimal, only near.
 */
final class Crossover {

    private static final double LEAST_PIVOT = 1e-4;
    private static final int STEPS_PER_ENTRY = 10;

    private final Basis basis;

    /** Each variable's value less its loss, the latter in typical values. */
    private final double[] claims;

    private final SparseVector unit = new SparseVector();
    private final SparseVector pivotRow = new SparseVector();
    private final SparseVector edge = new SparseVector();

    private Crossover(BasicSolution at, double[] levels, double typicalValue) {
        basis = at.basis;
        claims = new double[levels.length];
        for (int variable = 0; variable < claims.length; variable++) {
            double residual = at.matrix.datum(variable) - at.matrix.dot(variable, levels);
            if (at.barred[variable]) {
                claims[variable] = Double.NEGATIVE_INFINITY;
            } else if (at.matrix.isRow(variable)) {
                claims[variable] = Math.max(0, residual) - levels[variable] / typicalValue;
            } else {
                claims[variable] = levels[variable] - Math.max(0, -residual) / typicalValue;
            }
        }
    }

    /** @param levels each column's amount and each row's price. All variables must be {@link BasicSolution#touched}. */
    static void move(BasicSolution at, double[] levels, double typicalValue, Work work) {
        new Crossover(at, levels, typicalValue).exchangeAll(work);
        at.basis.refactor();
        at.recompute();
    }

    private void exchangeAll(Work work) {
        int[] unwanted = IntStream.range(0, claims.length)
                .filter(variable -> basis.contains(variable) && claims[variable] < 0)
                .boxed()
                .sorted(Comparator.comparingDouble(variable -> claims[variable]))
                .mapToInt(Integer::intValue)
                .toArray();
        for (int leaving : unwanted) {
            basis.reprice(unit.setToUnit(leaving), pivotRow);
            int position = strongestClaim();
            if (position >= 0) {
                int entering = pivotRow.index(position);
                basis.follow(unit.setToUnit(entering), edge);
                basis.exchange(leaving, entering, -pivotRow.value(position), edge);
            }
            LotteryBudget.charge(work, basis.drainSteps() + (long) STEPS_PER_ENTRY * pivotRow.size());
        }
    }

    /** Weighted by the pivot's size, which keeps the basis far from singular. */
    private int strongestClaim() {
        int best = -1;
        double strongest = 0;
        for (int i = 0; i < pivotRow.size(); i++) {
            double size = Math.abs(pivotRow.value(i));
            if (size > LEAST_PIVOT && size * claims[pivotRow.index(i)] > strongest) {
                strongest = size * claims[pivotRow.index(i)];
                best = i;
            }
        }
        return best;
    }
}
