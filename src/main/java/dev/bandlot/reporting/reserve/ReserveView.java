package dev.bandlot.reporting.reserve;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The least that a site pays for each channel that it wins, and what that follows from.
 *
 * @param site absent, with {@code brokerId}, where the reserve is that of any site on the lot
 * @param squareKm only where area is charged for
 * @param leaseStartsAt of the round that the reserve is for; absent, with {@code leaseEndsAt}, if that has no lease period
 */
record ReserveView(
        @Nullable String site,
        @Nullable UUID brokerId,
        @Nullable String lot,
        long reservePerChannel,
        int transmitters,
        @Nullable Double squareKm,
        @Nullable Instant leaseStartsAt,
        @Nullable Instant leaseEndsAt) {}
