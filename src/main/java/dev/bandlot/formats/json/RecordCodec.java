package dev.bandlot.formats.json;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Problems;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/**
 * An object with one field for each of a record's components. Only a {@code @Nullable} one may be absent or null, and
 * only a {@link Clearable} tells the two apart. One marked {@link JsonUnwrapped} gives its own fields instead, and a record that has such a component is only written.
 */
final class RecordCodec<T> implements Codec<T> {
    static final String DUPLICATE = "is given twice";

    private final Constructor<T> constructor;
    private final Map<String, Field> fields = new LinkedHashMap<>();
    private final boolean unwraps;

    private record Field(
            int index,
            String name,
            boolean optional,
            boolean defaulted,
            boolean unwrapped,
            boolean clearable,
            Codec<Object> codec,
            Method accessor) {}

    RecordCodec(Class<T> type) {
        RecordComponent[] components = type.getRecordComponents();
        Class<?>[] types = new Class<?>[components.length];
        for (int i = 0; i < components.length; i++) {
            RecordComponent component = components[i];
            types[i] = component.getType();
            Method accessor = component.getAccessor();
            accessor.setAccessible(true);
            boolean optional = component.getAnnotatedType().isAnnotationPresent(Nullable.class);
            boolean clearable = component.getType() == Clearable.class;
            Codec<Object> codec = Codecs.ofGeneric(
                    clearable
                            ? ((ParameterizedType) component.getGenericType()).getActualTypeArguments()[0]
                            : component.getGenericType());
            boolean defaulted = component.isAnnotationPresent(Defaulted.class);
            boolean unwrapped = accessor.isAnnotationPresent(JsonUnwrapped.class);
            String name = component.getName();
            fields.put(name, new Field(i, name, optional, defaulted, unwrapped, clearable, codec, accessor));
        }
        unwraps = fields.values().stream().anyMatch(Field::unwrapped);
        try {
            constructor = type.getDeclaredConstructor(types);
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
        constructor.setAccessible(true);
        if (unwraps) {
            requireDistinctNames(type);
        }
    }

    private void requireDistinctNames(Class<T> type) {
        Set<String> names = new HashSet<>();
        for (JsonShape.Field field : describeFields()) {
            if (!names.add(field.name())) {
                throw new IllegalArgumentException(type + " would write '" + field.name() + "' twice");
            }
        }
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
        if (unwraps) {
            throw new UnsupportedOperationException(
                    constructor.getName() + " unwraps a component, so it is only written");
        }
        int before = problems.count();
        @Nullable Object[] values = new Object[fields.size()];
        boolean[] given = new boolean[fields.size()];
        for (String name = parser.nextName(); name != null; name = parser.nextName()) {
            JsonToken token = parser.nextToken();
            Field field = fields.get(name);
            if (field == null) {
                problems.add(
                        NameSuggestions.shortened(name), "unknown field" + NameSuggestions.hint(name, fields.keySet()));
                parser.skipChildren();
            } else if (given[field.index()]) {
                problems.add(name, DUPLICATE);
                parser.skipChildren();
            } else {
                given[field.index()] = true;
                Object value = token == JsonToken.VALUE_NULL && field.optional()
                        ? null
                        : field.codec().read(parser, problems.at(name));
                values[field.index()] = field.clearable() ? new Clearable<>(value) : value;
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
                refusal.problems().forEach(problems::add);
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

    @Override
    public void writeFields(T value, JsonGenerator generator) {
        writeComponents(value, generator);
    }

    void writeComponents(Object value, JsonGenerator generator) {
        for (Field field : fields.values()) {
            Object component;
            try {
                component = field.accessor().invoke(value);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
            if (component instanceof Clearable<?> change) {
                component = change.value();
                if (component == null) {
                    generator.writeNullProperty(field.name());
                }
            }
            if (component != null && field.unwrapped()) {
                field.codec().writeFields(component, generator);
            } else if (component != null) {
                field.codec().write(component, generator.writeName(field.name()));
            }
        }
    }

    @Override
    public JsonShape shape() {
        return new JsonShape.Struct(constructor.getDeclaringClass(), this::describeFields);
    }

    List<JsonShape.Field> describeFields() {
        List<JsonShape.Field> described = new ArrayList<>();
        for (Field field : fields.values()) {
            boolean required = !field.optional() || field.defaulted();
            JsonShape shape = field.codec().shape();
            if (field.unwrapped() && shape instanceof JsonShape.Struct inner) {
                for (JsonShape.Field part : inner.fields().get()) {
                    described.add(new JsonShape.Field(part.name(), part.shape(), required && part.required()));
                }
            } else {
                described.add(new JsonShape.Field(field.name(), shape, required));
            }
        }
        return described;
    }
}
