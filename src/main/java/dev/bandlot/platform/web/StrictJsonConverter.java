package dev.bandlot.platform.web;

import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.platform.domain.Page;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractSmartHttpMessageConverter;

/** Reads and writes the bodies of our own types through {@link StrictJson}. */
final class StrictJsonConverter extends AbstractSmartHttpMessageConverter<Object> {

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
        if (value instanceof Page<?> page) {
            StrictJson.writeObject(page.fields(), response.getBody());
        } else {
            StrictJson.write(value, response.getBody());
        }
    }
}
