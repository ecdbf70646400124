package dev.bandlot.trading.retention;

import dev.bandlot.platform.database.CannotStartException;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;

/**
 * The settings under {@code bandlot.retention}.
 *
 * @param keepBids for how long after a round's end; null keeps them for good
 * @param notice the least time from announcing a deletion to carrying it out
 */
@ConfigurationProperties("bandlot.retention")
record RetentionSettings(
        @DurationUnit(ChronoUnit.DAYS) @Nullable Duration keepBids,
        @DurationUnit(ChronoUnit.DAYS) @DefaultValue("7d") Duration notice) {

    private static final Duration SHORTEST = Duration.ofSeconds(1);
    private static final Duration LONGEST = Duration.ofDays(36_500);

    RetentionSettings {
        if (Stream.of(keepBids, notice)
                .filter(Objects::nonNull)
                .anyMatch(time -> time.compareTo(SHORTEST) < 0 || time.compareTo(LONGEST) > 0)) {
            throw new CannotStartException(
                    "A setting under bandlot.retention is not between a second and 100 years.",
                    "Give a time such as 365d. To keep bids for good, leave bandlot.retention.keep-bids out.");
        }
    }
}
