package dev.bandlot.mechanism.solver.pinned;

import dev.bandlot.mechanism.solver.LinearProgram;
import dev.bandlot.mechanism.solver.Work;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The revised simplex method: dual with steepest-edge pricing (Forrest and Goldfarb, 1992), and primal with Devex
 * pricing. Both perturb the data to avoid stalling, so the two alternate until the unperturbed point is primal and dual
 * feasible. It gives the same bits on every platform, and must go on giving them: the package's overview says why.
 */
public final class PinnedSimplex {

    private static final double FEASIBILITY = 1e-9;
    private static final double LEAST_PIVOT = 1e-7;
    private static final double PERTURBATION = 1e-7;
    private static final int MOST_PHASES = 12;
    private static final int PIVOTS_PER_VARIABLE = 20;

    private final ConstraintMatrix program;
    private final int rows;
    private final Basis basis;
    private final double[] values;
    /**
     * How much the objective falls for a unit of each non-basic variable. For a slack, that is its row's dual value.
     */
    private final double[] reducedCosts;
    /** Dual steepest-edge weights: for each basic variable, the squared norm of its row of the inverse. */
    private final double[] norms;

    private final double[] work;
    private final double[] scratch;
    private final SparseVector multipliers;
    private final SparseVector pivotRow;
    private final SparseVector edge;
    private final SplittableRandom noise = new SplittableRandom(1);
    private boolean fresh;
    private long pivotsLeft;
    private final Work allowance;

    /** Starts from the dual feasible basis that holds the most valuable column of each group. */
    private PinnedSimplex(ConstraintMatrix program, Work allowance) {
        this.program = program;
        this.allowance = allowance;
        rows = program.rowCount();
        basis = new Basis(program, bestOfEachGroup(program));
        int variables = rows + program.columns.length;
        values = new double[variables];
        reducedCosts = new double[variables];
        norms = new double[variables];
        work = new double[variables];
        scratch = new double[variables];
        multipliers = new SparseVector(rows);
        pivotRow = new SparseVector(variables);
        edge = new SparseVector(variables);
        Arrays.fill(norms, 1);
        for (int column = 0; column < program.columns.length; column++) {
            if (basis.contains(rows + column)) {
                addSquares(program.columns[column], norms);
            }
        }
    }

    /** The rows' dual values and then the columns' primal values, not yet certified; null if it found no optimum. */
    public static double @Nullable [] solve(LinearProgram program, Work allowance) {
        try {
            PinnedSimplex simplex = new PinnedSimplex(new ConstraintMatrix(program), allowance);
            simplex.optimise();
            System.arraycopy(simplex.reducedCosts, 0, simplex.values, 0, simplex.rows);
            return simplex.values;
        } catch (ArithmeticException failure) {
            return null;
        }
    }

    private static void addSquares(LinearProgram.Column column, double[] sums) {
        for (int i = 0; i < column.rows().length; i++) {
            sums[column.rows()[i]] += column.coefficients()[i] * column.coefficients()[i];
        }
    }

    private static boolean[] bestOfEachGroup(ConstraintMatrix program) {
        int rows = program.rowCount();
        int[] best = new int[rows];
        Arrays.fill(best, -1);
        for (int column = 0; column < program.columns.length; column++) {
            int group = program.columns[column].group();
            if (group != LinearProgram.NO_GROUP
                    && (best[group] < 0 || program.columns[column].value() > program.columns[best[group]].value())) {
                best[group] = column;
            }
        }
        boolean[] basic = new boolean[rows + program.columns.length];
        for (int row = 0; row < rows; row++) {
            basic[best[row] < 0 ? row : rows + best[row]] = true;
        }
        return basic;
    }

    private void optimise() {
        pivotsLeft = 1000 + (long) PIVOTS_PER_VARIABLE * values.length;
        // The dual tolerance grows with the largest value, since a double cannot resolve less beside it.
        double tolerance = Math.max(1e-7, 1e-14 * program.largestValue);
        double perturbation = PERTURBATION;
        for (int phase = 0; phase < MOST_PHASES; phase++) {
            recompute();
            if (worstViolation() >= 0) {
                perturb(reducedCosts, false, perturbation * program.typicalValue);
                runDual(tolerance);
            } else if (bestImprovement(tolerance, null) >= 0) {
                perturb(values, true, perturbation);
                runPrimal(tolerance);
            } else {
                return;
            }
            if (phase >= 2) {
                perturbation /= 4;
                tolerance *= 2;
            }
        }
        throw new ArithmeticException("the simplex method did not settle");
    }

