package dev.bandlot.platform.limits;

import dev.bandlot.platform.database.CannotStartException;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * @param requestsPerSecond for one account on one replica, kept up for any length of time
 * @param requestBurst how many an account that has been quiet may send at any speed
 */
@ConfigurationProperties("bandlot.limits")
record LimitSettings(
        @DefaultValue("64MB") DataSize bodySize,
        @DefaultValue("5000") int requestsPerSecond,
        @DefaultValue("20000") int requestBurst) {
    LimitSettings {
        if (bodySize.toBytes() < 1 || requestsPerSecond < 1 || requestBurst < 1) {
            throw new CannotStartException(
                    "A setting under bandlot.limits is below 1.", "Raise it, or leave it out to get the default.");
        }
    }
}
