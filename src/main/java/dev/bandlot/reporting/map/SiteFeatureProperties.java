package dev.bandlot.reporting.map;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * @param x null, with {@code y}, unless the market lies on a plane
 * @param rangeMeters for a site with contours, the longest radius of a service contour
 * @param pointRangesMeters for a site with several transmitters, that of each
 * @param interferenceRangeMeters the longest radius of an interference contour
 * @param channels those that it won in this round
 * @param held those that it has a lease on from an earlier round
 * @param value null, with {@code payment}, unless it won and the caller is the regulator or its broker
 * @param leaseId of the lease that it won in this round
 * @param leaseIds on a market's map, of its live leases
 */
record SiteFeatureProperties(
        String site,
        UUID brokerId,
        @Nullable Double x,
        @Nullable Double y,
        @Nullable Double rangeMeters,
        @Nullable List<Double> pointRangesMeters,
        @Nullable Double interferenceRangeMeters,
        @Nullable String network,
        @Nullable String lot,
        List<Integer> channels,
        @Nullable List<Integer> held,
        @Nullable List<Integer> barred,
        @Nullable Long value,
        @Nullable Long payment,
        @Nullable UUID leaseId,
        @Nullable List<UUID> leaseIds) {}
