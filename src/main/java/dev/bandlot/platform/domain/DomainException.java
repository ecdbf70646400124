package dev.bandlot.platform.domain;

import dev.bandlot.auction.ErrorCode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A rule has refused what was asked, which is no failure of the service. The message goes to whoever asked. */
public abstract sealed class DomainException extends RuntimeException
        permits ChangedException, ConflictException, GoneException, NotAllowedException, NotFoundException {

    private static final long serialVersionUID = 1L;

    private final transient @Nullable ErrorCode code;

    DomainException(String message) {
        this(message, null);
    }

    DomainException(String message, @Nullable ErrorCode code) {
        super(message, null, false, false);
        this.code = code;
    }

    /** Empty if it is known only by its kind. */
    public Optional<ErrorCode> code() {
        return Optional.ofNullable(code);
    }
}
