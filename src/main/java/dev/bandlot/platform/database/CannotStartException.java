package dev.bandlot.platform.database;

/** A reason not to start that the operator can mend. */
public final class CannotStartException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final String remedy;

    public CannotStartException(String cause, String remedy) {
        super(cause);
        this.remedy = remedy;
    }

    public String remedy() {
        return remedy;
    }
}
