package dev.bandlot.mechanism.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A simplex basis, as an LU factorisation plus one product-form update for each pivot since. It provides the two solves
 * of the revised simplex method: FTRAN ({@link #ftran}) and BTRAN ({@link #reprice}).
 *
 * <p>Most slacks in our programs are basic, so only the submatrix of basic columns and tight rows is factored, and the
 * slacks' values follow by multiplication. Adding a row or a column therefore changes neither the factors nor the
 * updates. The solves are sparse: their cost depends on the non-zeros that they reach, not on the size of the program.
 */
final class Basis {

    private static final int MOST_UPDATES = 400;
    private static final int FEWEST_UPDATES = 16;

    /**
     * The product-form update of one pivot.
     *
     * @param rate the change in the leaving variable for a unit of the entering one
     * @param edge the change in each column for a unit of the entering variable
     * @param row if a slack left the basis, its row's entries in the basic columns
     */
    private record Update(int leaving, double rate, SparseVector edge, SparseVector row) {}

    /** The last factorisation. The two submatrices are present only if the factors have filled in. Immutable. */
    record Factors(
            SparseLu lu,
            @Nullable BasisSubmatrix ofBasic,
            @Nullable BasisSubmatrix ofNonBasic,
            long cost) {

        static Factors of(ConstraintMatrix matrix, boolean[] basic) {
            SparseLu lu = MarkowitzElimination.factor(matrix, basic);
            return lu.isFilledIn()
                    ? new Factors(
                            lu,
                            new BasisSubmatrix(matrix, basic, true),
                            new BasisSubmatrix(matrix, basic, false),
                            lu.cost() + 5 * matrix.entryCount())
                    : new Factors(lu, null, null, lu.cost());
        }
    }

    private final ConstraintMatrix matrix;
    private final List<Update> updates = new ArrayList<>();
    private final SparseAccumulator byRow = new SparseAccumulator();
    private final SparseAccumulator byColumn = new SparseAccumulator();
    private final SparseLu.Scratch scratch = new SparseLu.Scratch();
    private final SparseVector direct = new SparseVector();

    /** The variables that are new, or have entered or left, since the basis was factored. */
    private final IndexSet moved = new IndexSet();

    private boolean[] basic = {};
    private double[] zeros = {};
    private Factors factors;
    /**
     * The steps that one solve spends on the updates. The basis is refactored once all solves together have spent more
     * on updates than the last factorisation cost.
     */
    private long updateSize;

    private long spentOnUpdates;
    private long steps;

    Basis(ConstraintMatrix matrix, Factors factors) {
        this.matrix = matrix;
        this.factors = factors;
    }

    void reserve(int capacity) {
        basic = Arrays.copyOf(basic, capacity);
        moved.reserve(capacity);
        zeros = new double[capacity];
        byRow.reserve(capacity);
        byColumn.reserve(capacity);
    }

    boolean contains(int variable) {
        return basic[variable];
    }

    /** Enough for a new row or column. After any other change the caller must supply new factors. */
    void set(int variable, boolean isBasic) {
        basic[variable] = isBasic;
        moved.add(variable);
    }

    boolean hasUpdates() {
        return !updates.isEmpty();
    }

    Factors factors() {
        return factors;
    }

    void use(Factors fresh) {
        factors = fresh;
        updates.clear();
        moved.clear();
        updateSize = 0;
        spentOnUpdates = 0;
    }

    void refactor() {
        use(Factors.of(matrix, basic));
        steps += factors.cost();
    }

    /** The steps of {@link Work} since the last call. */
    long drainSteps() {
        long taken = steps;
        steps = 0;
        return taken;
    }

    /**
     * FTRAN: the changes in the basic variables when the given non-basic ones move by the given amounts. The result
     * lists the columns before the slacks.
     */
    void ftran(SparseVector moves, SparseVector changes) {
        ftranColumns(moves, changes);
        appendSlacks(changes);
    }

    /** FTRAN for the columns alone. The next call must be {@link #appendSlacks} or {@link #skipSlacks}. */
    void ftranColumns(SparseVector moves, SparseVector changes) {
        for (int i = 0; i < moves.size(); i++) {
            int variable = moves.index(i);
            if (matrix.isRow(variable)) {
                byRow.add(variable, -moves.value(i));
            } else {
                byRow.add(
                        matrix.indices(variable),
                        matrix.coefficients(variable),
                        matrix.length(variable),
                        -moves.value(i));
            }
        }
        solve(changes);
        steps += 8L * changes.size();
    }

    void appendSlacks(SparseVector changes) {
        int columns = changes.size();
        combine(factors.ofBasic(), changes, -1, byRow);
        drain(byRow, changes, true);
        steps += 8L * (changes.size() - columns);
    }

    void skipSlacks() {
        byRow.clear();
    }

    /** Solves for the right side in {@link #byRow}, and leaves that there. */
    private void solve(SparseVector columns) {
        expectAllIfFilledIn(byColumn);
        steps += factors.lu().solve(byRow, byColumn, false, scratch);
        double[] rightSide = byRow.dense();
        double[] amounts = byColumn.dense();
        for (int i = 0; i < updates.size(); i++) {
            Update update = updates.get(i);
            int leaving = update.leaving();
            double value = rightSide[leaving] + amounts[leaving] - update.row().dot(amounts);
            if (Math.abs(value) > SparseVector.NEGLIGIBLE) {
                update.edge().addTo(byColumn, -value / update.rate());
            }
            byColumn.remove(leaving);
        }
        chargeUpdates();
        columns.clear();
        drain(byColumn, columns, true);
    }

    /** Empties the sums, and appends those of the basic variables, or those of the non-basic ones, to the target. */
    private void drain(SparseAccumulator sums, SparseVector target, boolean ofBasic) {
        BasisSubmatrix submatrix = ofBasic ? factors.ofBasic() : factors.ofNonBasic();
        if (submatrix == null) {
            steps += 2L * sums.count();
            sums.drainTo(target, basic, ofBasic);
        } else {
            sums.drainTo(target, basic, ofBasic, submatrix.members(sums == byRow), moved);
        }
    }

    private void expectAllIfFilledIn(SparseAccumulator sums) {
        if (factors.lu().isFilledIn()) {
            sums.expectAll(matrix.size());
        }
    }

    private void combine(
            @Nullable BasisSubmatrix submatrix, SparseVector amounts, double factor, SparseAccumulator sums) {
        steps += submatrix == null || 2 * matrix.entriesOf(amounts) < submatrix.size()
                ? matrix.combine(amounts, factor, sums)
                : submatrix.combine(matrix, moved, amounts, factor, sums, zeros);
    }

    /**
     * BTRAN and pricing: the changes in the non-basic variables' reduced costs when those of the given basic variables
     * move by the given amounts. For a unit vector this is the pivot row.
     *
     * @return the number of slacks in the result, which lists them before the columns
     */
    int reprice(SparseVector moves, SparseVector changes) {
        repriceRows(moves, changes);
        int rows = changes.size();
        combine(factors.ofNonBasic(), changes, 1, byColumn);
        steps += matrix.combine(direct, 1, byColumn);
        drain(byColumn, changes, false);
        steps += 8L * changes.size();
        return rows;
    }

    /** As {@link #reprice}, but for the wanted variables alone, in their order. */
    void repriceSome(SparseVector moves, SparseVector wanted, SparseVector changes) {
        repriceRows(moves, changes);
        changes.addTo(byRow, 1);
        direct.addTo(byRow, 1);
        changes.clear();
        for (int i = 0; i < wanted.size(); i++) {
            int variable = wanted.index(i);
            boolean row = matrix.isRow(variable);
            changes.add(variable, row ? byRow.dense()[variable] : matrix.dot(variable, byRow.dense()));
            steps += row ? 1 : matrix.length(variable);
        }
        byRow.clear();
    }

    /** As {@link #reprice}, but for the slacks alone: the changes in the dual values. */
    void repriceRows(SparseVector moves, SparseVector changes) {
        direct.clear();
        for (int i = 0; i < moves.size(); i++) {
            if (matrix.isRow(moves.index(i))) {
                direct.add(moves.index(i), moves.value(i));
            } else {
                byColumn.add(moves.index(i), moves.value(i));
            }
        }
        steps += matrix.combine(direct, -1, byColumn);
        changes.clear();
        byColumn.drainTo(changes, basic, true);
        changes.addTo(byColumn, 1);
        solveTransposed();
        changes.clear();
        drain(byRow, changes, false);
    }

    /** Turns a linear function of the basic columns into the rows' multipliers that express it. */
    private void solveTransposed() {
        expectAllIfFilledIn(byRow);
        double[] function = byColumn.dense();
        for (int i = updates.size() - 1; i >= 0; i--) {
            Update update = updates.get(i);
            double change = update.edge().dot(function) / update.rate();
            if (Math.abs(change) > SparseVector.NEGLIGIBLE) {
                (matrix.isRow(update.leaving()) ? byRow : byColumn).add(update.leaving(), -change);
                update.row().addTo(byColumn, change);
            }
        }
        chargeUpdates();
        steps += factors.lu().solve(byColumn, byRow, true, scratch);
        byColumn.clear();
    }

    /**
     * The extra FTRAN of the dual steepest-edge update. The right side is the first {@code count} entries of the given
     * vector. The solution is written only for the variables of the edge, in their order.
     */
    void solveAlong(SparseVector rightSide, int count, SparseVector edge, double[] solution) {
        for (int i = 0; i < count; i++) {
            byRow.add(rightSide.index(i), rightSide.value(i));
        }
        solve(direct);
        combine(factors.ofBasic(), direct, -1, byRow);
        expectAllIfFilledIn(byColumn);
        direct.addTo(byColumn, 1);
        for (int i = 0; i < edge.size(); i++) {
            solution[i] = byRow.dense()[edge.index(i)] + byColumn.dense()[edge.index(i)];
        }
        byRow.clear();
        byColumn.clear();
    }

    private void chargeUpdates() {
        spentOnUpdates += updateSize;
        steps += updateSize;
    }

    /** @param edge how the basic variables change as the entering one grows by 1 */
    void exchange(int leaving, int entering, double rate, SparseVector edge) {
        SparseVector row = new SparseVector();
        int[] crossed = matrix.indices(leaving);
        for (int i = 0; matrix.isRow(leaving) && i < matrix.length(leaving); i++) {
            if (basic[crossed[i]]) {
                row.add(crossed[i], matrix.coefficients(leaving)[i]);
            }
        }
        int count = 0;
        while (count < edge.size() && !matrix.isRow(edge.index(count))) {
            count++;
        }
        SparseVector columns = edge.first(count, 1);
        if (!matrix.isRow(entering)) {
            columns.add(entering, 1);
        }
        updates.add(new Update(leaving, rate, columns, row));
        updateSize += 6 + columns.size() + row.size();
        basic[leaving] = false;
        basic[entering] = true;
        moved.add(leaving);
        moved.add(entering);
        if (updates.size() >= MOST_UPDATES || (updates.size() >= FEWEST_UPDATES && spentOnUpdates > factors.cost())) {
            refactor();
        }
    }
}
