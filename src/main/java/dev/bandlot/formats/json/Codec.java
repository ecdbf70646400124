package dev.bandlot.formats.json;

import dev.bandlot.auction.Problems;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;

/** Reads and writes one Java type as JSON. */
interface Codec<T> {
    /** Consumes the whole value that starts at the current token. Returns null after reporting a fault. */
    @Nullable
    T read(JsonParser parser, Problems problems);

    void write(T value, JsonGenerator generator);

    JsonShape shape();

    /** Writes an object without its braces, for a record that takes its fields as its own. */
    default void writeFields(T value, JsonGenerator generator) {
        throw new UnsupportedOperationException("Only a record can be unwrapped");
    }

    /** A codec for another type, which is built from this one's value when read and converted to it when written. */
    default <R> Codec<R> as(BiFunction<T, Problems, @Nullable R> build, Function<R, T> takeApart) {
        return new MappedCodec<>(this, build, takeApart, shape());
    }

    /** This codec with a more precise {@link JsonShape}. */
    default Codec<T> shaped(JsonShape shape) {
        return new MappedCodec<T, T>(this, (value, problems) -> value, value -> value, shape);
    }

    /** Reports and skips a value of the wrong kind. It names the kind alone, since the value may be a bid's. */
    @SuppressWarnings("TypeParameterUnusedInFormals") // it returns only null, which suits any type
    static <T> @Nullable T mismatch(String expected, JsonParser parser, Problems problems) {
        String found = switch (parser.currentToken()) {
            case START_OBJECT -> "an object";
            case START_ARRAY -> "an array";
            case VALUE_STRING -> "text";
            case VALUE_TRUE, VALUE_FALSE -> "true or false";
            case VALUE_NULL -> "null";
            default -> "a number";
        };
        problems.add("must be " + expected + ", not " + found);
        parser.skipChildren();
        return null;
    }
}
