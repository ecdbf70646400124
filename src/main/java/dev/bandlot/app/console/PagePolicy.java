package dev.bandlot.app.console;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.stream.Collectors;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Has the browser refuse any script, style or request that is not the service's own, and any markup made from text. */
@Component
class PagePolicy extends OncePerRequestFilter {
    private final String policy;

    PagePolicy(ConsoleSettings settings) {
        String tiles =
                settings.tileOrigins().stream().map(origin -> " " + origin).collect(Collectors.joining());
        policy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'" + tiles
                + "; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none';"
                + " require-trusted-types-for 'script'; trusted-types default";
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        String path = request.getServletPath();
        return !path.equals("/") && !path.equals("/index.html") && !path.startsWith("/console/");
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain rest)
            throws ServletException, IOException {
        response.setHeader("Content-Security-Policy", policy);
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.setHeader("Referrer-Policy", "no-referrer");
        // Else a browser could mix the scripts of two releases.
        response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        rest.doFilter(request, response);
    }
}
