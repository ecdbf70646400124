package dev.bandlot.verification;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bandlot.formats.json.StrictJson;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import java.util.SortedMap;
import java.util.TreeMap;
import org.erdtman.jcs.NumberToJSON;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;

/**
 * Writes the canonical JSON of RFC 8785. That form rounds every number to a double, so whole numbers from 2^53 are put in
 * quotes, as the RFC's appendix D advises. The library's own canonicaliser cannot do that, and takes every whole number
 * through a double, which was most of the time of hashing a large round. It formats the fractions here.
 */
final class CanonicalJson {

    private static final JsonFactory JSON = new JsonFactory();
    private static final int EXACT_BITS = 53;

    /** Every whole number of this many digits is below 2^53. */
    private static final int EXACT_DIGITS = 15;

    private final JsonParser tokens;
    private final boolean quotesLargeNumbers;

    private CanonicalJson(JsonParser tokens, boolean quotesLargeNumbers) {
        this.tokens = tokens;
        this.quotesLargeNumbers = quotesLargeNumbers;
    }

    /** Of anything that {@link StrictJson} writes. */
    static byte[] of(Object value) {
        return write(value, true);
    }

    /** The form that engine 1 hashed and signed, in which large whole numbers are rounded. */
    static byte[] rounded(Object value) {
        return write(value, false);
    }

    private static byte[] write(Object value, boolean quotesLargeNumbers) {
        StringBuilder text = new StringBuilder();
        try (JsonParser tokens = JSON.createParser(ObjectReadContext.empty(), StrictJson.toBytes(value))) {
            tokens.nextToken();
            new CanonicalJson(tokens, quotesLargeNumbers).appendValue(text);
        }
        return text.toString().getBytes(UTF_8);
    }

    private void appendValue(StringBuilder text) {
        switch (tokens.currentToken()) {
            case START_OBJECT -> appendObject(text);
            case START_ARRAY -> appendArray(text);
            case VALUE_STRING -> appendString(tokens.getString(), text);
            case VALUE_NUMBER_INT -> appendWholeNumber(text);
            case VALUE_NUMBER_FLOAT -> appendDouble(text);
            default -> text.append(tokens.getString());
        }
    }

    /** Members go in the order of their names' UTF-16 code units, which is Java's own. */
    private void appendObject(StringBuilder text) {
        SortedMap<String, StringBuilder> members = new TreeMap<>();
        for (String name = tokens.nextName(); name != null; name = tokens.nextName()) {
            StringBuilder member = new StringBuilder();
            tokens.nextToken();
            appendValue(member);
            members.put(name, member);
        }
        text.append('{');
        int start = text.length();
        members.forEach((name, member) -> {
            appendString(name, text.append(text.length() > start ? "," : ""));
            text.append(':').append(member);
        });
        text.append('}');
    }

    private void appendArray(StringBuilder text) {
        text.append('[');
        int start = text.length();
        while (tokens.nextToken() != JsonToken.END_ARRAY) {
            appendValue(text.append(text.length() > start ? "," : ""));
        }
        text.append(']');
    }

    private void appendWholeNumber(StringBuilder text) {
        String digits = tokens.getString();
        if (digits.length() <= EXACT_DIGITS || tokens.getBigIntegerValue().abs().bitLength() <= EXACT_BITS) {
            text.append(digits);
        } else if (quotesLargeNumbers) {
            appendString(digits, text);
        } else {
            appendDouble(text);
        }
    }

    private void appendDouble(StringBuilder text) {
        try {
            text.append(NumberToJSON.serializeNumber(tokens.getDoubleValue()));
        } catch (IOException notFinite) {
            throw new UncheckedIOException(notFinite);
        }
    }

    private static void appendString(String value, StringBuilder text) {
        text.append('"');
        for (int i = 0; i < value.length(); i++) {
            char next = value.charAt(i);
            switch (next) {
                case '"', '\\' -> text.append('\\').append(next);
                case '\b' -> text.append("\\b");
                case '\f' -> text.append("\\f");
                case '\n' -> text.append("\\n");
                case '\r' -> text.append("\\r");
                case '\t' -> text.append("\\t");
                default -> {
                    if (next < ' ') {
                        text.append("\\u").append(HexFormat.of().toHexDigits(next));
                    } else {
                        text.append(next);
                    }
                }
            }
        }
        text.append('"');
    }
}
