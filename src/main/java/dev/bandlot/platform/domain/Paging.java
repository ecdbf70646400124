package dev.bandlot.platform.domain;

import java.util.List;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The part of a list that a request asks for. Lists are paged by a growing key, so a page costs the same wherever it
 * lies, and items added meanwhile shift nothing. A controller method gets it by declaring a parameter of this type.
 *
 * @param linkAfter the link to the page that follows a key
 */
public record Paging(
        int limit,
        long after,
        LongFunction<String> linkAfter,
        @Nullable List<String> warnings) {

    public static final int DEFAULT_LIMIT = 100;
    public static final int LARGEST_LIMIT = 10_000;

    /** The same part, with one more warning in its answer. Null adds none. */
    public Paging withWarning(@Nullable String sentence) {
        return sentence == null
                ? this
                : new Paging(
                        limit,
                        after,
                        linkAfter,
                        Stream.concat(Stream.ofNullable(warnings).flatMap(List::stream), Stream.of(sentence))
                                .toList());
    }

    /** How many rows to fetch: one more than is shown tells whether another page follows. */
    public int rows() {
        return limit + 1;
    }

    /** Takes up to {@link #rows()} rows whose keys exceed {@link #after()}, in the order of their keys. */
    public <R, T> Page<T> page(List<R> rows, ToLongFunction<R> key, Function<R, T> view) {
        String next = rows.size() <= limit ? null : linkAfter.apply(key.applyAsLong(rows.get(limit - 1)));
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
}
