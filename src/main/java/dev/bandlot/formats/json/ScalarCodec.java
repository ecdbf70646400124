package dev.bandlot.formats.json;

import dev.bandlot.auction.Problems;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Numbers, text, truth values, enums and times. Nothing is coerced: {@code "12"} is not a number. */
record ScalarCodec<T>(
        Class<T> type, BiFunction<JsonParser, Problems, @Nullable T> reader, BiConsumer<T, JsonGenerator> writer)
        implements Codec<T> {

    private static final double EXACT_WHOLE_DOUBLES = 1e15;

    @Override
    public @Nullable T read(JsonParser parser, Problems problems) {
        return reader.apply(parser, problems);
    }

    @Override
    public void write(T value, JsonGenerator generator) {
        writer.accept(value, generator);
    }

    @Override
    public JsonShape shape() {
        return new JsonShape.Scalar(type);
    }

    static Codec<?> of(Class<?> type) {
        if (type == String.class) {
            return new ScalarCodec<String>(String.class, ScalarCodec::readText, (value, out) -> out.writeString(value));
        } else if (type == long.class || type == Long.class) {
            return new ScalarCodec<Long>(
                    Long.class, ScalarCodec::readLong, (value, out) -> out.writeNumber(value.longValue()));
        } else if (type == int.class || type == Integer.class) {
            return new ScalarCodec<Integer>(
                    Integer.class, ScalarCodec::readInt, (value, out) -> out.writeNumber(value.intValue()));
        } else if (type == double.class || type == Double.class) {
            return new ScalarCodec<Double>(Double.class, ScalarCodec::readDouble, ScalarCodec::writeDouble);
        } else if (type == boolean.class || type == Boolean.class) {
            return new ScalarCodec<Boolean>(
                    Boolean.class, ScalarCodec::readBoolean, (value, out) -> out.writeBoolean(value));
        } else if (type.isEnum()) {
            return ofEnum(type);
        } else if (type == Instant.class) {
            return parsed(
                    Instant.class,
                    text -> OffsetDateTime.parse(text).toInstant(),
                    "a time with its offset, such as 2027-03-28T09:30:00Z");
        } else if (type == Duration.class) {
            return parsed(
                    Duration.class,
                    ScalarCodec::parseFixedLength,
                    "an ISO 8601 duration without years or months, such as PT15M or P1D");
        } else if (type == CalendarDuration.class) {
            return parsed(
                            CalendarDuration.class,
                            CalendarDuration::parse,
                            "an ISO 8601 duration, such as PT15M, P1D or P1M")
                    .shaped(new JsonShape.Scalar(Duration.class));
        } else if (type == ZoneId.class) {
            return parsed(ZoneId.class, ZoneId::of, "a time zone, such as Europe/Zurich");
        } else if (type == UUID.class) {
            return parsed(UUID.class, UUID::fromString, "a UUID");
        }
        throw new IllegalArgumentException("No JSON form for " + type);
    }

    private static Duration parseFixedLength(String text) {
        CalendarDuration length = CalendarDuration.parse(text);
        if (length.totalMonths() > 0) {
            throw new DateTimeException("A month has no fixed length");
        }
        return length.nominal();
    }

    private static Codec<Object> ofEnum(Class<?> type) {
        Map<String, Object> constants = new LinkedHashMap<>();
        for (Object constant : type.getEnumConstants()) {
            constants.put(nameOf(constant), constant);
        }
        return Codecs.of(String.class)
                .as((name, problems) -> NameSuggestions.choose(name, constants, problems), ScalarCodec::nameOf)
                .shaped(new JsonShape.Choice(List.copyOf(constants.keySet())));
    }

    private static String nameOf(Object constant) {
        return ((Enum<?>) constant).name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static <T> Codec<T> parsed(Class<T> type, Function<String, T> parse, String expected) {
        return Codecs.of(String.class)
                .as(
                        (text, problems) -> {
                            try {
                                return parse.apply(text);
                            } catch (DateTimeException | IllegalArgumentException | ArithmeticException e) {
                                problems.add("must be " + expected);
                                return null;
                            }
                        },
                        Object::toString)
                .shaped(new JsonShape.Scalar(type));
    }

    private static @Nullable String readText(JsonParser parser, Problems problems) {
        return parser.hasToken(JsonToken.VALUE_STRING) ? parser.getString() : Codec.mismatch("text", parser, problems);
    }

    private static @Nullable Boolean readBoolean(JsonParser parser, Problems problems) {
        if (!parser.currentToken().isBoolean()) {
            return Codec.mismatch("true or false", parser, problems);
        }
        return parser.getBooleanValue();
    }

    private static @Nullable Long readLong(JsonParser parser, Problems problems) {
        if (!parser.currentToken().isNumeric()) {
            return Codec.mismatch("a whole number", parser, problems);
        }
        if (parser.hasToken(JsonToken.VALUE_NUMBER_INT)
                && parser.getNumberType() != JsonParser.NumberType.BIG_INTEGER) {
            return parser.getLongValue();
        }
        try {
            BigDecimal exact = parser.getDecimalValue().stripTrailingZeros();
            if (exact.scale() > 0) {
                problems.add("must be a whole number, not a fraction");
                return null;
            }
            return exact.longValueExact();
        } catch (ArithmeticException | NumberFormatException e) {
            problems.add("is too large");
            return null;
        }
    }

    private static @Nullable Integer readInt(JsonParser parser, Problems problems) {
        Long value = readLong(parser, problems);
        if (value == null) {
            return null;
        }
        if (value.longValue() != value.intValue()) {
            problems.add("is too large; the limit is " + Integer.MAX_VALUE);
            return null;
        }
        return value.intValue();
    }

    private static @Nullable Double readDouble(JsonParser parser, Problems problems) {
        if (!parser.currentToken().isNumeric()) {
            return Codec.mismatch("a number", parser, problems);
        }
        double value = parser.getNumberValue().doubleValue();
        if (!Double.isFinite(value)) {
            problems.add("must be a finite number");
            return null;
        }
        // Adding 0 turns -0 into 0, which records would otherwise tell apart.
        return value + 0.0;
    }

    private static void writeDouble(double value, JsonGenerator generator) {
        if (value == Math.rint(value) && Math.abs(value) < EXACT_WHOLE_DOUBLES) {
            generator.writeNumber((long) value);
        } else {
            generator.writeNumber(value);
        }
    }
}
