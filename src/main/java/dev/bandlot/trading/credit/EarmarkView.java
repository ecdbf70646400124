package dev.bandlot.trading.credit;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Credit that a broker has set aside.
 *
 * @param roundId null for a standing earmark, which is made for each round of the market as it opens
 * @param exposure the most that its bids in the open round could cost; only for the broker, if its key may read them
 */
record EarmarkView(
        UUID brokerId,
        UUID marketId,
        @Nullable UUID roundId,
        String currency,
        long amount,
        @Nullable Long exposure,
        @Nullable List<String> warnings) {}
