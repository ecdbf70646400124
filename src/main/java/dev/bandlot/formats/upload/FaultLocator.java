package dev.bandlot.formats.upload;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Problem;
import dev.bandlot.auction.Problems;
import java.util.List;
import java.util.function.Consumer;

/** Lets a reader move the validator's faults from their JSON paths to their places in its own format. */
public final class FaultLocator {
    private FaultLocator() {}

    public static List<Problem> foundBy(Consumer<Problems> check) {
        Problems problems = new Problems();
        try {
            check.accept(problems);
            problems.throwIfAny();
            return List.of();
        } catch (InvalidInputException e) {
            return e.problems();
        }
    }
}
