package dev.bandlot.trading.zone;

import dev.bandlot.formats.upload.Understanding;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The response to adding a file of zones.
 *
 * @param ids none after a dry run
 * @param sitesReached how many of the market's sites reach into one of these zones
 */
record AddedZones(
        int count,
        List<Long> ids,
        long sitesReached,
        List<String> notes,
        @Nullable List<String> warnings,
        Understanding understood) {}
