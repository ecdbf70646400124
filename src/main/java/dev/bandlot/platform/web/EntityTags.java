package dev.bandlot.platform.web;

import dev.bandlot.platform.domain.Precondition;
import dev.bandlot.platform.domain.Versioned;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/** Writes the ETag of each {@link Versioned} answer, and reads the headers that name one. */
@RestControllerAdvice
class EntityTags implements ResponseBodyAdvice<Object> {

    static Precondition preconditionOf(HttpServletRequest request) {
        return new Precondition(
                versionsIn(request, HttpHeaders.IF_MATCH), versionsIn(request, HttpHeaders.IF_NONE_MATCH));
    }

    @Override
    public boolean supports(MethodParameter answer, Class<? extends HttpMessageConverter<?>> converter) {
        return converter == StrictJsonConverter.class;
    }

    @Override
    public @Nullable Object beforeBodyWrite(
            @Nullable Object body,
            MethodParameter answer,
            MediaType type,
            Class<? extends HttpMessageConverter<?>> converter,
            ServerHttpRequest request,
            ServerHttpResponse response) {
        if (body instanceof Versioned resource) {
            response.getHeaders().setETag('"' + resource.version() + '"');
        }
        return body;
    }

    /** A proxy that compresses an answer marks its tag as weak, so that mark is ignored. A malformed tag matches nothing. */
    private static Set<String> versionsIn(HttpServletRequest request, String header) {
        return Collections.list(request.getHeaders(header)).stream()
                .flatMap(line -> Stream.of(line.split(",", -1)))
                .map(tag -> tag.strip().replaceFirst("^(?:W/)?\"(.+)\"$", "$1"))
                .collect(Collectors.toSet());
    }
}
