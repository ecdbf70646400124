package dev.bandlot.platform.limits;

import dev.bandlot.platform.database.CannotStartException;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.util.unit.DataSize;

/**
 * @param requestsPerSecond for one account on one replica, kept up for any length of time
 * @param requestBurst how many an account that has been quiet may send at any speed
 * @param longestWait how long a request waits for its turn before it is refused
 * @param storedPerDay how much one account's requests may add to the database
 */
@ConfigurationProperties("bandlot.limits")
record LimitSettings(
        @DefaultValue("64MB") DataSize bodySize,
        @DefaultValue("5000") int requestsPerSecond,
        @DefaultValue("20000") int requestBurst,

        @DefaultValue("30s") @DurationUnit(ChronoUnit.SECONDS)
        Duration longestWait,

        @DefaultValue("4GB") DataSize storedPerDay,
        @DefaultValue("2000") int keysPerDay) {
    LimitSettings {
        if (bodySize.toBytes() < 1
                || requestsPerSecond < 1
                || requestBurst < 1
                || longestWait.toSeconds() < 1
                || storedPerDay.toBytes() < 1
                || keysPerDay < 1) {
            throw new CannotStartException(
                    "A setting under bandlot.limits is below 1.", "Raise it, or leave it out to get the default.");
        }
    }
}
