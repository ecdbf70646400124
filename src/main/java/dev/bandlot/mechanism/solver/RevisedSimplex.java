package dev.bandlot.mechanism.solver;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The revised simplex method with steepest-edge pricing (Forrest and Goldfarb, 1992): dual for added rows and barred
 * columns, and primal for added columns. Both perturb the ties that they meet, so they alternate until
 * the true data shows no fault. No step of a pivot scans the whole program. The arithmetic is the same on every platform.
 */
final class RevisedSimplex {

    private static final double FEASIBILITY = 1e-9;
    private static final double LEAST_PIVOT = 1e-7;
    private static final double PERTURBATION = 1e-6;
    /** What is this much smaller than a perturbation counts as a tie. */
    private static final double TIE = 1e-2;

    private static final int MOST_PHASES = 16;
    private static final int PIVOTS_PER_VARIABLE = 20;
    private static final int PIVOTS_WITHOUT_DRIFT = 30;
    private static final int PIVOTS_PER_LOOK = 100;
    private static final int FEWEST_CANDIDATES = 100;
    private static final int STEPS_PER_PIVOT = 600;

    /** No edge has a smaller squared length, so each is measured before it can be chosen, and most need never be. */
    private static final double UNMEASURED = 1;

    private final BasicSolution at;
    private final Basis basis;
    /** The variables that may be at fault in this phase, the latest last. */
    private final IndexSet candidates = new IndexSet();

    private final SparseVector unit = new SparseVector();
    /** How much the leaving variable falls for a unit of each non-basic one. */
    private final SparseVector pivotRow = new SparseVector();
    /** How much each basic variable rises for a unit of the entering one. */
    private final SparseVector edge = new SparseVector();

    private final SparseVector edgeOfColumns = new SparseVector();

    /** For the measured variables of the pivot row: their entry over the pivot, and their edge's product with that one. */
    private final SparseVector ratios = new SparseVector();

    private final SparseVector products = new SparseVector();
    private double[] scratch = {};
    private SplittableRandom noise = new SplittableRandom(1);
    private Work work = new Work(0);
    private double tolerance;
    private double perturbation;
    private boolean perturbed;
    private long pauseAt;
    private long pivotsLeft;
    private int pivotsSinceRecomputed;

    /** The variables before this have their norms. */
    private int measured;

    /** Primal pivots do not update them. */
    private boolean normsAreGuesses;
    /** Choosing a pivot may take about as long as making one. */
    private long breadth;

    RevisedSimplex(BasicSolution at) {
        this.at = at;
        this.basis = at.basis;
    }

    /** Forgets earlier solves, so that the next does not depend on them. */
    void reset() {
        noise = new SplittableRandom(1);
        measured = at.anchorSize();
        normsAreGuesses = false;
        pivotsSinceRecomputed = 0;
        perturbed = false;
    }

    /** After the basis was changed from outside. */
    void forgetNorms() {
        measured = 0;
    }

    /**
     * Returns false if it paused before the optimum.
     *
     * @param steps those after which it pauses
     * @throws SolverException if it is in numerical trouble, stalls, or runs out of work
     */
    boolean optimise(
            double typicalValue, double largestValue, RowAndColumnOracle onTheWay, Work allowance, long steps) {
        work = allowance;
        pauseAt = work.left() - steps;
        pivotsLeft = 1000 + (long) PIVOTS_PER_VARIABLE * at.matrix.size();
        // Beside a value of 10^12 a double cannot see less than this.
        tolerance = Math.max(1e-7, 1e-14 * largestValue);
        takeInNewRows();
        double size = PERTURBATION;
        for (int phase = 0; phase < MOST_PHASES; phase++) {
            breadth = FEWEST_CANDIDATES;
            if (gather(true)) {
                perturbation = Math.max(size * typicalValue, tolerance * size / PERTURBATION / TIE);
                runDual(onTheWay);
            } else if (gather(false)) {
                perturbation = size;
                runPrimal();
            } else {
                return true;
            }
            if (perturbed || pivotsSinceRecomputed > PIVOTS_WITHOUT_DRIFT) {
                at.recompute();
                perturbed = false;
                pivotsSinceRecomputed = 0;
            }
            if (isPaused()) {
                return false;
            }
            if (phase >= 2) {
                size /= 4;
                tolerance *= 1.5;
            }
        }
        throw new SolverException("the simplex method did not settle");
    }

    private boolean isPaused() {
        return work.left() < pauseAt;
    }

