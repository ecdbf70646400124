package dev.bandlot.platform.domain;

/** It exists, but not for this caller to read or change. */
public final class NotAllowedException extends DomainException {

    private static final long serialVersionUID = 1L;

    public NotAllowedException(String message) {
        super(message);
    }
}
