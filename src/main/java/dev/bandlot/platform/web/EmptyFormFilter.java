package dev.bandlot.platform.web;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.PushbackInputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Enumeration;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Takes an empty form for no body. Many clients declare a form on every POST, also where they send nothing. */
@Component
class EmptyFormFilter extends OncePerRequestFilter {

    private static final Pattern FORM = Pattern.compile(
            "(application/x-www-form-urlencoded|multipart/form-data|text/plain)\\s*(;.*)?", Pattern.CASE_INSENSITIVE);

    private final ErrorAnswers errors;

    EmptyFormFilter(ErrorAnswers errors) {
        this.errors = errors;
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return request.getContentType() == null
                || !FORM.matcher(request.getContentType()).matches()
                || RequestCaller.of(request).isEmpty();
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain rest)
            throws ServletException, IOException {
        HttpServletRequest checked;
        try {
            checked = untypedIfEmpty(request);
        } catch (RuntimeException fault) {
            errors.answer(fault, response);
            return;
        }
        rest.doFilter(checked, response);
    }

    /** A chunked body states no length, so only reading tells. */
    private static HttpServletRequest untypedIfEmpty(HttpServletRequest request) {
        try {
            PushbackInputStream body = new PushbackInputStream(request.getInputStream());
            int first = body.read();
            if (first < 0) {
                return new Untyped(request);
            }
            body.unread(first);
            return new RequestWithBody(request, body);
        } catch (IOException cutShort) {
            throw new UncheckedIOException(cutShort);
        }
    }

    private static final class Untyped extends HttpServletRequestWrapper {
        Untyped(HttpServletRequest request) {
            super(request);
        }

        @Override
        public @Nullable String getContentType() {
            return null;
        }

        @Override
        public @Nullable String getHeader(String name) {
            return HttpHeaders.CONTENT_TYPE.equalsIgnoreCase(name) ? null : super.getHeader(name);
        }

        @Override
        public Enumeration<String> getHeaders(String name) {
            return HttpHeaders.CONTENT_TYPE.equalsIgnoreCase(name)
                    ? Collections.emptyEnumeration()
                    : super.getHeaders(name);
        }
    }
}
