package dev.bandlot.platform.web;

import dev.bandlot.auction.ErrorCode;
import dev.bandlot.auction.Problem;
import dev.bandlot.platform.domain.DomainException;
import java.util.List;
import org.springframework.http.HttpStatus;

/** A request that a filter or a controller answers with an error status. Rules throw a {@link DomainException}. */
public final class Refusal extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final transient ProblemDetails details;

    public Refusal(HttpStatus status, String detail) {
        this(ProblemDetails.of(status, detail));
    }

    public Refusal(HttpStatus status, String detail, List<Problem> problems) {
        this(ProblemDetails.of(status, detail, problems));
    }

    public Refusal(HttpStatus status, String detail, ErrorCode code) {
        this(ProblemDetails.of(status, detail).with(code));
    }

    private Refusal(ProblemDetails details) {
        super(details.detail(), null, false, false);
        this.details = details;
    }

    public static Refusal forbidden(String detail) {
        return new Refusal(HttpStatus.FORBIDDEN, detail);
    }

    public ProblemDetails details() {
        return details;
    }
}
