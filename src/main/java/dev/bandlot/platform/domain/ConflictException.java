package dev.bandlot.platform.domain;

import dev.bandlot.auction.ErrorCode;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Problem;
import dev.bandlot.auction.Problems;
import java.util.List;
import java.util.function.Consumer;

/** Right in itself, but not as things stand: a late bid, or an id that is taken. */
public final class ConflictException extends DomainException {

    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    public ConflictException(String message) {
        super(message);
        this.problems = List.of();
    }

    public ConflictException(String message, ErrorCode code) {
        super(message, code);
        this.problems = List.of();
    }

    /** For faults that are named by their fields. */
    public ConflictException(InvalidInputException faults) {
        super(String.valueOf(faults.getMessage()));
        this.problems = faults.problems();
    }

    /** Runs the checks, and throws their faults as one conflict. */
    public static void throwIfAny(Consumer<Problems> checks) {
        try {
            Problems problems = new Problems();
            checks.accept(problems);
            problems.throwIfAny();
        } catch (InvalidInputException faults) {
            throw new ConflictException(faults);
        }
    }

    /** Empty if no one field is at fault. */
    public List<Problem> problems() {
        return problems;
    }
}
