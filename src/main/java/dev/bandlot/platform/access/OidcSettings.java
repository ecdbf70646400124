package dev.bandlot.platform.access;

import dev.bandlot.platform.database.CannotStartException;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;

/**
 * @param issuer blank to take no tokens
 * @param clockSkew how long after its expiry, and before its start, a token is still taken
 * @param typedTokensOnly whether a token must itself say that it is an access token
 */
@ConfigurationProperties("bandlot.oidc")
record OidcSettings(
        @DefaultValue("") String issuer,
        @DefaultValue("bandlot") String audience,

        @DefaultValue("30s") @DurationUnit(ChronoUnit.SECONDS)
        Duration clockSkew,

        @DefaultValue("false") boolean typedTokensOnly) {

    OidcSettings {
        if (clockSkew.isNegative()) {
            throw new CannotStartException("bandlot.oidc.clock-skew is negative.", "Set it to 0s or more.");
        }
    }
}
