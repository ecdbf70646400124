package dev.bandlot.platform.domain;

/** The resource is no longer as the request's {@link Precondition} expects it. */
public final class ChangedException extends DomainException {

    private static final long serialVersionUID = 1L;

    ChangedException() {
        super("It has changed since you read it, so nothing was stored. Read it again for its new ETag.");
    }
}
