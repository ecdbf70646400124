package dev.bandlot.mechanism.solver;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The revised simplex method with steepest-edge pricing (Forrest and Goldfarb, 1992) and Harris's ratio test. The dual
 * method restores feasibility after rows are added or columns fixed, and the primal method restores optimality after
 * columns are added. Both perturb degenerate entries, so the two alternate until the unperturbed point is primal and
 * dual feasible.
 *
 * <p>Pricing is partial and the solves are sparse, so a pivot need not scan the whole program. The arithmetic is the
 * same on every platform.
 */
final class RevisedSimplex {

    private static final double FEASIBILITY = 1e-9;
    private static final double LEAST_PIVOT = 1e-7;
    private static final double PERTURBATION = 1e-6;
    /** An entry below this fraction of the perturbation counts as degenerate. */
    private static final double TIE = 1e-2;

    private static final int MOST_PHASES = 16;
    private static final int PIVOTS_PER_VARIABLE = 20;
    private static final int PIVOTS_WITHOUT_DRIFT = 30;
    private static final int PIVOTS_PER_SEPARATION = 100;
    private static final int FEWEST_CANDIDATES = 100;
    private static final int STEPS_PER_PIVOT = 600;

    /**
     * The initial primal weight. No true weight is smaller, so an edge is measured only when pricing first picks it.
     */
    private static final double UNMEASURED = 1;

    private final BasicSolution solution;
    private final Basis basis;
    /** The variables that may be infeasible in this phase. Pricing reads from the end, where new ones are added. */
    private final IndexSet candidates = new IndexSet();

    private final SparseVector unit = new SparseVector();
    /** How much the leaving variable falls for a unit of each non-basic one. */
    private final SparseVector pivotRow = new SparseVector();
    /** How much each basic variable rises for a unit of the entering one. */
    private final SparseVector edge = new SparseVector();

    private final SparseVector edgeOfColumns = new SparseVector();

    /**
     * For the pivot row's measured variables: entry over pivot, and the dot product of their edge and the entering one.
     */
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

    /** The variables numbered below this have their dual steepest-edge weights computed. */
    private int measured;

    /** Set by a primal pivot, which does not update the dual steepest-edge weights. */
    private boolean normsAreStale;
    /** How many candidates partial pricing examines. It is set so that pricing costs about as much as a pivot. */
    private long pricingWidth;

    RevisedSimplex(BasicSolution solution) {
        this.solution = solution;
        this.basis = solution.basis;
    }

    /** Forgets earlier solves, so that the next does not depend on them. */
    void reset() {
        noise = new SplittableRandom(1);
        measured = solution.anchorSize();
        normsAreStale = false;
        pivotsSinceRecomputed = 0;
        perturbed = false;
    }

    /** Invalidates the dual steepest-edge weights. Call it after changing the basis from outside. */
    void forgetNorms() {
        measured = 0;
    }