    /** Recomputes the values and reduced costs of this basis, which removes perturbations and rounding drift. */
    private void recompute() {
        if (fresh) {
            return;
        }
        recomputeValues();
        recomputeDuals();
        recomputeReducedCosts();
        fresh = true;
    }

    private void recomputeValues() {
        Arrays.fill(values, 0);
        System.arraycopy(program.limits, 0, values, 0, rows);
        basis.solve(values, scratch);
        for (int row = 0; row < rows; row++) {
            values[row] = basis.contains(row) ? values[row] : 0;
        }
    }

    private void recomputeDuals() {
        Arrays.fill(reducedCosts, 0);
        for (int column = 0; column < program.columns.length; column++) {
            reducedCosts[rows + column] = basis.contains(rows + column) ? program.columns[column].value() : 0;
        }
        basis.solveTransposed(reducedCosts);
    }

    private void recomputeReducedCosts() {
        for (int row = 0; row < rows; row++) {
            if (basis.contains(row)) {
                reducedCosts[row] = 0;
            } else if (reducedCosts[row] != 0) {
                program.addRow(row, reducedCosts[row], reducedCosts);
            }
        }
        for (int variable = rows; variable < values.length; variable++) {
            boolean basic = basis.contains(variable);
            values[variable] = basic ? values[variable] : 0;
            reducedCosts[variable] = basic ? 0 : reducedCosts[variable] - program.columns[variable - rows].value();
        }
    }

    /** Raises the basic entries, or the non-basic ones, that are below {@code size} to a random value just above it. */
    private void perturb(double[] entries, boolean basic, double size) {
        fresh = false;
        for (int variable = 0; variable < entries.length; variable++) {
            if (entries[variable] < size && basis.contains(variable) == basic) {
                entries[variable] = size * (1 + noise.nextDouble());
            }
        }
    }

    private void runDual(double tolerance) {
        for (int leaving = worstViolation(); leaving >= 0; leaving = worstViolation()) {
            computePivotRow(leaving);
            int position = dualRatioTest(Math.signum(values[leaving]), tolerance);
            int entering = pivotRow.index(position);
            reducedCosts[entering] = Math.max(0, reducedCosts[entering]);
            computeEdge(entering);
            updateNorms(leaving, entering, pivotRow.value(position));
            pivot(leaving, entering, pivotRow.value(position));
        }
    }

    private void runPrimal(double tolerance) {
        double[] lengths = new double[values.length];
        Arrays.fill(lengths, 1);
        for (int entering = bestImprovement(tolerance, lengths);
                entering >= 0;
                entering = bestImprovement(tolerance, lengths)) {
            computeEdge(entering);
            int position = primalRatioTest();
            int leaving = edge.index(position);
            double element = -edge.value(position);
            values[leaving] = Math.max(0, values[leaving]);
            computePivotRow(leaving);
            double scale = lengths[entering] / (element * element);
            for (int i = 0; i < pivotRow.size(); i++) {
                lengths[pivotRow.index(i)] =
                        Math.max(lengths[pivotRow.index(i)], scale * pivotRow.value(i) * pivotRow.value(i));
            }
            lengths[leaving] = Math.max(1, scale);
            norms[entering] = Math.max(1, norms[leaving]);
            pivot(leaving, entering, element);
        }
    }

    private int worstViolation() {
        int worst = -1;
        double worstScore = 0;
        for (int variable = 0; variable < values.length; variable++) {
            double value = values[variable];
            if (value < -FEASIBILITY && value * value > worstScore * norms[variable]) {
                worstScore = value * value / norms[variable];
                worst = variable;
            }
        }
        return worst;
    }

