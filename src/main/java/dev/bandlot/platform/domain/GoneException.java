package dev.bandlot.platform.domain;

/** What was asked for existed, and is no longer kept. */
public final class GoneException extends DomainException {

    private static final long serialVersionUID = 1L;

    public GoneException(String message) {
        super(message);
    }
}
