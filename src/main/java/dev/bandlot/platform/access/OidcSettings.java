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
 * @param timeout for one fetch of the issuer's metadata and keys
 * @param caFile certificates in PEM form that alone are trusted for the issuer; blank to trust the JVM's
 */
@ConfigurationProperties("bandlot.oidc")
record OidcSettings(
        @DefaultValue("") String issuer,
        @DefaultValue("bandlot") String audience,

        @DefaultValue("30s") @DurationUnit(ChronoUnit.SECONDS)
        Duration clockSkew,

        @DefaultValue("false") boolean typedTokensOnly,

        @DefaultValue("5s") @DurationUnit(ChronoUnit.SECONDS)
        Duration timeout,

        @DefaultValue("") String caFile) {

    OidcSettings {
        if (clockSkew.isNegative()) {
            throw new CannotStartException("bandlot.oidc.clock-skew is negative.", "Set it to 0s or more.");
        }
        if (timeout.toMillis() < 1) {
            throw new CannotStartException(
                    "bandlot.oidc.timeout is not above 0.", "Raise it, or leave it out to get 5s.");
        }
    }
}
