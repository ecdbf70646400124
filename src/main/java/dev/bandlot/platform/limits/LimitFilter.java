package dev.bandlot.platform.limits;

import dev.bandlot.platform.access.AuthenticationFilter;
import dev.bandlot.platform.web.ErrorAnswers;
import dev.bandlot.platform.web.RequestCaller;
import dev.bandlot.platform.web.RequestWithBody;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Holds each request to the API to its caller's rate, and its body to the budget. */
@Component
@Order(LimitFilter.ORDER)
public class LimitFilter extends OncePerRequestFilter {
    /** Filters that read the body come later than this. */
    public static final int ORDER = AuthenticationFilter.ORDER + 10;

    private final RequestRates rates;
    private final BodyBudget budget;
    private final ErrorAnswers errors;

    LimitFilter(LimitSettings settings, ErrorAnswers errors) {
        this.rates = new RequestRates(settings);
        this.budget = new BodyBudget(
                settings.bodySize().toBytes(), Runtime.getRuntime().maxMemory());
        this.errors = errors;
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return RequestCaller.of(request).isEmpty();
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain rest)
            throws ServletException, IOException {
        try (BodyBudget.Share share = budget.newShare()) {
            HttpServletRequest admitted;
            try {
                rates.admit(RequestCaller.of(request).orElseThrow());
                budget.requireFits(request.getContentLengthLong());
                admitted = new RequestWithBody(request, metered(request, share));
            } catch (RuntimeException fault) {
                errors.answer(fault, response);
                return;
            }
            rest.doFilter(admitted, response);
        }
    }

    private static InputStream metered(HttpServletRequest request, BodyBudget.Share share) {
        try {
            return MeteredBody.unpacked(request.getInputStream(), share::growTo);
        } catch (IOException cutShort) {
            throw new UncheckedIOException(cutShort);
        }
    }
}
