package dev.bandlot.platform.web;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.formats.json.NameSuggestions;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.platform.domain.Warnings;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.Executable;
import java.lang.reflect.Parameter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;

/**
 * Tells of query parameters that a route does not have. Else a misspelt filter would pass everything off as the part that
 * was asked for. A header says it, since many answers have no place for a warning.
 */
final class QueryCheck implements HandlerInterceptor {

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        // A route that takes the request itself reads options of its own from it, and checks those.
        if (request.getQueryString() != null
                && handler instanceof HandlerMethod route
                && !takes(route.getMethod(), HttpServletRequest.class)) {
            WholeQuery strict = route.getMethodAnnotation(WholeQuery.class);
            if (strict != null) {
                refuseUnknown(request, route.getMethod(), List.of(strict.value()));
            }
            warningAbout(request, route.getMethod())
                    .ifPresent(text -> response.addHeader("Warning", "299 - \"" + text + '"'));
        }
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

    private static void refuseUnknown(HttpServletRequest request, Executable route, List<String> only) {
        for (String name : unknownTo(route, request)) {
            if (only.isEmpty() || only.stream().anyMatch(meant -> NameSuggestions.resembles(name, meant))) {
                throw new InvalidInputException(
                        name, "is no parameter of this route" + NameSuggestions.hint(name, knownTo(route)));
            }
        }
    }

    /** As they stand in the URL, and with nothing in them that a header's quoted text could not hold. */
    private static List<String> unknownTo(Executable route, HttpServletRequest request) {
        List<String> known = knownTo(route);
        return Stream.ofNullable(request.getQueryString())
                .flatMap(query -> Stream.of(query.split("&")))
                .map(pair -> pair.split("=", 2)[0])
                .filter(name -> !name.isEmpty() && !known.contains(name))
                .map(name -> NameSuggestions.shortened(name).replaceAll("[^ -~]|[\"\\\\]", "?"))
                .distinct()
                .toList();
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
