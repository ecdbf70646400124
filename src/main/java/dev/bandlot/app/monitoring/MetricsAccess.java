package dev.bandlot.app.monitoring;

import dev.bandlot.platform.access.AuthenticationFilter;
import dev.bandlot.platform.domain.Role;
import dev.bandlot.platform.web.ErrorAnswers;
import dev.bandlot.platform.web.Refusal;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Set;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Metrics hold no bid, but they count bids as they arrive, which a rival should not watch. So on the API's port they
 * need a key, except from the machine itself. A separate management port does not pass through this filter.
 */
@Component
class MetricsAccess extends OncePerRequestFilter {
    private static final Set<String> LOOPBACK = Set.of("127.0.0.1", "0:0:0:0:0:0:0:1");

    private final AuthenticationFilter authentication;
    private final ErrorAnswers errors;

    MetricsAccess(AuthenticationFilter authentication, ErrorAnswers errors) {
        this.authentication = authentication;
        this.errors = errors;
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        String path = request.getServletPath();
        // A header can change the remote address, but not the local one.
        return !path.startsWith("/actuator/")
                || path.startsWith("/actuator/health")
                || (LOOPBACK.contains(request.getLocalAddr()) && LOOPBACK.contains(request.getRemoteAddr()));
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain rest)
            throws ServletException, IOException {
        try {
            if (authentication.identify(request, response).role() == Role.BROKER) {
                throw Refusal.forbidden(
                        "Metrics are for " + Role.describe(Role.REGULATOR, Role.OBSERVER, Role.AUDITOR) + ".");
            }
        } catch (RuntimeException fault) {
            errors.answer(fault, response);
            return;
        }
        rest.doFilter(request, response);
    }
}
