package dev.bandlot.platform.web;

import dev.bandlot.platform.domain.Caller;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;

/** Carries the {@link Caller} from authentication to later filters and the controller. */
public final class RequestCaller {
    private static final String ATTRIBUTE = Caller.class.getName();

    private RequestCaller() {}

    /** Empty outside the API, and in filters that run before authentication. */
    public static Optional<Caller> of(HttpServletRequest request) {
        return Optional.ofNullable((Caller) request.getAttribute(ATTRIBUTE));
    }

    public static void attach(HttpServletRequest request, Caller caller) {
        request.setAttribute(ATTRIBUTE, caller);
    }
}