    /** A norm that starts wrong stays wrong through its updates, which in a dense program doubles the pivots. */
    private void takeInNewRows() {
        if (scratch.length < at.values.length) {
            scratch = new double[at.values.length];
            candidates.reserve(scratch.length);
        }
        for (; measured < at.matrix.size(); measured++) {
            if (basis.contains(measured)) {
                basis.repriceRows(unit.setToUnit(measured), pivotRow);
                at.norms[measured] = normOf(measured, pivotRow.size());
                LotteryBudget.charge(work, basis.drainSteps());
            }
        }
    }

    /** Before an optimum becomes the start of many variants. */
    void mendNorms() {
        if (normsAreGuesses) {
            forgetNorms();
            takeInNewRows();
        }
    }

    private boolean gather(boolean dual) {
        candidates.clear();
        for (int i = 0; i < at.touched.size(); i++) {
            if (fault(at.touched.get(i), dual) > 0) {
                candidates.add(at.touched.get(i));
            }
        }
        LotteryBudget.charge(work, basis.drainSteps() + 6L * at.touched.size());
        return candidates.size() > 0;
    }

    /** How far the variable is out of bounds, or for the primal method how much it would gain; 0 within tolerance. */
    private double fault(int variable, boolean dual) {
        if (dual) {
            double excess = at.barred[variable] ? Math.abs(at.values[variable]) : -at.values[variable];
            return excess > FEASIBILITY ? excess : 0;
        }
        return at.losses[variable] < -tolerance && !at.barred[variable] ? -at.losses[variable] : 0;
    }

    /** The steepest of the latest candidates, or -1. */
    private int choose(boolean dual, double[] norms) {
        int best = -1;
        double bestScore = 0;
        long left = breadth;
        for (int i = candidates.size() - 1; i >= 0 && left > 0; i--) {
            int variable = candidates.get(i);
            double fault = fault(variable, dual);
            if (fault == 0) {
                candidates.removeAt(i);
            } else {
                left--;
                if (best < 0 || fault * fault > bestScore * norms[variable]) {
                    bestScore = fault * fault / norms[variable];
                    best = variable;
                }
            }
        }
        return best;
    }

    private void runDual(RowAndColumnOracle onTheWay) {
        for (int leaving = choose(true, at.norms); leaving >= 0 && !isPaused(); leaving = choose(true, at.norms)) {
            int rows = basis.reprice(unit.setToUnit(leaving), pivotRow);
            int position = ratioTest(pivotRow, at.losses, Math.signum(at.values[leaving]), true);
            int entering = pivotRow.index(position);
            double element = pivotRow.value(position);
            basis.follow(unit.setToUnit(entering), edge);
            if (isAccurate(element, edge, leaving)) {
                updateNorms(leaving, entering, element, rows);
                pivot(leaving, entering, element);
                consider(edge, entering, true);
                if (pivotsSinceRecomputed % PIVOTS_PER_LOOK == 0 && onTheWay.addRows()) {
                    takeInNewRows();
                    gather(true);
                }
            }
        }
    }

    /** An edge is measured along the columns alone. Its slacks cost most of a solve, and counting them spares no pivots. */
    private void runPrimal() {
        double[] lengths = scratch;
        Arrays.fill(lengths, UNMEASURED);
        for (int entering = choose(false, lengths); entering >= 0 && !isPaused(); entering = choose(false, lengths)) {
            double assumed = lengths[entering];
            basis.followColumns(unit.setToUnit(entering), edgeOfColumns);
            lengths[entering] = 1 + edgeOfColumns.sumOfSquares(edgeOfColumns.size());
            if (assumed == UNMEASURED && lengths[entering] > assumed) {
                basis.skipSlacks();
                LotteryBudget.charge(work, basis.drainSteps() + 2L * candidates.size());
            } else {
                edge.setTo(edgeOfColumns);
                basis.appendSlacks(edge);
                enter(entering, lengths);
            }
        }
    }

    private void enter(int entering, double[] lengths) {
        int position = ratioTest(edge, at.values, -1, false);
        int leaving = edge.index(position);
        double element = -edge.value(position);
        basis.reprice(unit.setToUnit(leaving), pivotRow);
        if (isAccurate(-element, pivotRow, entering)) {
            updateLengths(lengths, lengths[entering], element);
            lengths[leaving] = Math.max(1, lengths[entering] / (element * element));
            at.norms[entering] = Math.max(1, at.norms[leaving]);
            normsAreGuesses = true;
            at.values[leaving] = at.barred[leaving] ? 0 : at.values[leaving];
            pivot(leaving, entering, element);
            consider(pivotRow, leaving, false);
        }
    }

