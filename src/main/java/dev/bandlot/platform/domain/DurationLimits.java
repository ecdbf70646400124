package dev.bandlot.platform.domain;

import dev.bandlot.auction.Problems;
import dev.bandlot.formats.json.CalendarDuration;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/** The bounds on the lengths of time that a regulator sets. */
public final class DurationLimits {
    public static final Duration SHORTEST = Duration.ofSeconds(1);
    public static final Duration LONGEST = Duration.ofDays(36_500);

    private DurationLimits() {}

    /** Reports a length that is too short, too long or too fine. An absent one passes. */
    public static void check(@Nullable CalendarDuration given, Problems problems) {
        Duration length = given == null ? null : given.nominal();
        if (length != null
                && (length.compareTo(SHORTEST) < 0
                        || length.compareTo(LONGEST) > 0
                        || !length.equals(length.truncatedTo(ChronoUnit.MILLIS)))) {
            problems.add("must be between a second and 100 years, in whole milliseconds");
        }
    }
}
