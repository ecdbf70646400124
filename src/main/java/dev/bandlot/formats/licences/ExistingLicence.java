package dev.bandlot.formats.licences;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A licence that was granted outside the market. Its period includes its start and excludes its end.
 *
 * @param site the id of a registered site
 * @param powersDbm under power control, one for each channel
 */
public record ExistingLicence(
        String site,
        List<Integer> channels,
        Instant startsAt,
        Instant endsAt,
        @Nullable List<Double> powersDbm) {}
