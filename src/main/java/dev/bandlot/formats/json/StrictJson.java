package dev.bandlot.formats.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bandlot.auction.Problems;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.databind.JsonNode;

/**
 * Binds JSON to any record, and names every fault by its field.
 *
 * <p>A component is optional when it is {@code @Nullable}, and is left out when null. Components may be numbers, text,
 * booleans, enums (in lower-kebab-case), {@code Instant}, {@code Duration}, {@code ZoneId}, {@code UUID}, {@code
 * JsonNode}, lists, maps keyed by text or channel, other records, and every type of the auction package.
 *
 * <p>Input may be gzip, and UTF-8, UTF-16 or UTF-32 with or without a byte-order mark. The {@code read} methods throw
 * {@link InvalidInputException}; {@link #bind} reports to its {@link Problems} and then returns null. No
 * method closes a stream.
 */
public final class StrictJson {
    private StrictJson() {}

    public static <T> T read(InputStream source, Class<T> type) {
        return JsonStreams.read(source, Codecs.of(type)::read);
    }

    public static <T> T read(byte[] source, Class<T> type) {
        return read(new ByteArrayInputStream(source), type);
    }

    public static <T> T read(String source, Class<T> type) {
        return read(source.getBytes(UTF_8), type);
    }

    public static <T> List<T> readList(InputStream source, Class<T> element) {
        return JsonStreams.read(source, Codecs.listOf(element)::read);
    }

    public static JsonNode readTree(InputStream source) {
        return read(source, JsonNode.class);
    }

    /** The names in a document's top-level object, as far as these first bytes of it can be read. */
    public static List<String> firstNames(byte[] start) {
        return JsonStreams.firstNames(start);
    }

    /**
     * Hands over the elements of large arrays one at a time, as trees.
     *
     * @param arrays what to do with the elements of each top-level field; the empty name is a document that is an array
     * @param rest is given the top-level object, if the document is one, with those arrays emptied
     */
    public static void readEach(
            InputStream source, Map<String, Consumer<JsonPart>> arrays, int longest, Consumer<JsonPart> rest) {
        JsonStreams.read(source, new ArraySplitter(arrays, longest, rest)::read);
    }

    public static <T> @Nullable T bind(JsonNode tree, Class<T> type, Problems problems) {
        try (JsonParser parser = JsonStreams.parserOver(tree)) {
            return Codecs.of(type).read(parser, problems);
        }
    }

    /** Writes a bindable value, or a list of them, as one line of UTF-8. Equal values give equal bytes. */
    public static void write(Object value, OutputStream target) {
        generate(target, generator -> write(value, generator));
    }

    /** Writes an object of these fields in the map's order. Unlike a record's, a field that is null is written. */
    public static void writeObject(Map<String, @Nullable Object> fields, OutputStream target) {
        generate(target, generator -> {
            generator.writeStartObject();
            fields.forEach((name, value) -> write(value, generator.writeName(name)));
            generator.writeEndObject();
        });
    }

    public static byte[] toBytes(Object value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        write(value, bytes);
        return bytes.toByteArray();
    }

    public static String toText(Object value) {
        return new String(toBytes(value), UTF_8);
    }

    public static JsonNode toTree(Object value) {
        return read(toBytes(value), JsonNode.class);
    }

    private static void generate(OutputStream target, Consumer<JsonGenerator> writer) {
        try (JsonGenerator generator = JsonStreams.generator(target)) {
            writer.accept(generator);
        } catch (JacksonIOException e) {
            throw new UncheckedIOException(e.getCause());
        }
    }

    private static void write(@Nullable Object value, JsonGenerator generator) {
        if (value == null) {
            generator.writeNull();
        } else if (value instanceof List<?> list) {
            generator.writeStartArray();
            list.forEach(element -> write(element, generator));
            generator.writeEndArray();
        } else {
            Codecs.ofGeneric(value instanceof JsonNode ? JsonNode.class : value.getClass())
                    .write(value, generator);
        }
    }
}
