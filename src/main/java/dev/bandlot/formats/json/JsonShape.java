package dev.bandlot.formats.json;

import java.lang.reflect.Type;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A description of the JSON that {@link StrictJson} reads and writes for a type, supplied by the type's codec. Schemas
 * are made from it.
 */
public sealed interface JsonShape {

    static JsonShape of(Type type) {
        return Codecs.ofGeneric(type).shape();
    }

    /** Any JSON at all. */
    record Any() implements JsonShape {}

    /** A number, a truth value or text that stands for a value of this class. */
    record Scalar(Class<?> type) implements JsonShape {}

    /** Text that is one of these names. */
    record Choice(List<String> names) implements JsonShape {}

    /** @param length null unless it is always the same */
    record Array(JsonShape element, @Nullable Integer length) implements JsonShape {}

    /** An object whose keys are data. */
    record Dictionary(JsonShape value) implements JsonShape {}

    /**
     * An object with known fields. Alternatives, such as the bid languages, are one object whose fields are optional.
     *
     * @param fields made on demand, since a type may nest itself
     */
    record Struct(Class<?> type, Supplier<List<Field>> fields) implements JsonShape {}

    /** @param required whether a reader may rely on it */
    record Field(String name, JsonShape shape, boolean required) {}
}
