package dev.bandlot.platform.web;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Problem;
import dev.bandlot.auction.Problems;
import java.util.List;
import java.util.function.Consumer;
import org.springframework.http.HttpStatus;

/** A request that is answered with an error status. Its message goes to the caller. */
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

    public static Refusal notFound(String detail) {
        return new Refusal(HttpStatus.NOT_FOUND, detail);
    }

    public static Refusal forbidden(String detail) {
        return new Refusal(HttpStatus.FORBIDDEN, detail);
    }

    public static Refusal conflict(String detail) {
        return new Refusal(HttpStatus.CONFLICT, detail);
    }

    /** Runs checks whose faults are answered with this status in place of 422. */
    public static void unless(HttpStatus status, Consumer<Problems> checks) {
        try {
            Problems problems = new Problems();
            checks.accept(problems);
            problems.throwIfAny();
        } catch (InvalidInputException faults) {
            throw new Refusal(status, String.valueOf(faults.getMessage()), faults.problems());
        }
    }

    public ProblemDetails details() {
        return ProblemDetails.of(status, String.valueOf(getMessage()), problems);
    }
}
