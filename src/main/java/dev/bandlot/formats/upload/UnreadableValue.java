package dev.bandlot.formats.upload;

import dev.bandlot.auction.ErrorCode;
import dev.bandlot.auction.Problems;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The exception for one value that does not parse. The code that catches it adds the location. Its reason never quotes
 * the value, which may be a bid.
 */
public final class UnreadableValue extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String reason;

    private final transient ErrorCode code;

    public UnreadableValue(String reason) {
        this(reason, ErrorCode.INVALID);
    }

    public UnreadableValue(String reason, ErrorCode code) {
        super(reason, null, false, false);
        this.reason = reason;
        this.code = code;
    }

    public String reason() {
        return reason;
    }

    /** The parsed value, or null after reporting why there is none. */
    public static <T> @Nullable T reported(Problems place, Supplier<T> parser) {
        try {
            return parser.get();
        } catch (UnreadableValue e) {
            place.add(e.reason, e.code);
            return null;
        }
    }
}
