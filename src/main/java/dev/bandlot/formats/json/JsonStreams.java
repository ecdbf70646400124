package dev.bandlot.formats.json;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Problem;
import dev.bandlot.auction.Problems;
import java.io.ByteArrayInputStream;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** Opens parsers and generators, and puts the parser's complaints into words that quote nothing from the input. */
final class JsonStreams {
    static final int DEEPEST_NESTING = 32;
    private static final int LONGEST_TEXT = 1_000_000;
    private static final int LONGEST_NUMBER = 400;
    private static final long LONGEST_DOCUMENT = 2_000_000_000L;

    // No ObjectMapper: building one would add a noticeable share to the command line's start-up.
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(DEEPEST_NESTING)
                    .maxStringLength(LONGEST_TEXT)
                    .maxNumberLength(LONGEST_NUMBER)
                    .maxDocumentLength(LONGEST_DOCUMENT)
                    .build())
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            // Unlike Double.toString, this prints the same digits on every Java release.
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    private JsonStreams() {}

    /** Reads exactly one value, and leaves the stream open. */
    static <T> T read(InputStream source, BiFunction<JsonParser, Problems, @Nullable T> reader) {
        try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), Gzip.unpackIfPacked(source))) {
            Problems problems = new Problems();
            T value = null;
            try {
                if (parser.nextToken() == null) {
                    throw malformed(problems, "the input is empty; expected JSON");
                }
                value = reader.apply(parser, problems);
                if (parser.nextToken() != null) {
                    throw malformed(problems, "more follows the end of the JSON" + at(parser.currentTokenLocation()));
                }
            } catch (JacksonIOException e) {
                throw e;
            } catch (StreamConstraintsException e) {
                problems.add(describeLimit(e, parser));
            } catch (JacksonException e) {
                throw malformed(
                        problems,
                        "not valid JSON" + at(e, parser) + ": " + cause(String.valueOf(e.getOriginalMessage())));
            }
            problems.throwIfAny();
            return Objects.requireNonNull(value);
        } catch (JacksonIOException e) {
            if (e.getCause() instanceof CharConversionException) {
                throw malformed(new Problems(), "not JSON: the input is not text in UTF-8, UTF-16 or UTF-32");
            }
            throw new UncheckedIOException(e.getCause());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<String> firstNames(byte[] start) {
        List<String> names = new ArrayList<>();
        try (JsonParser parser =
                FACTORY.createParser(ObjectReadContext.empty(), Gzip.unpackIfPacked(new ByteArrayInputStream(start)))) {
            if (parser.nextToken() == JsonToken.START_OBJECT) {
                for (String name = parser.nextName(); name != null; name = parser.nextName()) {
                    names.add(name);
                    parser.nextToken();
                    parser.skipChildren();
                }
            }
            return names;
        } catch (JacksonException | IOException | InvalidInputException cutShort) {
            return names;
        }
    }

    /** A parser that stands on the tree's first token. */
    static JsonParser parserOver(JsonNode tree) {
        JsonParser parser =
                (tree.isMissingNode() ? JsonNodeFactory.instance.nullNode() : tree).traverse(ObjectReadContext.empty());
        parser.nextToken();
        return parser;
    }

    static JsonGenerator generator(OutputStream target) {
        return FACTORY.createGenerator(ObjectWriteContext.empty(), target);
    }

    private static MalformedJsonException malformed(Problems earlier, String message) {
        List<Problem> all = new ArrayList<>();
        try {
            earlier.throwIfAny();
        } catch (InvalidInputException faults) {
            all.addAll(faults.problems());
        }
        all.add(new Problem("", message));
        return new MalformedJsonException(all);
    }

    private static String describeLimit(StreamConstraintsException fault, JsonParser parser) {
        if (String.valueOf(fault.getOriginalMessage()).contains("nesting")) {
            return "nested too deeply" + at(fault, parser) + "; the limit is " + DEEPEST_NESTING + " levels";
        }
        return "too long" + at(fault, parser) + "; the limits are " + LONGEST_NUMBER + " digits a number, "
                + LONGEST_TEXT + " characters a text and " + LONGEST_DOCUMENT + " bytes in all";
    }

    private static String cause(String message) {
        if (message.startsWith("Unexpected end-of-input")) {
            return "it ends too early; is the file cut short?";
        } else if (message.contains("UTF-8")) {
            return "the text is not UTF-8; save the file as UTF-8";
        } else if (message.contains("comment")) {
            return "JSON has no comments";
        } else if (message.startsWith("Non-standard token")) {
            return "a number must be finite";
        } else if (message.contains("numeric value")) {
            return "a malformed number";
        } else if (message.startsWith("Unexpected close marker")) {
            return "a closing bracket that does not match";
        } else if (message.contains("was expecting comma")) {
            return "expected a comma or a closing bracket";
        } else if (message.contains("colon")) {
            return "expected a colon after the field's name";
        } else if (message.contains("double-quote")) {
            return "expected a field's name in double quotes";
        } else if (message.contains("escape")) {
            return "text holds a line break, a control character or a backslash that is not escaped";
        }
        return "expected a value: a number, text in double quotes, an array or an object";
    }

    private static String at(JacksonException fault, JsonParser parser) {
        return at(fault.getLocation() == null ? parser.currentLocation() : fault.getLocation());
    }

    private static String at(TokenStreamLocation location) {
        return " at line " + location.getLineNr() + ", column " + location.getColumnNr();
    }
}
