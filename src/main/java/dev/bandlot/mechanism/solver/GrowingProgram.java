package dev.bandlot.mechanism.solver;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A program of the kind that {@link LinearProgram} describes, which gains rows and columns while it is solved, and whose
 * variants are solved from its optimum. Rows and columns are numbered together, as they come.
 *
 * <p>Our own {@link Simplex} does the work, because it can go back to a solved state in microseconds, which OR-Tools
 * cannot. GLOP takes over if it stalls or its answer is not certified. One thread uses one {@link #copy}.
 */
public final class GrowingProgram {

    private static final SparseVector NOTHING = new SparseVector();

    private final Vertex vertex;
    private final Matrix matrix;
    private final Simplex simplex;
    private final Certificate certificate;
    private final IndexSet groups = new IndexSet();
    /** GLOP's amounts and prices, once it has taken over. */
    private double @Nullable [] fromLibrary;

    private boolean settled;
    private boolean settledByLibrary;
    private double typicalValue = 1;
    private double largestValue = 1;

    /** @param capacity about how many rows and columns it will have */
    public GrowingProgram(int capacity) {
        vertex = new Vertex(capacity);
        matrix = vertex.matrix;
        simplex = new Simplex(vertex);
        certificate = new Certificate(matrix);
    }

    private GrowingProgram(GrowingProgram original) {
        vertex = new Vertex(original.vertex);
        matrix = vertex.matrix;
        simplex = new Simplex(vertex);
        certificate = new Certificate(matrix, original.certificate);
        settled = true;
        settledByLibrary = original.settledByLibrary;
        typicalValue = original.typicalValue;
        largestValue = original.largestValue;
    }

    /** Of a solved program, which must not change afterwards. */
    public GrowingProgram copy() {
        return new GrowingProgram(this);
    }

    /** A row of limit 1, in which the columns of the group, and no others, are to stand with coefficient 1. */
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
    public void solve(Growth growth, Work work) {
        if (settledByLibrary) {
            solveByLibrary(growth, work);
            return;
        }
        try {
            solveBySimplex(growth, work);
        } catch (SolverException trouble) {
            if (work.isSpent() || matrix.isFull()) {
                throw trouble;
            }
            solveByLibrary(growth, work);
        }
    }

    private void solveBySimplex(Growth growth, Work work) {
        simplex.reset();
        if (!settled) {
            measureValues();
            vertex.startWithBestOf(groups);
        }
        do {
            // A variant lacks few rows, and each spares the more pivots the sooner it is found.
            simplex.optimise(typicalValue, largestValue, settled ? growth : Growth.NONE, work);
        } while (growth.addRows() || growth.addColumns() || (!settled && refreshed()));
        prove(work);
        if (!settled) {
            simplex.mendNorms();
            vertex.anchor();
            settle();
        }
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

    void solveByLibrary(Growth growth, Work work) {
        if (!settled) {
            measureValues();
        }
        do {
            take(Glop.solve(matrix, vertex.barred, largestValue, work));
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
