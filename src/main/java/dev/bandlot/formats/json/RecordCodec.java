package dev.bandlot.formats.json;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Problems;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** An object with one field for each of a record's components. Only a {@code @Nullable} one may be absent or null. */
final class RecordCodec<T> implements Codec<T> {
    static final String DUPLICATE = "is given twice";

    private final Constructor<T> constructor;
    private final Map<String, Field> fields = new LinkedHashMap<>();

    private record Field(int index, String name, boolean optional, Codec<Object> codec, Method accessor) {}

    RecordCodec(Class<T> type) {
        RecordComponent[] components = type.getRecordComponents();
        Class<?>[] types = new Class<?>[components.length];
        for (int i = 0; i < components.length; i++) {
            RecordComponent component = components[i];
            types[i] = component.getType();
            Method accessor = component.getAccessor();
            accessor.setAccessible(true);
            boolean optional = component.getAnnotatedType().isAnnotationPresent(Nullable.class);
            Codec<Object> codec = Codecs.ofGeneric(component.getGenericType());
            fields.put(component.getName(), new Field(i, component.getName(), optional, codec, accessor));
        }
        try {
            constructor = type.getDeclaredConstructor(types);
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
        constructor.setAccessible(true);
    }

    @Override
    public @Nullable T read(JsonParser parser, Problems problems) {
        if (!parser.hasToken(JsonToken.START_OBJECT)) {
            return Codec.mismatch("an object", parser, problems);
        }
        return readFields(parser, problems);
    }

    /** Reads the fields that follow the current token, up to the object's end. */
    @Nullable
    T readFields(JsonParser parser, Problems problems) {
        int before = problems.count();
        @Nullable Object[] values = new Object[fields.size()];
        boolean[] given = new boolean[fields.size()];
        for (String name = parser.nextName(); name != null; name = parser.nextName()) {
            JsonToken token = parser.nextToken();
            Field field = fields.get(name);
            if (field == null) {
                problems.add(Spelling.shortened(name), "unknown field" + Spelling.hint(name, fields.keySet()));
                parser.skipChildren();
            } else if (given[field.index()]) {
                problems.add(name, DUPLICATE);
                parser.skipChildren();
            } else {
                given[field.index()] = true;
                if (token != JsonToken.VALUE_NULL || !field.optional()) {
                    values[field.index()] = field.codec().read(parser, problems.at(name));
                }
            }
        }
        for (Field field : fields.values()) {
            if (!given[field.index()] && !field.optional()) {
                problems.add(field.name(), "is required");
            }
        }
        return problems.count() == before ? construct(values, problems) : null;
    }

    private @Nullable T construct(@Nullable Object[] values, Problems problems) {
        try {
            return constructor.newInstance(values);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof InvalidInputException refusal) {
                refusal.problems().forEach(problem -> problems.add(problem.field(), problem.message()));
                return null;
            }
            throw new IllegalStateException(e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void write(T value, JsonGenerator generator) {
        generator.writeStartObject();
        writeFields(value, generator);
        generator.writeEndObject();
    }

    void writeFields(Object value, JsonGenerator generator) {
        for (Field field : fields.values()) {
            Object component;
            try {
                component = field.accessor().invoke(value);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
            if (component != null) {
                field.codec().write(component, generator.writeName(field.name()));
            }
        }
    }
}
