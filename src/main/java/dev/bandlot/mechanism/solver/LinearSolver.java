package dev.bandlot.mechanism.solver;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Solves and certifies a linear program that is given in full. For row and column generation, or for re-solves, use
 * {@link IncrementalLinearProgram}.
 */
public final class LinearSolver {

    private final LinearProgram program;

    public LinearSolver(LinearProgram program) {
        this.program = program;
    }

    /** @throws SolverException if no optimum is proved, as when the work runs out */
    public LinearSolution solve(Work work) {
        IncrementalLinearProgram solved = loaded();
        solved.solve(RowAndColumnOracle.NONE, work);
        return solutionOf(solved);
    }

    /**
     * Returns another solver's answer if it passes the certificate, and otherwise solves with GLOP.
     *
     * @param levels the rows' dual values and then the columns' primal values, or null if that solver found none
     */
    public LinearSolution certifyOrSolve(double @Nullable [] levels, Work work) {
        IncrementalLinearProgram solved = loaded();
        if (levels == null || !holds(solved, levels, work)) {
            solved.solveByLibrary(RowAndColumnOracle.NONE, work);
        }
        return solutionOf(solved);
    }

    private static boolean holds(IncrementalLinearProgram program, double[] levels, Work work) {
        try {
            program.certify(levels, work);
            return true;
        } catch (SolverException refused) {
            return false;
        }
    }

    private LinearSolution solutionOf(IncrementalLinearProgram solved) {
        double[] prices = new double[program.limits().length];
        double[] amounts = new double[program.columns().size()];
        Arrays.setAll(prices, solved::level);
        Arrays.setAll(amounts, column -> solved.level(prices.length + column));
        return new LinearSolution(solved.objective(), solved.bound(), amounts, prices);
    }

    /** The rows keep their numbers, and the columns follow. */
    IncrementalLinearProgram loaded() {
        IncrementalLinearProgram loaded = new IncrementalLinearProgram(
                program.limits().length + program.columns().size());
        BitSet groups = new BitSet();
        program.columns().stream()
                .filter(column -> column.group() != LinearProgram.NO_GROUP)
                .forEach(column -> groups.set(column.group()));
        SparseVector entries = new SparseVector();
        for (int row = 0; row < program.limits().length; row++) {
            if (groups.get(row)) {
                loaded.addGroup();
            } else {
                loaded.addRow(program.limits()[row], entries);
            }
        }
        for (LinearProgram.Column column : program.columns()) {
            entries.clear();
            for (int i = 0; i < column.rows().length; i++) {
                entries.add(column.rows()[i], column.coefficients()[i]);
            }
            loaded.addColumn(column.value(), entries);
        }
        return loaded;
    }
}