    private int bestImprovement(double tolerance, double @Nullable [] lengths) {
        int best = -1;
        double bestScore = -1;
        for (int variable = 0; variable < reducedCosts.length; variable++) {
            if (reducedCosts[variable] < -tolerance) {
                double score =
                        reducedCosts[variable] * reducedCosts[variable] / (lengths == null ? 1 : lengths[variable]);
                if (score > bestScore) {
                    bestScore = score;
                    best = variable;
                }
            }
        }
        return best;
    }

    /** How much the basic variable falls for a unit of each non-basic one. */
    private void computePivotRow(int leaving) {
        if (leaving < rows) {
            program.addRow(leaving, -1, work);
        } else {
            work[leaving] = 1;
        }
        basis.solveTransposed(work);
        if (leaving < rows) {
            work[leaving] += 1;
        }
        multipliers.clear();
        multipliers.takeFrom(work, 0, rows);
        for (int i = 0; i < multipliers.size(); i++) {
            program.addRow(multipliers.index(i), multipliers.value(i), work);
        }
        pivotRow.clear();
        pivotRow.append(multipliers, 0);
        pivotRow.takeFrom(work, rows, work.length);
        basis.retain(pivotRow, false);
    }

    private void computeEdge(int entering) {
        if (entering < rows) {
            work[entering] = -1;
        } else {
            program.subtractColumn(entering - rows, 1, work);
        }
        basis.solve(work, scratch);
        edge.clear();
        edge.takeFrom(work, 0, work.length);
        basis.retain(edge, true);
    }

    /** Harris's two-pass ratio test: of the entries that nearly tie for the least ratio, it picks the largest. */
    private int dualRatioTest(double sign, double tolerance) {
        double limit = Double.POSITIVE_INFINITY;
        for (int i = 0; i < pivotRow.size(); i++) {
            double entry = sign * pivotRow.value(i);
            if (entry > LEAST_PIVOT) {
                limit = Math.min(limit, (Math.max(0, reducedCosts[pivotRow.index(i)]) + tolerance) / entry);
            }
        }
        int chosen = -1;
        double largest = LEAST_PIVOT;
        for (int i = 0; i < pivotRow.size(); i++) {
            double entry = sign * pivotRow.value(i);
            if (entry > largest && reducedCosts[pivotRow.index(i)] <= limit * entry) {
                largest = entry;
                chosen = i;
            }
        }
        return found(chosen);
    }

    private int primalRatioTest() {
        double limit = Double.POSITIVE_INFINITY;
        for (int i = 0; i < edge.size(); i++) {
            if (fall(i) > LEAST_PIVOT) {
                limit = Math.min(limit, (Math.max(0, values[edge.index(i)]) + FEASIBILITY) / fall(i));
            }
        }
        int chosen = -1;
        double largest = LEAST_PIVOT;
        for (int i = 0; i < edge.size(); i++) {
            if (fall(i) > largest && values[edge.index(i)] <= limit * fall(i)) {
                largest = fall(i);
                chosen = i;
            }
        }
        return found(chosen);
    }

    private double fall(int position) {
        return -edge.value(position);
    }

    private int found(int position) {
        allowance.spend(12L * values.length);
        if (position < 0 || --pivotsLeft < 0 || allowance.isSpent()) {
            throw new ArithmeticException("the simplex method found no way on");
        }
        return position;
    }

    private void updateNorms(int leaving, int entering, double element) {
        multipliers.addTo(work, 1);
        double norm = multipliers.dot(work);
        basis.solve(work, scratch);
        for (int i = 0; i < edge.size(); i++) {
            int variable = edge.index(i);
            double ratio = -edge.value(i) / element;
            norms[variable] = Math.max(1e-4, norms[variable] + ratio * (ratio * norm - 2 * work[variable]));
        }
        Arrays.fill(work, 0);
        norms[leaving] = 1;
        norms[entering] = Math.max(1e-4, norm / (element * element));
    }

    private void pivot(int leaving, int entering, double element) {
        double step = values[leaving] / element;
        edge.addTo(values, step);
        values[entering] = step;
        values[leaving] = 0;
        double priceStep = reducedCosts[entering] / element;
        pivotRow.addTo(reducedCosts, -priceStep);
        reducedCosts[leaving] = -priceStep;
        reducedCosts[entering] = 0;
        basis.exchange(leaving, entering, -element, edge);
    }
}
