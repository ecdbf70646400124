package dev.bandlot.reporting.register;

import dev.bandlot.reporting.report.Report;
import dev.bandlot.trading.award.AwardView;
import dev.bandlot.trading.round.Round;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What a published round's winners paid. An award's price is its payment over its number of channels.
 *
 * @param number its place among all of the market's rounds, from 1
 * @param channels how many were won, each counting once for each winner
 * @param median null, with the other prices, if no one won
 * @param ledgerCurrency that of the prices, or XXX for none; without it they are in the market's currency
 */
record RoundPrices(
        UUID roundId,
        int number,
        Instant closedAt,
        @Nullable Instant leaseStartsAt,
        @Nullable Instant leaseEndsAt,
        int awards,
        int channels,
        @Nullable Double least,
        @Nullable Double median,
        @Nullable Double mean,
        @Nullable Double most,
        @Nullable String ledgerCurrency) {

    static RoundPrices of(Round round, int number, List<AwardView> awards) {
        Report.Prices prices = Report.Prices.of(awards);
        return new RoundPrices(
                round.id(),
                number,
                round.closing().orElseThrow().closedAt(),
                round.times().leaseStartsAt(),
                round.times().leaseEndsAt(),
                awards.size(),
                awards.stream().mapToInt(award -> award.channels().size()).sum(),
                prices == null ? null : prices.least(),
                prices == null ? null : prices.median(),
                prices == null ? null : prices.mean(),
                prices == null ? null : prices.most(),
                round.ledgerCurrency().orElse(null));
    }
}
