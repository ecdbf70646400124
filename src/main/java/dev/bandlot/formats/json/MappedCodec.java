package dev.bandlot.formats.json;

import dev.bandlot.auction.Problems;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;

/** The codec of a type that is built from, and taken apart into, another. */
record MappedCodec<T, R>(
        Codec<T> parts, BiFunction<T, Problems, @Nullable R> build, Function<R, T> takeApart, JsonShape shape)
        implements Codec<R> {

    @Override
    public @Nullable R read(JsonParser parser, Problems problems) {
        T value = parts.read(parser, problems);
        return value == null ? null : build.apply(value, problems);
    }

    @Override
    public void write(R value, JsonGenerator generator) {
        parts.write(takeApart.apply(value), generator);
    }

    @Override
    public void writeFields(R value, JsonGenerator generator) {
        parts.writeFields(takeApart.apply(value), generator);
    }

    @Override
    public Codec<R> shaped(JsonShape other) {
        return new MappedCodec<>(parts, build, takeApart, other);
    }
}