    /**
     * Pivots to an optimum. Returns false if it paused first.
     *
     * @param onTheWay is asked for violated rows at intervals during the dual method
     * @param steps the steps of work after which it pauses
     * @throws SolverException if it is in numerical trouble, stalls, or runs out of work
     */
    boolean optimise(
            double typicalValue, double largestValue, RowAndColumnOracle onTheWay, Work allowance, long steps) {
        work = allowance;
        pauseAt = work.left() - steps;
        pivotsLeft = 1000 + (long) PIVOTS_PER_VARIABLE * solution.matrix.size();
        // The dual tolerance grows with the largest value, since a double cannot resolve less beside it.
        tolerance = Math.max(1e-7, 1e-14 * largestValue);
        computeNewNorms();
        double size = PERTURBATION;
        for (int phase = 0; phase < MOST_PHASES; phase++) {
            pricingWidth = FEWEST_CANDIDATES;
            if (collectCandidates(true)) {
                perturbation = Math.max(size * typicalValue, tolerance * size / PERTURBATION / TIE);
                runDual(onTheWay);
            } else if (collectCandidates(false)) {
                perturbation = size;
                runPrimal();
            } else {
                return true;
            }
            if (perturbed || pivotsSinceRecomputed > PIVOTS_WITHOUT_DRIFT) {
                solution.recompute();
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

    /**
     * Computes exact dual weights for new rows. Updates never correct a wrong one, which doubles a dense LP's pivots.
     */
    private void computeNewNorms() {
        if (scratch.length < solution.values.length) {
            scratch = new double[solution.values.length];
            candidates.reserve(scratch.length);
        }
        for (; measured < solution.matrix.size(); measured++) {
            if (basis.contains(measured)) {
                basis.repriceRows(unit.setToUnit(measured), pivotRow);
                solution.norms[measured] = normOf(measured, pivotRow.size());
                work.spendOrThrow(basis.drainSteps());
            }
        }
    }

    /** Makes the dual steepest-edge weights exact, before an optimum becomes the warm start of many re-solves. */
    void refreshNorms() {
        if (normsAreStale) {
            forgetNorms();
            computeNewNorms();
        }
    }

    private boolean collectCandidates(boolean dual) {
        candidates.clear();
        for (int i = 0; i < solution.touched.size(); i++) {
            if (infeasibility(solution.touched.get(i), dual) > 0) {
                candidates.add(solution.touched.get(i));
            }
        }
        work.spendOrThrow(basis.drainSteps() + 6L * solution.touched.size());
        return candidates.size() > 0;
    }

    /**
     * The variable's primal infeasibility in the dual method, or its dual infeasibility in the primal; 0 if tolerable.
     */
    private double infeasibility(int variable, boolean dual) {
        if (dual) {
            double excess = solution.fixed[variable] ? Math.abs(solution.values[variable]) : -solution.values[variable];
            return excess > FEASIBILITY ? excess : 0;
        }
        return solution.reducedCosts[variable] < -tolerance && !solution.fixed[variable]
                ? -solution.reducedCosts[variable]
                : 0;
    }

    /** Partial pricing: the steepest of the most recent candidates, or -1 if none is infeasible. */
    private int choose(boolean dual, double[] norms) {
        int best = -1;
        double bestScore = 0;
        long left = pricingWidth;
        for (int i = candidates.size() - 1; i >= 0 && left > 0; i--) {
            int variable = candidates.get(i);
            double infeasibility = infeasibility(variable, dual);
            if (infeasibility == 0) {
                candidates.removeAt(i);
            } else {
                left--;
                if (best < 0 || infeasibility * infeasibility > bestScore * norms[variable]) {
                    bestScore = infeasibility * infeasibility / norms[variable];
                    best = variable;
                }
            }
        }
        return best;
    }

    private void runDual(RowAndColumnOracle onTheWay) {
        for (int leaving = choose(true, solution.norms);
                leaving >= 0 && !isPaused();
                leaving = choose(true, solution.norms)) {
            int rows = basis.reprice(unit.setToUnit(leaving), pivotRow);
            int position = ratioTest(pivotRow, solution.reducedCosts, Math.signum(solution.values[leaving]), true);
            int entering = pivotRow.index(position);
            double element = pivotRow.value(position);
            basis.ftran(unit.setToUnit(entering), edge);
            if (isAccurate(element, edge, leaving)) {
                updateNorms(leaving, entering, element, rows);
                pivot(leaving, entering, element);
                addCandidates(edge, entering, true);
                if (pivotsSinceRecomputed % PIVOTS_PER_SEPARATION == 0 && onTheWay.addRows()) {
                    computeNewNorms();
                    collectCandidates(true);
                }
            }
        }
    }

    /** The primal weights count only an edge's columns. Its slacks are most of an FTRAN's cost, and save no pivots. */
    private void runPrimal() {
        double[] lengths = scratch;
        Arrays.fill(lengths, UNMEASURED);
        for (int entering = choose(false, lengths); entering >= 0 && !isPaused(); entering = choose(false, lengths)) {
            double assumed = lengths[entering];
            basis.ftranColumns(unit.setToUnit(entering), edgeOfColumns);
            lengths[entering] = 1 + edgeOfColumns.sumOfSquares(edgeOfColumns.size());
            if (assumed == UNMEASURED && lengths[entering] > assumed) {
                basis.skipSlacks();
                work.spendOrThrow(basis.drainSteps() + 2L * candidates.size());
            } else {
                edge.setTo(edgeOfColumns);
                basis.appendSlacks(edge);
                enter(entering, lengths);
            }
        }
    }

    private void enter(int entering, double[] lengths) {
        int position = ratioTest(edge, solution.values, -1, false);
        int leaving = edge.index(position);
        double element = -edge.value(position);
        basis.reprice(unit.setToUnit(leaving), pivotRow);
        if (isAccurate(-element, pivotRow, entering)) {
            updateLengths(lengths, lengths[entering], element);
            lengths[leaving] = Math.max(1, lengths[entering] / (element * element));
            solution.norms[entering] = Math.max(1, solution.norms[leaving]);
            normsAreStale = true;
            solution.values[leaving] = solution.fixed[leaving] ? 0 : solution.values[leaving];
            pivot(leaving, entering, element);
            addCandidates(pivotRow, leaving, false);
        }
    }

    /** Updates the primal steepest-edge weights, given the weight of the entering variable. */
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

    private void addCandidates(SparseVector changed, int exchanged, boolean dual) {
        for (int i = 0; i < changed.size(); i++) {
            if (infeasibility(changed.index(i), dual) > 0) {
                candidates.add(changed.index(i));
            }
        }
        candidates.add(exchanged);
    }

    /** Harris's two-pass ratio test: of the entries that nearly tie for the least ratio, it picks the largest. */
    private int ratioTest(SparseVector direction, double[] room, double sign, boolean dual) {
        double slack = Math.min(dual ? tolerance : FEASIBILITY, TIE * perturbation / 2);
        double limit = Double.POSITIVE_INFINITY;
        for (int i = 0; i < direction.size(); i++) {
            double rate = rate(direction, i, sign, dual);
            if (rate > LEAST_PIVOT) {
                int variable = direction.index(i);
                if (room[variable] < TIE * perturbation && !solution.fixed[variable]) {
                    room[variable] = perturbation * (1 + noise.nextDouble());
                    solution.touched.add(variable);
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
        pricingWidth = Math.max(FEWEST_CANDIDATES, steps / 16);
        work.spendOrThrow(steps + 20L * direction.size());
        if (chosen < 0 || --pivotsLeft < 0) {
            throw new SolverException("the simplex method found no way on");
        }
        return chosen;
    }

    /**
     * The ratio test's denominator. A fixed column never enters, and while it is basic it blocks in both directions.
     */
    private double rate(SparseVector direction, int position, double sign, boolean dual) {
        if (solution.fixed[direction.index(position)]) {
            return dual ? 0 : Math.abs(direction.value(position));
        }
        return sign * direction.value(position);
    }

    /** Compares the pivot as computed by row and by column. If they differ, it refactors and the pivot is retried. */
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

    /** Updates the dual steepest-edge weights. The first {@code rows} entries of the pivot row are the inverse's. */
    private void updateNorms(int leaving, int entering, double element, int rows) {
        double norm = normOf(leaving, rows);
        basis.solveAlong(pivotRow, rows, edge, scratch);
        for (int i = 0; i < edge.size(); i++) {
            int variable = edge.index(i);
            double ratio = -edge.value(i) / element;
            double least = solution.matrix.isRow(variable) ? 1 : 1e-2;
            solution.norms[variable] =
                    Math.max(least, solution.norms[variable] + ratio * (ratio * norm - 2 * scratch[i]));
        }
        solution.norms[leaving] = 1;
        solution.norms[entering] = Math.max(1e-4, norm / (element * element));
    }

    private double normOf(int variable, int rows) {
        return (solution.matrix.isRow(variable) ? 1 : 0) + pivotRow.sumOfSquares(rows);
    }

    private void pivot(int leaving, int entering, double element) {
        double step = solution.values[leaving] / element;
        solution.shift(solution.values, edge, step);
        solution.values[entering] = step;
        solution.values[leaving] = 0;
        double priceStep = solution.reducedCosts[entering] / element;
        solution.shift(solution.reducedCosts, pivotRow, -priceStep);
        solution.reducedCosts[leaving] = -priceStep;
        solution.reducedCosts[entering] = 0;
        pivotsSinceRecomputed++;
        basis.exchange(leaving, entering, -element, edge);
    }
}
