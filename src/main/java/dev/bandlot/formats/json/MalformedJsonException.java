package dev.bandlot.formats.json;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Problem;
import java.util.List;

/** Input that is not JSON at all, as opposed to JSON that says something wrong. */
public final class MalformedJsonException extends InvalidInputException {

    private static final long serialVersionUID = 1L;

    /** @param problems the faults found in the text before it broke off, and then the break itself */
    MalformedJsonException(List<Problem> problems) {
        super(problems);
    }
}
