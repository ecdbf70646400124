package dev.bandlot.auction;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One fault in a user's input: where it is, as in {@code sites[3].position.lat}, and what is wrong.
 *
 * @param code the name of its {@link ErrorCode}
 * @param values those of that code; null if it has none
 */
public record Problem(
        String field, String message, String code, @Nullable Map<String, String> values) {

    /** With the general code. */
    public Problem(String field, String message) {
        this(field, message, ErrorCode.INVALID);
    }

    /** With the name and the values of this code. */
    public Problem(String field, String message, ErrorCode code) {
        this(field, message, code.name(), code.values().isEmpty() ? null : code.values());
    }

    /** The same fault, in another place. */
    public Problem at(String place) {
        return new Problem(place, message, code, values);
    }

    /** The code only restates the message, so a fault equals one that is made from its field and its message. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Problem problem && field.equals(problem.field) && message.equals(problem.message);
    }

    @Override
    public int hashCode() {
        return Objects.hash(field, message);
    }

    @Override
    public String toString() {
        return field.isEmpty() ? message : field + ": " + message;
    }
}
