package dev.bandlot.formats.upload;

import dev.bandlot.auction.Problems;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One value that does not parse. Whoever catches it knows the place; the reason never quotes the value. */
public final class UnreadableValue extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String reason;

    public UnreadableValue(String reason) {
        super(reason, null, false, false);
        this.reason = reason;
    }

    public String reason() {
        return reason;
    }

    /** The parsed value, or null after reporting why there is none. */
    public static <T> @Nullable T reported(Problems place, Supplier<T> parser) {
        try {
            return parser.get();
        } catch (UnreadableValue e) {
            place.add(e.reason);
            return null;
        }
    }
}
