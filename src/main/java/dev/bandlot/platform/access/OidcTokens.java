package dev.bandlot.platform.access;

import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.jwk.source.JWKSource;
import com.nimbusds.jose.proc.SecurityContext;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Names;
import dev.bandlot.platform.web.Refusal;
import io.github.bucket4j.TimeMeter;
import java.util.EnumSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.security.oauth2.core.DelegatingOAuth2TokenValidator;
import org.springframework.security.oauth2.jose.jws.SignatureAlgorithm;
import org.springframework.security.oauth2.jwt.JwtAudienceValidator;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.jwt.JwtException;
import org.springframework.security.oauth2.jwt.JwtIssuerValidator;
import org.springframework.security.oauth2.jwt.JwtTimestampValidator;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;
import org.springframework.stereotype.Component;

/** Accepts a token from the configured issuer as the account that has its subject. Roles never come from a token. */
@Component
class OidcTokens {

    private final Accounts accounts;

    /** Both are null if no issuer is configured. */
    private final @Nullable JwtDecoder fetchingKeys;

    private final @Nullable JwtDecoder withKnownKeys;

    OidcTokens(Accounts accounts, OidcSettings settings) {
        this.accounts = accounts;
        if (settings.issuer().isBlank()) {
            fetchingKeys = null;
            withKnownKeys = null;
        } else {
            OidcKeys keys = new OidcKeys(new OidcIssuer(settings)::fetchKeys, TimeMeter.SYSTEM_NANOTIME);
            fetchingKeys = decoder((selector, context) -> keys.find(selector), settings);
            withKnownKeys = decoder((selector, context) -> keys.findKnown(selector), settings);
        }
    }

    boolean couldBeOne(String credential) {
        return fetchingKeys != null
                && credential.chars().filter(each -> each == '.').count() == 2;
    }

    /** Throws a {@link Refusal} with status 503 if the token's key is unknown and the issuer cannot be asked. */
    Optional<Caller> authenticate(String token) {
        return callerOf(token, fetchingKeys);
    }

    /** Checks a token that was accepted earlier, and never waits for the issuer. */
    boolean stillWorks(String token) {
        return callerOf(token, withKnownKeys).isPresent();
    }

    private Optional<Caller> callerOf(String token, @Nullable JwtDecoder decoder) {
        if (decoder == null || !couldBeOne(token)) {
            return Optional.empty();
        }
        try {
            return Optional.ofNullable(decoder.decode(token).getSubject())
                    .filter(Names::isValid)
                    .flatMap(accounts::findByOidcSubject)
                    .map(account -> new Caller(account.id(), account.role(), account.isSuspended()));
        } catch (JwtException refused) {
            if (refused.getCause() instanceof KeySourceException) {
                throw new Refusal(
                        HttpStatus.SERVICE_UNAVAILABLE,
                        "The token's issuer is out of reach or wrongly configured. The service's log has the cause.");
            }
            return Optional.empty();
        }
    }

    private static JwtDecoder decoder(JWKSource<SecurityContext> keys, OidcSettings settings) {
        // All of these are asymmetric, and a key that names an algorithm is used with that one only.
        NimbusJwtDecoder decoder = NimbusJwtDecoder.withJwkSource(keys)
                .jwsAlgorithms(algorithms -> algorithms.addAll(EnumSet.allOf(SignatureAlgorithm.class)))
                .build();
        JwtTimestampValidator unexpired = new JwtTimestampValidator(settings.clockSkew());
        unexpired.setAllowEmptyExpiryClaim(false);
        decoder.setJwtValidator(new DelegatingOAuth2TokenValidator<>(
                unexpired,
                new JwtIssuerValidator(settings.issuer()),
                new JwtAudienceValidator(settings.audience()),
                new AccessTokensOnly(settings.typedTokensOnly())));
        return decoder;
    }
}
