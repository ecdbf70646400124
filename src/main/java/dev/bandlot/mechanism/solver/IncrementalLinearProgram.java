package dev.bandlot.mechanism.solver;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A program of the kind that {@link LinearProgram} describes, which gains rows and columns while it is solved, and whose
 * variants are solved from its optimum. Rows and columns are numbered together, as they come.
 *
 * <p>Our own {@link RevisedSimplex} does the work, because it can go back to a solved state in microseconds, which OR-Tools
 * cannot. A solve that has taken long goes on from a library's {@link FirstOrderWarmStart}, which changes the way and not the optimum.
 * GLOP takes over if the simplex stalls or its answer is not certified. One thread uses one {@link #copy}.
 */
public final class IncrementalLinearProgram {

    private static final SparseVector NOTHING = new SparseVector();

    /** A variant that bars more than one group in so many is about as far from its optimum as the first solve was. */
    private static final int LEAST_GROUPS_PER_BARRED_IF_NEAR = 10;

    private final BasicSolution vertex;
    private final ConstraintMatrix matrix;
    private final RevisedSimplex simplex;
    private final OptimalityCertificate certificate;
    private final IndexSet groups;
    /** A library's amounts and prices: GLOP's once it has taken over, or those of an estimate while that is made. */
    private double @Nullable [] fromLibrary;

    private int barredGroups;
    private boolean settled;
    private boolean settledByLibrary;
    private double typicalValue = 1;
    private double largestValue = 1;

    /** @param capacity about how many rows and columns it will have */
    public IncrementalLinearProgram(int capacity) {
        groups = new IndexSet();
        vertex = new BasicSolution(capacity);
        matrix = vertex.matrix;
        simplex = new RevisedSimplex(vertex);
        certificate = new OptimalityCertificate(matrix);
    }

    private IncrementalLinearProgram(IncrementalLinearProgram original) {
        groups = original.groups;
        vertex = new BasicSolution(original.vertex);
        matrix = vertex.matrix;
        simplex = new RevisedSimplex(vertex);
        certificate = new OptimalityCertificate(matrix, original.certificate);
        settled = true;
        settledByLibrary = original.settledByLibrary;
        typicalValue = original.typicalValue;
        largestValue = original.largestValue;
    }

    /** Of a solved program, which must not change afterwards. */
    public IncrementalLinearProgram copy() {
        return new IncrementalLinearProgram(this);
    }

    /** A row of limit 1, in which the columns of the group, and no others, are to stand with coefficient 1. Not for a copy. */
    public int addGroup() {
        int group = addRow(1, NOTHING);
        groups.reserveFor(group);
        groups.add(group);
        return group;
    }

    public int addRow(double limit, SparseVector columns) {
        return vertex.add(true, limit, columns);
    }

    public int addColumn(double value, SparseVector rows) {
        return vertex.add(false, value, rows);
    }

    public int size() {
        return matrix.size();
    }

    /** Holds the group's columns at 0, for one variant. */
    public void bar(int group) {
        barredGroups++;
        for (int i = 0; i < matrix.length(group); i++) {
            vertex.barred[matrix.crossings(group)[i]] = true;
            vertex.touched.add(matrix.crossings(group)[i]);
        }
    }

    /**
     * Finds and certifies the optimum. The first is the one that variants start from.
     *
     * @throws SolverException if no optimum is proved, as when the work runs out
     */
    public void solve(RowAndColumnOracle growth, Work work) {
        solve(growth, work, HandoverPolicy.ENDLESS);
    }

    /** The same, for a growth that may also be asked at an estimate. */
    public void solve(RowAndColumnOracle growth, Work work, HandoverPolicy patience) {
        if (settledByLibrary) {
            solveByLibrary(growth, work);
            return;
        }
        try {
            solveBySimplex(growth, work, patience);
        } catch (SolverException trouble) {
            if (leavesNoOtherWay(work)) {
                throw trouble;
            }
            solveByLibrary(growth, work);
        }
    }

    private boolean leavesNoOtherWay(Work work) {
        return work.isSpent() || matrix.isFull();
    }

    private void solveBySimplex(RowAndColumnOracle growth, Work work, HandoverPolicy patience) {
        simplex.reset();
        if (!settled) {
            measureValues();
            vertex.startWithBestOf(groups);
        }
        long start = work.left();
        boolean near = settled && barredGroups * LEAST_GROUPS_PER_BARRED_IF_NEAR <= groups.size();
        HandoverPolicy remaining =
                FirstOrderWarmStart.canResolve(typicalValue, largestValue) ? patience : HandoverPolicy.ENDLESS;
        // A variant lacks few rows, and each spares the more pivots the sooner it is found.
        RowAndColumnOracle onTheWay = settled ? growth : RowAndColumnOracle.NONE;
        do {
            long pause = Math.max(0, remaining.steps(matrix.entryCount(), near) - (start - work.left()));
            if (!simplex.optimise(typicalValue, largestValue, onTheWay, work, pause)) {
                remaining = HandoverPolicy.ENDLESS;
                leap(growth, work);
                simplex.optimise(typicalValue, largestValue, RowAndColumnOracle.NONE, work, Long.MAX_VALUE);
            }
        } while (growth.addRows() || growth.addColumns() || (!settled && refreshed()));
        prove(work);
        if (!settled) {
            simplex.mendNorms();
            vertex.anchor();
            settle();
        }
    }

    /** Moves the simplex method to a library's estimate of the optimum, if there is one. */
    private void leap(RowAndColumnOracle growth, Work work) {
        try {
            FirstOrderWarmStart.refine(matrix, library(), this::take, growth, work);
        } catch (SolverException unsuited) {
            if (leavesNoOtherWay(work)) {
                throw unsuited;
            }
        }
        double[] latest = fromLibrary;
        fromLibrary = null;
        if (latest != null) {
            Crossover.move(vertex, Arrays.copyOf(latest, matrix.size()), typicalValue, work);
            simplex.forgetNorms();
        }
    }

    private OrToolsLinearSolver library() {
        return new OrToolsLinearSolver(vertex, largestValue);
    }

    /** Does once what every variant would otherwise repeat, and says whether there was anything to do. */
    private boolean refreshed() {
        if (!vertex.basis.hasUpdates()) {
            return false;
        }
        vertex.basis.refactor();
        vertex.recompute();
        return true;
    }

    void solveByLibrary(RowAndColumnOracle growth, Work work) {
        if (!settled) {
            measureValues();
        }
        do {
            take(library().solve(work));
        } while (growth.addRows() || growth.addColumns());
        prove(work);
        if (!settled) {
            vertex.anchor();
            settle();
            settledByLibrary = true;
        }
    }

    /** Certifies amounts and prices that were found elsewhere. */
    void certify(double[] levels, Work work) {
        measureValues();
        take(levels);
        prove(work);
    }

    private void take(double[] levels) {
        fromLibrary = levels;
        for (int variable = 0; variable < matrix.size(); variable++) {
            vertex.touched.add(variable);
        }
    }

    /** Whether the present levels are a library's. After a solve, that means that GLOP took it over. */
    public boolean usedLibrary() {
        return fromLibrary != null;
    }

    private void prove(Work work) {
        work.spend(certificate.prove(vertex.touched, this::level, vertex.barred, largestValue));
    }

    private void settle() {
        certificate.adopt(this::level);
        settled = true;
    }

    private void measureValues() {
        double[] values = new double[matrix.size()];
        int count = 0;
        for (int variable = 0; variable < values.length; variable++) {
            values[count] = matrix.datum(variable);
            count += !matrix.isRow(variable) && values[count] > 0 ? 1 : 0;
        }
        Arrays.sort(values, 0, count);
        largestValue = count == 0 ? 1 : values[count - 1];
        typicalValue = count == 0 ? 1 : values[count / 2];
    }

    /** Ends a variant. */
    public void revert() {
        vertex.revert();
        barredGroups = 0;
        fromLibrary = null;
    }

    /** A column's amount, or a row's price. */
    public double level(int variable) {
        double level;
        if (fromLibrary != null) {
            level = variable < fromLibrary.length ? fromLibrary[variable] : 0;
        } else {
            level = matrix.isRow(variable) ? vertex.losses[variable] : vertex.values[variable];
        }
        return level > 0 && !vertex.barred[variable] ? level : 0;
    }

    /** Its level in the first optimum; 0 until that is found. */
    public double firstLevel(int variable) {
        return certificate.adoptedLevel(variable);
    }

    /** The rows and columns whose level may differ from {@link #firstLevel}. Callers must not change it. */
    public IndexSet changed() {
        return vertex.touched;
    }

    public double objective() {
        return certificate.objective();
    }

    /** What the prices prove that no solution exceeds. */
    public double bound() {
        return certificate.bound();
    }
}
