package dev.bandlot.platform.limits;

import dev.bandlot.platform.database.CannotStartException;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * How fast the routes that need no key may be used, on one replica.
 *
 * @param requestsPerSecond for all of the public together
 * @param addressRequestsPerSecond for one client address
 */
@ConfigurationProperties("bandlot.limits.public")
record PublicSettings(
        @DefaultValue("100") int requestsPerSecond,
        @DefaultValue("1000") int requestBurst,
        @DefaultValue("20") int addressRequestsPerSecond,
        @DefaultValue("200") int addressRequestBurst) {
    PublicSettings {
        if (requestsPerSecond < 1 || requestBurst < 1 || addressRequestsPerSecond < 1 || addressRequestBurst < 1) {
            throw new CannotStartException(
                    "A setting under bandlot.limits.public is below 1.",
                    "Raise it, or leave it out to get the default.");
        }
    }
}
