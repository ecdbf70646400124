package dev.bandlot.trading.round;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A round as the regulator asks for it. */
record NewRound(
        @Nullable Instant opensAt,
        Instant closesAt,
        @Nullable Instant leaseStartsAt,
        @Nullable Instant leaseEndsAt,
        @Nullable Long workBudget) {}
