package dev.bandlot.platform.access;

import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Names;
import dev.bandlot.platform.web.Refusal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;
import org.springframework.security.oauth2.core.DelegatingOAuth2TokenValidator;
import org.springframework.security.oauth2.jwt.BadJwtException;
import org.springframework.security.oauth2.jwt.JwtAudienceValidator;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.jwt.JwtDecoderInitializationException;
import org.springframework.security.oauth2.jwt.JwtException;
import org.springframework.security.oauth2.jwt.JwtIssuerValidator;
import org.springframework.security.oauth2.jwt.JwtTimestampValidator;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;
import org.springframework.security.oauth2.jwt.SupplierJwtDecoder;
import org.springframework.stereotype.Component;

/** Accepts a token from the configured issuer as the account that has its subject. Roles never come from a token. */
@Component
class OidcTokens {

    private static final Logger LOG = LoggerFactory.getLogger(OidcTokens.class);

    private final Accounts accounts;
    private final @Nullable JwtDecoder decoder;

    OidcTokens(Accounts accounts, OidcSettings settings) {
        this.accounts = accounts;
        // Found at the first token, so that API keys work while the issuer is down.
        this.decoder = settings.issuer().isBlank() ? null : new SupplierJwtDecoder(() -> decoderFor(settings));
    }

    boolean couldBeOne(String credential) {
        return decoder != null && credential.chars().filter(each -> each == '.').count() == 2;
    }

    Optional<Caller> authenticate(String token) {
        if (decoder == null || !couldBeOne(token)) {
            return Optional.empty();
        }
        try {
            return Optional.ofNullable(decoder.decode(token).getSubject())
                    .filter(Names::isValid)
                    .flatMap(accounts::findByOidcSubject)
                    .map(account -> new Caller(account.id(), account.role(), account.isSuspended()));
        } catch (BadJwtException invalid) {
            return Optional.empty();
        } catch (JwtException | JwtDecoderInitializationException e) {
            LOG.warn("The OIDC issuer is out of reach: {}", e.toString());
            throw new Refusal(HttpStatus.SERVICE_UNAVAILABLE, "The token's issuer is out of reach.");
        }
    }

    private static JwtDecoder decoderFor(OidcSettings settings) {
        NimbusJwtDecoder decoder = NimbusJwtDecoder.withIssuerLocation(settings.issuer())
                .validateType(false)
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
