package dev.bandlot.trading.market;

import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.ReserveFormula;
import dev.bandlot.formats.json.CalendarDuration;
import dev.bandlot.platform.domain.DurationLimits;
import dev.bandlot.platform.domain.Warnings;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a market adds to its reserve for a channel, and the length of lease that the sum is for.
 *
 * @param reservePeriod without it, the sum is the same for a lease of any length
 */
public record ReserveRates(
        @Nullable Long reservePerTransmitter,
        @Nullable Long reservePerSquareKm,
        @Nullable CalendarDuration reservePeriod) {
    static final ReserveRates NONE = new ReserveRates(null, null, null);

    void check(Problems problems) {
        problems.requireBetween("reservePerTransmitter", reservePerTransmitter, 0, (double) Limits.MONEY);
        problems.requireBetween("reservePerSquareKm", reservePerSquareKm, 0, (double) Limits.MONEY);
        DurationLimits.check(reservePeriod, problems.at("reservePeriod"));
    }

    /**
     * The formula of a round, or null if every site has the market's or its lot's reserve as it stands.
     *
     * @param leaseStart null, with {@code leaseEnd}, for a round with no lease period, which is charged as for one period
     * @param lotSquareMeters null unless the market sells lots; asked only if area is charged for
     */
    public @Nullable ReserveFormula formulaFor(
            @Nullable Instant leaseStart,
            @Nullable Instant leaseEnd,
            @Nullable Supplier<Map<String, Long>> lotSquareMeters) {
        long perTransmitter = Objects.requireNonNullElse(reservePerTransmitter, 0L);
        long perSquareKm = Objects.requireNonNullElse(reservePerSquareKm, 0L);
        Map<String, Long> areas = perSquareKm == 0 || lotSquareMeters == null ? null : lotSquareMeters.get();
        if (reservePeriod != null && leaseStart != null && leaseEnd != null) {
            return new ReserveFormula(
                    perTransmitter,
                    perSquareKm,
                    countedMillis(leaseStart, leaseEnd, reservePeriod),
                    reservePeriod.nominal().toMillis(),
                    areas);
        }
        return perTransmitter == 0 && perSquareKm == 0
                ? null
                : new ReserveFormula(perTransmitter, perSquareKm, 1, 1, areas);
    }

    /** @param withoutArea the ids of lots that have none */
    public void warnOfLots(List<String> withoutArea, Warnings warnings) {
        if (Objects.requireNonNullElse(reservePerSquareKm, 0L) > 0 && !withoutArea.isEmpty()) {
            warnings.add("These lots have no area, so the reserve per km² adds nothing there: "
                    + Warnings.quoteSome(withoutArea) + ".");
        }
    }

    /**
     * A lease of whole periods on the calendar of UTC counts as that many, so that a leap year costs what any year does.
     * Any other counts by its length, rounded up to a millisecond.
     */
    private static long countedMillis(Instant start, Instant end, CalendarDuration period) {
        long millis = Duration.between(start, end).plusMillis(1).minusNanos(1).toMillis();
        long periodMillis = period.nominal().toMillis();
        long periods = Math.round((double) millis / (double) periodMillis);
        Instant afterWholePeriods = period.addDatePart(LocalDateTime.ofInstant(start, ZoneOffset.UTC), periods)
                .toInstant(ZoneOffset.UTC)
                .plus(period.timePart().multipliedBy(periods));
        return afterWholePeriods.equals(end) ? periods * periodMillis : millis;
    }
}