    /** @param length that of the entering variable's edge */
    private void updateLengths(double[] lengths, double length, double element) {
        ratios.clear();
        for (int i = 0; i < pivotRow.size(); i++) {
            if (lengths[pivotRow.index(i)] != UNMEASURED) {
                ratios.add(pivotRow.index(i), pivotRow.value(i) / element);
            }
        }
        basis.repriceSome(edgeOfColumns, ratios, products);
        for (int i = 0; i < ratios.size(); i++) {
            double ratio = ratios.value(i);
            double change = ratio * (ratio * length + 2 * products.value(i));
            lengths[ratios.index(i)] = Math.max(1 + ratio * ratio, lengths[ratios.index(i)] + change);
        }
    }

    private void consider(SparseVector changed, int exchanged, boolean dual) {
        for (int i = 0; i < changed.size(); i++) {
            if (fault(changed.index(i), dual) > 0) {
                candidates.add(changed.index(i));
            }
        }
        candidates.add(exchanged);
    }

    /** Harris's two passes: of the entries that nearly tie for the least ratio, the largest. */
    private int ratioTest(SparseVector direction, double[] room, double sign, boolean dual) {
        double slack = Math.min(dual ? tolerance : FEASIBILITY, TIE * perturbation / 2);
        double limit = Double.POSITIVE_INFINITY;
        for (int i = 0; i < direction.size(); i++) {
            double rate = rate(direction, i, sign, dual);
            if (rate > LEAST_PIVOT) {
                int variable = direction.index(i);
                if (room[variable] < TIE * perturbation && !at.barred[variable]) {
                    room[variable] = perturbation * (1 + noise.nextDouble());
                    at.touched.add(variable);
                    perturbed = true;
                }
                limit = Math.min(limit, (Math.max(0, room[variable]) + slack) / rate);
            }
        }
        int chosen = -1;
        double largest = LEAST_PIVOT;
        for (int i = 0; i < direction.size(); i++) {
            double rate = rate(direction, i, sign, dual);
            if (rate > largest && room[direction.index(i)] <= limit * rate) {
                largest = rate;
                chosen = i;
            }
        }
        long steps = basis.drainSteps() + STEPS_PER_PIVOT;
        breadth = Math.max(FEWEST_CANDIDATES, steps / 16);
        LotteryBudget.charge(work, steps + 20L * direction.size());
        if (chosen < 0 || --pivotsLeft < 0) {
            throw new SolverException("the simplex method found no way on");
        }
        return chosen;
    }

    /** A barred column never enters, and while it is basic it may move neither way. */
    private double rate(SparseVector direction, int position, double sign, boolean dual) {
        if (at.barred[direction.index(position)]) {
            return dual ? 0 : Math.abs(direction.value(position));
        }
        return sign * direction.value(position);
    }

    /** The pivot is found twice, by row and by column. If the two differ, the basis is factored anew. */
    private boolean isAccurate(double element, SparseVector other, int variable) {
        int position = other.positionOf(variable);
        if (position >= 0 && Math.abs(element + other.value(position)) <= 1e-7 * Math.abs(element)) {
            return true;
        }
        if (basis.hasUpdates()) {
            basis.refactor();
            return false;
        }
        if (position < 0) {
            throw new SolverException("the basis is singular");
        }
        return true;
    }

    /** @param rows how many entries of the pivot row are those of the inverse */
    private void updateNorms(int leaving, int entering, double element, int rows) {
        double norm = normOf(leaving, rows);
        basis.solveAlong(pivotRow, rows, edge, scratch);
        for (int i = 0; i < edge.size(); i++) {
            int variable = edge.index(i);
            double ratio = -edge.value(i) / element;
            double least = at.matrix.isRow(variable) ? 1 : 1e-2;
            at.norms[variable] = Math.max(least, at.norms[variable] + ratio * (ratio * norm - 2 * scratch[i]));
        }
        at.norms[leaving] = 1;
        at.norms[entering] = Math.max(1e-4, norm / (element * element));
    }

    private double normOf(int variable, int rows) {
        return (at.matrix.isRow(variable) ? 1 : 0) + pivotRow.sumOfSquares(rows);
    }

    private void pivot(int leaving, int entering, double element) {
        double step = at.values[leaving] / element;
        at.shift(at.values, edge, step);
        at.values[entering] = step;
        at.values[leaving] = 0;
        double priceStep = at.losses[entering] / element;
        at.shift(at.losses, pivotRow, -priceStep);
        at.losses[leaving] = -priceStep;
        at.losses[entering] = 0;
        pivotsSinceRecomputed++;
        basis.exchange(leaving, entering, -element, edge);
    }
}
