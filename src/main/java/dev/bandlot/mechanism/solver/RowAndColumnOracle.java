package dev.bandlot.mechanism.solver;

/**
 * The separation and pricing oracles of an {@link IncrementalLinearProgram}. Each method reads the program's current
 * solution, adds rows or columns to the program, and returns whether it added any.
 */
public interface RowAndColumnOracle {

    RowAndColumnOracle NONE = new RowAndColumnOracle() {
        @Override
        public boolean addRows() {
            return false;
        }

        @Override
        public boolean addColumns() {
            return false;
        }
    };

    /** Separation: adds rows that the primal values violate. It may also be called before an optimum is reached. */
    boolean addRows();

    /**
     * Pricing: adds columns of positive reduced profit. It is called only at an optimum that violates no row, or at an
     * approximate solution during a {@link FirstOrderWarmStart}.
     */
    boolean addColumns();
}
