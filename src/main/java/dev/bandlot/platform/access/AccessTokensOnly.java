package dev.bandlot.platform.access;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.security.oauth2.core.OAuth2Error;
import org.springframework.security.oauth2.core.OAuth2ErrorCodes;
import org.springframework.security.oauth2.core.OAuth2TokenValidator;
import org.springframework.security.oauth2.core.OAuth2TokenValidatorResult;
import org.springframework.security.oauth2.jwt.Jwt;

/**
 * Refuses the other tokens that an issuer signs, such as ID and logout tokens, which reach parties that should not act
 * as the user. Many issuers type them all {@code JWT}, so they are told apart by their claims.
 *
 * @param typedOnly whether to refuse a token that does not say what it is
 */
record AccessTokensOnly(boolean typedOnly) implements OAuth2TokenValidator<Jwt> {

    /** Names in the header (RFC 9068), or in the claims of Keycloak and Cognito. */
    private static final Set<String> ACCESS_TYPES = Set.of("at+jwt", "bearer", "access");

    private static final Set<String> EMPTY_TYPES = Set.of("jwt", "jose");
    private static final List<String> ID_CLAIMS = List.of("nonce", "at_hash", "c_hash", "s_hash");
    private static final List<String> GRANT_CLAIMS = List.of("scope", "scp", "client_id", "cid");

    @Override
    public OAuth2TokenValidatorResult validate(Jwt token) {
        return isAccessToken(token)
                ? OAuth2TokenValidatorResult.success()
                : OAuth2TokenValidatorResult.failure(
                        new OAuth2Error(OAuth2ErrorCodes.INVALID_TOKEN, "Not an access token", null));
    }

    private boolean isAccessToken(Jwt token) {
        if (token.hasClaim("events")) {
            return false;
        }
        List<String> types = Stream.of(
                        token.getHeaders().get("typ"),
                        token.getClaims().get("typ"),
                        token.getClaims().get("token_use"))
                .filter(Objects::nonNull)
                .map(type -> String.valueOf(type).toLowerCase(Locale.ROOT).replaceFirst("^application/", ""))
                .filter(type -> !EMPTY_TYPES.contains(type))
                .toList();
        if (!types.isEmpty()) {
            return ACCESS_TYPES.containsAll(types);
        }
        boolean onlyTellsOfASignIn =
                token.hasClaim("auth_time") && GRANT_CLAIMS.stream().noneMatch(token::hasClaim);
        return !typedOnly && !onlyTellsOfASignIn && ID_CLAIMS.stream().noneMatch(token::hasClaim);
    }
}
