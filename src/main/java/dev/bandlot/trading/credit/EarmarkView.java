package dev.bandlot.trading.credit;

import dev.bandlot.auction.Problem;
import dev.bandlot.platform.domain.Versioned;
import dev.bandlot.platform.domain.Warnings;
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
        @Nullable List<String> warnings,
        @Nullable List<Problem> warningDetails)
        implements Versioned {

    @Override
    public List<String> unversionedFields() {
        return List.of("exposure", "warnings", "warningDetails");
    }

    static EarmarkView ofRound(
            UUID broker, UUID market, UUID round, String currency, long amount, @Nullable Long exposure) {
        return new EarmarkView(broker, market, round, currency, amount, exposure, null, null);
    }

    static EarmarkView standing(UUID broker, UUID market, String currency, long amount) {
        return new EarmarkView(broker, market, null, currency, amount, null, null, null);
    }

    EarmarkView with(Warnings found) {
        return new EarmarkView(
                brokerId, marketId, roundId, currency, amount, exposure, found.forAnswer(), found.detailsForAnswer());
    }
}
