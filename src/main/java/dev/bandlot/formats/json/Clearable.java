package dev.bandlot.formats.json;

import org.jspecify.annotations.Nullable;

/**
 * A field of a {@code PATCH} that JSON null clears, as in RFC 7396. Declare the component {@code @Nullable}: it is null
 * if the field was left out, and holds no value if the field was null.
 */
public record Clearable<T>(@Nullable T value) {
    /** The value after the change, given the one before it. */
    public static <T> @Nullable T apply(@Nullable Clearable<T> change, @Nullable T before) {
        return change == null ? before : change.value;
    }
}
