package dev.bandlot.platform.limits;

import dev.bandlot.platform.web.Api;
import dev.bandlot.platform.web.ErrorAnswers;
import dev.bandlot.platform.web.Refusal;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Holds the routes that need no key to their rates and to a few threads, which come out of those for requests without a key. */
@Component
@Order(LimitFilter.ORDER + 1)
class PublicFilter extends OncePerRequestFilter {

    /** A cache may keep an answer, and must ask before each use. A register that is switched off then ends at once. */
    private static final String CACHE_CONTROL = "public, max-age=0, must-revalidate";

    private final SharedCapacity threads;
    private final PublicAllowance allowance;
    private final ErrorAnswers errors;

    PublicFilter(RequestThreads all, PublicAllowance allowance, ErrorAnswers errors) {
        this.threads = SharedCapacity.byHalves(Math.max(1, all.total() / 20));
        this.allowance = allowance;
        this.errors = errors;
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return !Api.isPublic(request);
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain rest)
            throws ServletException, IOException {
        response.setHeader(HttpHeaders.CACHE_CONTROL, CACHE_CONTROL);
        response.setHeader("X-Content-Type-Options", "nosniff");
        String client = PublicAllowance.clientOf(request);
        if (!threads.tryTake(client, 1)) {
            errors.answer(
                    new Refusal(
                            HttpStatus.TOO_MANY_REQUESTS,
                            "Too many requests for the public register are open; your address's limit is "
                                    + threads.shareOf(client) + " just now. Let some of them finish."),
                    response);
            return;
        }
        try {
            allowance.admit(request);
            rest.doFilter(request, response);
        } catch (Refusal tooFast) {
            errors.answer(tooFast, response);
        } finally {
            threads.giveBack(client, 1);
        }
    }
}
