package dev.bandlot.platform.web;

import dev.bandlot.auction.Problem;
import dev.bandlot.platform.domain.DomainException;
import java.util.List;
import org.springframework.http.HttpStatus;

/** A request that a filter or a controller answers with an error status. Rules throw a {@link DomainException}. */
public final class Refusal extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final HttpStatus status;
    private final transient List<Problem> problems;

    public Refusal(HttpStatus status, String detail) {
        this(status, detail, List.of());
    }

    public Refusal(HttpStatus status, String detail, List<Problem> problems) {
        super(detail, null, false, false);
        this.status = status;
        this.problems = problems;
    }

    public static Refusal forbidden(String detail) {
        return new Refusal(HttpStatus.FORBIDDEN, detail);
    }

    public static Refusal conflict(String detail) {
        return new Refusal(HttpStatus.CONFLICT, detail);
    }

    public ProblemDetails details() {
        return ProblemDetails.of(status, String.valueOf(getMessage()), problems);
    }
}
