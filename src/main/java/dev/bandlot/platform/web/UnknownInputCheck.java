package dev.bandlot.platform.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.formats.json.NameSuggestions;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.platform.domain.Warnings;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Parameter;
import java.net.URLDecoder;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;

/**
 * Handles the parts of a request that its route would ignore.
 *
 * <p>A read, or a change marked {@link Reversible}, is carried out, and a header names its unknown parameters, since
 * many answers have no place for a warning. Any other request is refused if it has an unknown or repeated parameter, or
 * a body that the route does not read: the sender may have meant these to narrow what the request does.
 */
final class UnknownInputCheck implements HandlerInterceptor {

    private static final Set<String> READS = Set.of("GET", "HEAD", "OPTIONS");

    /** What clients send where they have nothing to say. */
    private static final Pattern EMPTY_BODY = Pattern.compile("\\s*(\\{\\s*}|null)?\\s*");

    private static final int LONGEST_EMPTY_BODY = 64;

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        // A route that takes the request itself reads its own options from it, and refuses those that it does not know.
        if (!(handler instanceof HandlerMethod method) || takes(method.getMethod(), HttpServletRequest.class)) {
            return true;
        }
        Executable route = method.getMethod();
        Reversible reversible = route.getAnnotation(Reversible.class);
        if (reversible != null && Stream.of(reversible.unless()).noneMatch(pair -> hasPair(request, pair))) {
            refuseUnknown(
                    request,
                    route,
                    name -> Stream.of(reversible.refusesMisspelt())
                            .anyMatch(meant -> NameSuggestions.resembles(name, meant)));
        } else if (!READS.contains(request.getMethod())) {
            refuseUnknown(request, route, name -> true);
            refuseRepeated(request, route);
            refuseUnreadBody(request, route);
        }
        warningAbout(request, route).ifPresent(text -> response.addHeader("Warning", "299 - \"" + text + '"'));
        return true;
    }

    static Optional<String> warningAbout(HttpServletRequest request, Executable route) {
        List<String> unknown = unknownTo(route, request);
        if (unknown.isEmpty()) {
            return Optional.empty();
        }
        List<String> known = knownTo(route);
        return Optional.of("This route ignored " + Warnings.quoteSome(unknown) + ". It takes "
                + (known.isEmpty() ? "no query" : "only " + String.join(", ", known)) + ".");
    }

    private static void refuseUnknown(HttpServletRequest request, Executable route, Predicate<String> refused) {
        for (String name : unknownTo(route, request)) {
            if (refused.test(name)) {
                throw new InvalidInputException(
                        name, "is no parameter of this route" + NameSuggestions.hint(name, knownTo(route)));
            }
        }
    }

    private static void refuseRepeated(HttpServletRequest request, Executable route) {
        for (String name : knownTo(route)) {
            String[] values = request.getParameterValues(name);
            if (values != null && values.length > 1) {
                throw new InvalidInputException(name, "is given more than once");
            }
        }
    }

    private static void refuseUnreadBody(HttpServletRequest request, Executable route) {
        if (takes(route, InputStream.class)
                || Stream.of(route.getParameters()).anyMatch(each -> each.isAnnotationPresent(RequestBody.class))) {
            return;
        }
        byte[] start;
        try {
            start = request.getInputStream().readNBytes(LONGEST_EMPTY_BODY + 1);
        } catch (IOException cutShort) {
            throw new UncheckedIOException(cutShort);
        }
        if (start.length > LONGEST_EMPTY_BODY
                || !EMPTY_BODY.matcher(new String(start, UTF_8)).matches()) {
            throw new InvalidInputException("", "this route takes no body, and what it does cannot be undone");
        }
    }

    /** Compares the value as loosely as the conversion to an enum does: by its letters and digits, in any case. */
    private static boolean hasPair(HttpServletRequest request, String pair) {
        String[] nameAndValue = pair.split("=", 2);
        return Stream.ofNullable(request.getParameterValues(nameAndValue[0]))
                .flatMap(Stream::of)
                .anyMatch(value -> value.replaceAll("[^\\p{L}\\p{N}]", "").equalsIgnoreCase(nameAndValue[1]));
    }

    /** As they stand in the URL, and with nothing in them that a header's quoted text could not hold. */
    private static List<String> unknownTo(Executable route, HttpServletRequest request) {
        if (request.getQueryString() == null) {
            return List.of();
        }
        List<String> known = knownTo(route);
        return Stream.of(request.getQueryString().split("&"))
                .map(pair -> pair.split("=", 2)[0])
                .filter(name -> !name.isEmpty() && !known.contains(decoded(name)))
                .map(name -> NameSuggestions.shortened(name).replaceAll("[^ -~]|[\"\\\\]", "?"))
                .distinct()
                .toList();
    }

    private static String decoded(String name) {
        try {
            return URLDecoder.decode(name, UTF_8);
        } catch (IllegalArgumentException malformedEscape) {
            return name;
        }
    }

    private static List<String> knownTo(Executable route) {
        return Stream.concat(
                        Stream.of(route.getParameters())
                                .filter(parameter -> parameter.isAnnotationPresent(RequestParam.class))
                                .map(Parameter::getName),
                        takes(route, Paging.class) ? Stream.of("limit", "after") : Stream.empty())
                .toList();
    }

    private static boolean takes(Executable route, Class<?> type) {
        return List.of(route.getParameterTypes()).contains(type);
    }
}
