package dev.bandlot.auction;

import java.util.List;
import java.util.stream.Collectors;

/** Input that is refused whole, with the faults found in it. */
public class InvalidInputException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    /** Joins the faults into its message, in their order. */
    public InvalidInputException(List<Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("; ")));
        this.problems = List.copyOf(problems);
    }

    /** For a single fault. An empty field means the input as a whole. */
    public InvalidInputException(String field, String message) {
        this(List.of(new Problem(field, message)));
    }

    /** For a single fault with its code. */
    public InvalidInputException(String field, String message, ErrorCode code) {
        this(List.of(new Problem(field, message, code)));
    }

    /** The faults, in the order in which they were found. */
    public List<Problem> problems() {
        return problems;
    }
}
