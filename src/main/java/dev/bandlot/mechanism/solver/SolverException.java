package dev.bandlot.mechanism.solver;

/** A solve ended without a proof of optimality. The message holds no value from the problem, so it reveals no bid. */
public final class SolverException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final boolean outOfBudget;

    SolverException(String message) {
        this(message, false);
    }

    private SolverException(String message, boolean outOfBudget) {
        super(message);
        this.outOfBudget = outOfBudget;
    }

    public static SolverException outOfBudget(long budget) {
        return new SolverException("no optimum was proved within the work budget of " + budget, true);
    }

    public boolean isOutOfBudget() {
        return outOfBudget;
    }
}
