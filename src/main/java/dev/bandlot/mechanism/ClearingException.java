package dev.bandlot.mechanism;

/** A valid auction that could not be cleared. The message holds no bid, so it is safe to publish. */
public class ClearingException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    /** The message may be shown to every broker, so it must hold no bid. */
    public ClearingException(String message) {
        super(message);
    }
}
