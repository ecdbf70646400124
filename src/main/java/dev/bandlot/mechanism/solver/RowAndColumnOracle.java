package dev.bandlot.mechanism.solver;

/** Finds what a {@link IncrementalLinearProgram} still lacks at its present levels, adds some of it, and says whether it did. */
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

    /** Rows that the amounts break. It may also be asked on the way to an optimum. */
    boolean addRows();

    /** Columns that the prices leave a surplus. It is asked only at an optimum that breaks no row, or at an estimate. */
    boolean addColumns();
}
