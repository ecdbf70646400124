package dev.bandlot.mechanism;

/** A solve ran out of work before its proof. The same auction may clear with a larger budget. */
public final class WorkBudgetException extends ClearingException {

    private static final long serialVersionUID = 1L;

    /** The message should say which solve ran out, and must hold no bid. */
    public WorkBudgetException(String message) {
        super(message);
    }
}
