package dev.bandlot.trading.zone;

import dev.bandlot.formats.upload.Understanding;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The response to adding a file of zones.
 *
 * @param ids none after a dry run
 * @param sitesReached how many of the market's sites reach into one of these zones
 * @param leasesCovered how many running leases have a channel that one of them protects where the site reaches
 */
record AddedZones(
        int count,
        List<Long> ids,
        long sitesReached,
        int leasesCovered,
        List<String> notes,
        @Nullable List<String> warnings,
        Understanding understood) {}
