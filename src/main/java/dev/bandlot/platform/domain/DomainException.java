package dev.bandlot.platform.domain;

/** A rule has refused what was asked, which is no failure of the service. The message goes to whoever asked. */
public abstract sealed class DomainException extends RuntimeException
        permits ConflictException, GoneException, NotAllowedException, NotFoundException {

    private static final long serialVersionUID = 1L;

    DomainException(String message) {
        super(message, null, false, false);
    }
}
