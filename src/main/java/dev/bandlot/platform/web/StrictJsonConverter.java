package dev.bandlot.platform.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.bandlot.formats.json.StrictJson;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractSmartHttpMessageConverter;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * Reads and writes the bodies of our own types through {@link StrictJson}. In an answer, or an item of a page, a
 * component marked {@link JsonUnwrapped} gives its fields to the record that holds it.
 */
final class StrictJsonConverter extends AbstractSmartHttpMessageConverter<Object> {

    private static final ClassValue<List<String>> UNWRAPPED = new ClassValue<>() {
        @Override
        protected List<String> computeValue(Class<?> type) {
            return !type.isRecord()
                    ? List.of()
                    : Arrays.stream(type.getRecordComponents())
                            .filter(component -> component.getAccessor().isAnnotationPresent(JsonUnwrapped.class))
                            .map(RecordComponent::getName)
                            .toList();
        }
    };

    StrictJsonConverter() {
        super(MediaType.APPLICATION_JSON);
    }

    @Override
    protected boolean supports(Class<?> type) {
        return type.getName().startsWith("dev.bandlot.");
    }

    @Override
    public boolean canRead(ResolvableType type, @Nullable MediaType mediaType) {
        return supports((type.toClass() == List.class ? type.getGeneric(0) : type).toClass()) && canRead(mediaType);
    }

    @Override
    public boolean canWrite(ResolvableType declared, Class<?> actual, @Nullable MediaType mediaType) {
        return supports(actual) && canWrite(mediaType);
    }

    @Override
    public Object read(ResolvableType type, HttpInputMessage request, @Nullable Map<String, Object> hints)
            throws IOException {
        return type.toClass() == List.class
                ? StrictJson.readList(request.getBody(), type.getGeneric(0).toClass())
                : StrictJson.read(request.getBody(), type.toClass());
    }

    @Override
    protected void writeInternal(
            Object value, ResolvableType type, HttpOutputMessage response, @Nullable Map<String, Object> hints)
            throws IOException {
        OutputStream body = response.getBody();
        if (value instanceof Page<?> page) {
            body.write("{\"items\":".getBytes(UTF_8));
            StrictJson.write(
                    page.items().stream().map(StrictJsonConverter::flattened).toList(), body);
            String next = page.next() == null ? "null" : StrictJson.toText(page.next());
            body.write((",\"next\":" + next + "}").getBytes(UTF_8));
        } else {
            StrictJson.write(flattened(value), body);
        }
    }

    private static Object flattened(Object value) {
        List<String> unwrapped = UNWRAPPED.get(value.getClass());
        if (unwrapped.isEmpty()) {
            return value;
        }
        ObjectNode flat = JsonNodeFactory.instance.objectNode();
        StrictJson.toTree(value).forEachEntry((name, field) -> {
            if (unwrapped.contains(name)) {
                flat.setAll((ObjectNode) field);
            } else {
                flat.set(name, field);
            }
        });
        return flat;
    }
}
