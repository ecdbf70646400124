package dev.bandlot.platform.access;

import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.web.Api;
import dev.bandlot.platform.web.ErrorAnswers;
import dev.bandlot.platform.web.Refusal;
import dev.bandlot.platform.web.RequestCaller;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.function.BooleanSupplier;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Finds the {@link Caller} of each request to the API, or answers 401. */
@Component
@Order(AuthenticationFilter.ORDER)
public class AuthenticationFilter extends OncePerRequestFilter {

    /** Filters that need the caller come later than this. */
    public static final int ORDER = 0;

    private static final String SCHEME = "Bearer ";
    private static final String BAD_KEY = "The key is unknown, expired or revoked.";
    private static final String BAD_TOKEN =
            "The token has expired, is not an access token of this service's issuer and audience,"
                    + " or belongs to no account. ID and logout tokens are not taken.";

    private final KeyLookup keys;
    private final OidcTokens tokens;
    private final ErrorAnswers errors;

    AuthenticationFilter(KeyLookup keys, OidcTokens tokens, ErrorAnswers errors) {
        this.keys = keys;
        this.tokens = tokens;
        this.errors = errors;
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return !request.getServletPath().startsWith(Api.V1 + "/") || Api.isPublic(request);
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain rest)
            throws ServletException, IOException {
        response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        response.setHeader("X-Content-Type-Options", "nosniff");
        try {
            RequestCaller.attach(request, identify(request, response));
        } catch (RuntimeException fault) {
            errors.answer(fault, response);
            return;
        }
        rest.doFilter(request, response);
    }

    /** Throws a {@link Refusal} with status 401 unless the request carries a valid key or token. */
    public Caller identify(HttpServletRequest request, HttpServletResponse response) {
        String header = request.getHeader(HttpHeaders.AUTHORIZATION);
        if (header == null || !header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
            throw challenge(response, "Send your key in the header 'Authorization: Bearer KEY'.");
        }
        String credential = credentialIn(header);
        return keys.authenticate(credential)
                .or(() -> tokens.authenticate(credential))
                .orElseThrow(() -> challenge(response, tokens.couldBeOne(credential) ? BAD_TOKEN : BAD_KEY));
    }

    /**
     * Returns a check of whether the request's key or token still works, for an answer that stays open. The request must
     * have passed this filter. The check asks the database, and never waits for the OIDC issuer.
     */
    public BooleanSupplier recheck(HttpServletRequest request) {
        String credential = credentialIn(request.getHeader(HttpHeaders.AUTHORIZATION));
        return () -> keys.authenticate(credential).isPresent() || tokens.stillWorks(credential);
    }

    private static String credentialIn(String header) {
        return header.substring(SCHEME.length()).strip();
    }

    private static Refusal challenge(HttpServletResponse response, String detail) {
        response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
        return new Refusal(HttpStatus.UNAUTHORIZED, detail);
    }
}
