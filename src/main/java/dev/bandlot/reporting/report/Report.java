package dev.bandlot.reporting.report;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Problem;
import dev.bandlot.trading.award.AwardView;
import dev.bandlot.trading.ledger.Takings;
import dev.bandlot.trading.round.RoundSummary;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A published round's figures. docs/reports.md defines each.
 *
 * @param ledgerCurrency that of its amounts, or XXX for none; without it they are in the market's currency
 */
public record Report(
        UUID roundId,
        UUID marketId,
        Instant closedAt,
        @Nullable String ledgerCurrency,
        Mechanism mechanism,
        double solveSeconds,
        int tiles,
        boolean exact,
        @Nullable Long gap,
        @Nullable Integer fenced,
        Welfare welfare,
        Revenue revenue,
        Participation participation,
        @Nullable Prices prices,
        @Nullable Concentration concentration,
        Use use,
        @Nullable List<Underpayment> underpayments,
        @Nullable List<String> warnings,
        @Nullable List<Problem> warningDetails) {

    record Welfare(long realised, double expected, long upperBound, double realisedShare, double expectedShare) {
        static Welfare of(RoundSummary summary) {
            double bound = (double) summary.upperBound();
            return new Welfare(
                    summary.welfare(),
                    summary.expectedWelfare(),
                    summary.upperBound(),
                    bound == 0 ? 1 : (double) summary.welfare() / bound,
                    bound == 0 ? 1 : summary.expectedWelfare() / bound);
        }
    }

    /**
     * Winners that together paid far less than the losing bids which they displaced offered.
     *
     * @param sites the first few of their winners in that place
     */
    record Underpayment(List<UUID> brokerIds, List<String> sites, long paid, long offered) {}

    record Revenue(
            long realised, double expected, @JsonUnwrapped Takings.@Nullable Totals booked) {}

    record Participation(
            int sites,
            int bidders,
            int winners,
            int incumbents,
            int setAside,
            int biddingBrokers,
            int winningBrokers) {}

    /** Of each award's payment divided by its number of channels. */
    public record Prices(double least, double median, double mean, double most, int unpaidAwards) {
        public static @Nullable Prices of(List<AwardView> awards) {
            double[] sorted =
                    awards.stream().mapToDouble(AwardTotals::priceOf).sorted().toArray();
            int count = sorted.length;
            return count == 0
                    ? null
                    : new Prices(
                            sorted[0],
                            (sorted[(count - 1) / 2] + sorted[count / 2]) / 2,
                            Arrays.stream(sorted).sum() / count,
                            sorted[count - 1],
                            (int) Arrays.stream(sorted)
                                    .filter(price -> price == 0)
                                    .count());
        }
    }

    /** Of the brokers' shares of the channels awarded. A group counts as one. */
    record Concentration(double herfindahlIndex, double largestShare, double largestFourShare) {
        static @Nullable Concentration of(List<BrokerShare> brokers) {
            double[] shares = brokers.stream()
                    .collect(Collectors.toMap(BrokerShare::owner, BrokerShare::channelShare, Double::sum))
                    .values()
                    .stream()
                    .sorted(Comparator.reverseOrder())
                    .mapToDouble(share -> share)
                    .filter(share -> share > 0)
                    .toArray();
            return shares.length == 0
                    ? null
                    : new Concentration(
                            Arrays.stream(shares)
                                    .map(share -> 10_000 * share * share)
                                    .sum(),
                            shares[0],
                            Arrays.stream(shares).limit(4).sum());
        }
    }

    /** @param meanReuse winners for each channel that has any */
    record Use(int channelsOffered, int channelsAwarded, double meanReuse, List<Channel> channels) {}

    /** @param meanPrice null if no one won it */
    record Channel(
            int channel,
            int winners,
            int incumbents,
            @Nullable Double meanPrice) {}
}
