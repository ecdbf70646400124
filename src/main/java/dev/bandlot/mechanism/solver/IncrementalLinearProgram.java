package dev.bandlot.mechanism.solver;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A {@link LinearProgram} that is solved by row and column generation, and can then be re-solved from its optimum with
 * some columns fixed at 0, as each payment requires. Rows and columns share one numbering, in the order in which they
 * were added. A column's <em>level</em> is its primal value, and a row's level is its dual value.
 *
 * <p>{@link RevisedSimplex} does the solving, because it can revert to a solved state in microseconds, which OR-Tools
 * cannot. A long solve is handed over to a {@link FirstOrderWarmStart}, and the simplex method finishes from there.
 * GLOP takes over if the simplex method fails. Every result must pass the {@link OptimalityCertificate}.
 *
 * <p>A re-solve is {@link #fixAtZero}, {@link #solve} and then {@link #revert}. The class is not thread-safe: each
 * thread re-solves its own {@link #copy}.
 */
public final class IncrementalLinearProgram {

    private static final SparseVector NOTHING = new SparseVector();

    /** A re-solve counts as starting near its optimum if it fixes at most one in this many groups. */
    private static final int GROUPS_PER_FIXED_IF_NEAR = 10;

    private final BasicSolution solution;
    private final ConstraintMatrix matrix;
    private final RevisedSimplex simplex;
    private final OptimalityCertificate certificate;
    private final IndexSet groups;
    /** The levels from OR-Tools: GLOP's once it has taken over, or PDLP's during a warm start. Otherwise null. */
    private double @Nullable [] fromLibrary;

    private int fixedGroups;
    private boolean solvedOnce;
    private boolean solvedByLibrary;
    private double typicalValue = 1;
    private double largestValue = 1;

    /** @param capacity about how many rows and columns it will have */
    public IncrementalLinearProgram(int capacity) {
        groups = new IndexSet();
        solution = new BasicSolution(capacity);
        matrix = solution.matrix;
        simplex = new RevisedSimplex(solution);
        certificate = new OptimalityCertificate(matrix);
    }

    private IncrementalLinearProgram(IncrementalLinearProgram original) {
        groups = original.groups;
        solution = new BasicSolution(original.solution);
        matrix = solution.matrix;
        simplex = new RevisedSimplex(solution);
        certificate = new OptimalityCertificate(matrix, original.certificate);
        solvedOnce = true;
        solvedByLibrary = original.solvedByLibrary;
        typicalValue = original.typicalValue;
        largestValue = original.largestValue;
    }

    /** A copy for re-solves. This program must be solved, and must not change afterwards. */
    public IncrementalLinearProgram copy() {
        return new IncrementalLinearProgram(this);
    }

    /**
     * Adds a group's row, with limit 1. The group's columns, and no others, must have coefficient 1 in it. It must not
     * be called on a copy, which shares the original's groups.
     */
    public int addGroup() {
        int group = addRow(1, NOTHING);
        groups.reserveFor(group);
        groups.add(group);
        return group;
    }

    public int addRow(double limit, SparseVector columns) {
        return solution.add(true, limit, columns);
    }

    public int addColumn(double value, SparseVector rows) {
        return solution.add(false, value, rows);
    }

    public int size() {
        return matrix.size();
    }

    /** Fixes the group's columns at 0 until {@link #revert}. */
    public void fixAtZero(int group) {
        fixedGroups++;
        for (int i = 0; i < matrix.length(group); i++) {
            solution.fixed[matrix.indices(group)[i]] = true;
            solution.touched.add(matrix.indices(group)[i]);
        }
    }

    /**
     * Finds and certifies the optimum, without a hand-over to PDLP. The first optimum is the warm start of all
     * re-solves.
     *
     * @throws SolverException if no optimum is proved, as when the work runs out
     */
    public void solve(RowAndColumnOracle oracle, Work work) {
        solve(oracle, work, HandoverPolicy.NEVER);
    }

    /** The same, with a hand-over when the policy says. The oracle is then also called at approximate solutions. */
    public void solve(RowAndColumnOracle oracle, Work work, HandoverPolicy handover) {
        if (solvedByLibrary) {
            solveByLibrary(oracle, work);
            return;
        }
        try {
            solveBySimplex(oracle, work, handover);
        } catch (SolverException failure) {
            if (isOutOfWorkOrMemory(work)) {
                throw failure;
            }
            solveByLibrary(oracle, work);
        }
    }

    private boolean isOutOfWorkOrMemory(Work work) {
        return work.isSpent() || matrix.isFull();
    }

    private void solveBySimplex(RowAndColumnOracle oracle, Work work, HandoverPolicy handover) {
        simplex.reset();
        if (!solvedOnce) {
            measureValues();
            solution.startWithBestOf(groups);
        }
        long start = work.left();
        boolean near = solvedOnce && fixedGroups * GROUPS_PER_FIXED_IF_NEAR <= groups.size();
        HandoverPolicy remaining =
                FirstOrderWarmStart.suits(typicalValue, largestValue) ? handover : HandoverPolicy.NEVER;
        // A re-solve lacks few rows, and finding them early saves pivots, so it also separates between pivots.
        RowAndColumnOracle onTheWay = solvedOnce ? oracle : RowAndColumnOracle.NONE;
        do {
            long pause = Math.max(0, remaining.steps(matrix.entryCount(), near) - (start - work.left()));
            if (!simplex.optimise(typicalValue, largestValue, onTheWay, work, pause)) {
                remaining = HandoverPolicy.NEVER;
                warmStart(oracle, work);
                simplex.optimise(typicalValue, largestValue, RowAndColumnOracle.NONE, work, Long.MAX_VALUE);
            }
        } while (oracle.addRows() || oracle.addColumns() || (!solvedOnce && refactorIfUpdated()));
        prove(work);
        if (!solvedOnce) {
            simplex.refreshNorms();
            solution.anchor();
            saveFirstOptimum();
        }
    }

    /** Runs PDLP and crosses over to its last solution. If it found none, the basis stays as it is. */
    private void warmStart(RowAndColumnOracle oracle, Work work) {
        try {
            FirstOrderWarmStart.run(matrix, library(), this::useLevels, oracle, work);
        } catch (SolverException failure) {
            if (isOutOfWorkOrMemory(work)) {
                throw failure;
            }
        }
        double[] latest = fromLibrary;
        fromLibrary = null;
        if (latest != null) {
            Crossover.move(solution, Arrays.copyOf(latest, matrix.size()), typicalValue, work);
            simplex.forgetNorms();
        }
    }

    private OrToolsLinearSolver library() {
        return new OrToolsLinearSolver(solution, largestValue);
    }

    /** Refactors the basis if it has updates, so that re-solves start from fresh factors. Returns whether it did. */
    private boolean refactorIfUpdated() {
        if (!solution.basis.hasUpdates()) {
            return false;
        }
        solution.basis.refactor();
        solution.recompute();
        return true;
    }

    void solveByLibrary(RowAndColumnOracle oracle, Work work) {
        if (!solvedOnce) {
            measureValues();
        }
        do {
            useLevels(library().solve(work));
        } while (oracle.addRows() || oracle.addColumns());
        prove(work);
        if (!solvedOnce) {
            solution.anchor();
            saveFirstOptimum();
            solvedByLibrary = true;
        }
    }

    /** Certifies primal and dual values that another solver found. */
    void certify(double[] levels, Work work) {
        measureValues();
        useLevels(levels);
        prove(work);
    }

    private void useLevels(double[] levels) {
        fromLibrary = levels;
        for (int variable = 0; variable < matrix.size(); variable++) {
            solution.touched.add(variable);
        }
    }

    /** Whether the present levels are a library's. After a solve, that means that GLOP took it over. */
    public boolean usedLibrary() {
        return fromLibrary != null;
    }

    private void prove(Work work) {
        work.spend(certificate.prove(solution.touched, this::level, solution.fixed, largestValue));
    }

    private void saveFirstOptimum() {
        certificate.adopt(this::level);
        solvedOnce = true;
    }

    private void measureValues() {
        double[] values = new double[matrix.size()];
        int count = 0;
        for (int variable = 0; variable < values.length; variable++) {
            values[count] = matrix.limitOrValue(variable);
            count += !matrix.isRow(variable) && values[count] > 0 ? 1 : 0;
        }
        Arrays.sort(values, 0, count);
        largestValue = count == 0 ? 1 : values[count - 1];
        typicalValue = count == 0 ? 1 : values[count / 2];
    }

    /** Ends a re-solve: restores the first optimum, and removes the rows and columns added since. */
    public void revert() {
        solution.revert();
        fixedGroups = 0;
        fromLibrary = null;
    }

    /** A column's primal value, or a row's dual value. It is never negative. */
    public double level(int variable) {
        double level;
        if (fromLibrary != null) {
            level = variable < fromLibrary.length ? fromLibrary[variable] : 0;
        } else {
            level = matrix.isRow(variable) ? solution.reducedCosts[variable] : solution.values[variable];
        }
        return level > 0 && !solution.fixed[variable] ? level : 0;
    }

    /** Its level in the first optimum; 0 until that is found. */
    public double firstLevel(int variable) {
        return certificate.adoptedLevel(variable);
    }

    /** The rows and columns whose level may differ from {@link #firstLevel}. Callers must not change it. */
    public IndexSet changed() {
        return solution.touched;
    }

    public double objective() {
        return certificate.objective();
    }

    /** The dual bound: no feasible solution has a larger objective. */
    public double bound() {
        return certificate.bound();
    }
}
