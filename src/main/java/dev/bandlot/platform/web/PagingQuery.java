package dev.bandlot.platform.web;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.platform.domain.Paging;
import jakarta.servlet.http.HttpServletRequest;
import java.lang.reflect.Executable;
import java.util.List;
import java.util.OptionalLong;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

/** Reads a request's {@code limit} and {@code after}. */
final class PagingQuery {
    private PagingQuery() {}

    static Paging read(HttpServletRequest request, Executable route) {
        return new Paging(
                (int) parameter(request, "limit", 1, Paging.LARGEST_LIMIT).orElse(Paging.DEFAULT_LIMIT),
                parameter(request, "after", 0, Long.MAX_VALUE).orElse(0),
                PagingQuery::linkAfter,
                UnknownInputCheck.warningAbout(request, route).map(List::of).orElse(null));
    }

    private static String linkAfter(long key) {
        return ServletUriComponentsBuilder.fromCurrentRequest()
                .replaceQueryParam("after", key)
                .build()
                .toUriString();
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
