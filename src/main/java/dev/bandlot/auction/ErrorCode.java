package dev.bandlot.auction;

import java.util.Map;
import java.util.TreeMap;

/**
 * The kind of a fault and its particulars, for a client that words the fault itself. Neither changes once released. A
 * value may say only what the fault's message may say.
 *
 * @param name in lower-kebab-case, as in {@code range-too-wide}
 */
public record ErrorCode(String name, Map<String, String> values) {

    /** For a fault of which no more is known than its message. */
    public static final ErrorCode INVALID = of("invalid");

    /** Copies the values. */
    public ErrorCode {
        values = Map.copyOf(values);
    }

    /** One with no values yet. */
    public static ErrorCode of(String name) {
        return new ErrorCode(name, Map.of());
    }

    /** This code with one more value, which is kept as its text. */
    public ErrorCode with(String key, Object value) {
        Map<String, String> more = new TreeMap<>(values);
        more.put(key, value.toString());
        return new ErrorCode(name, more);
    }
}
