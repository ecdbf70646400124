package dev.bandlot.platform.web;

import dev.bandlot.auction.InvalidInputException;
import jakarta.servlet.http.HttpServletRequest;
import java.lang.reflect.Executable;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

/**
 * The part of a list that a request asks for. Lists are paged by a growing key, so a page costs the same wherever it
 * lies, and items added meanwhile shift nothing. A controller method gets it by declaring a parameter of this type.
 */
public record Paging(int limit, long after, @Nullable List<String> warnings) {

    public static final int DEFAULT_LIMIT = 100;
    public static final int LARGEST_LIMIT = 10_000;

    static Paging of(HttpServletRequest request, Executable route) {
        return new Paging(
                (int) parameter(request, "limit", 1, LARGEST_LIMIT).orElse(DEFAULT_LIMIT),
                parameter(request, "after", 0, Long.MAX_VALUE).orElse(0),
                QueryCheck.warningAbout(request, route).map(List::of).orElse(null));
    }

    /** How many rows to fetch: one more than is shown tells whether another page follows. */
    public int rows() {
        return limit + 1;
    }

    /** Takes up to {@link #rows()} rows whose keys exceed {@link #after()}, in the order of their keys. */
    public <R, T> Page<T> page(List<R> rows, ToLongFunction<R> key, Function<R, T> view) {
        String next = rows.size() <= limit
                ? null
                : ServletUriComponentsBuilder.fromCurrentRequest()
                        .replaceQueryParam("after", key.applyAsLong(rows.get(limit - 1)))
                        .build()
                        .toUriString();
        return new Page<>(rows.stream().limit(limit).map(view).toList(), next, warnings);
    }

    /** Pages a list that is at hand whole, with each item's place in it as the key. */
    public <R, T> Page<T> slice(List<R> all, Function<R, T> view) {
        List<Integer> places = IntStream.rangeClosed(1, all.size())
                .skip(after)
                .limit(rows())
                .boxed()
                .toList();
        return page(places, place -> place, place -> view.apply(all.get(place - 1)));
    }

    private static OptionalLong parameter(HttpServletRequest request, String name, long least, long most) {
        String text = request.getParameter(name);
        if (text == null) {
            return OptionalLong.empty();
        }
        long value = text.matches("\\d{1,18}") ? Long.parseLong(text) : -1;
        if (value < least || value > most) {
            throw new InvalidInputException(name, "must be a whole number between " + least + " and " + most);
        }
        return OptionalLong.of(value);
    }
}
