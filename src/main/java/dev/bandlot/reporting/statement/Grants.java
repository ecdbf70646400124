package dev.bandlot.reporting.statement;

import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.trading.award.AwardView;
import dev.bandlot.trading.award.Lease;
import dev.bandlot.trading.market.ChannelBand;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A lease as it is now, or an award without one, in the shape of CBRS grant parameters: one grant for each transmitter and
 * unbroken range of frequencies.
 *
 * @param site for a device registered from a CBRS record, its FCC id and serial number with a colon between
 * @param grants none if the lease was ended before it began
 */
record Grants(String site, UUID brokerId, List<Grant> grants) {

    /**
     * @param cbsdId the transmitter's id, or else the site's, numbered as {@code mast~2} where it has several
     * @param note why its {@code maxEirp} is absent or less than the site's power, if it is
     * @param grantStartTime the lease's start or, with no lease period, the round's close
     * @param grantExpireTime the lease's end or, if it was given back, that time; null while it has no end
     */
    record Grant(
            String cbsdId,
            OperationParam operationParam,
            Instant grantStartTime,
            @Nullable Instant grantExpireTime,
            @Nullable String note) {}

    /** @param maxEirp in dBm per MHz; null if no figure follows from what was cleared */
    record OperationParam(@Nullable Double maxEirp, FrequencyRangeView operationFrequencyRange) {}

    record FrequencyRangeView(long lowFrequency, long highFrequency) {}

    /**
     * What a site may use, and when.
     *
     * @param end null while it has none
     */
    record Right(
            String site,
            UUID brokerId,
            List<Integer> channels,
            @Nullable List<Double> powersDbm,
            Instant start,
            @Nullable Instant end) {

        /** For a round without a lease period. */
        static Right of(AwardView award, Instant closedAt) {
            return new Right(award.site(), award.brokerId(), award.channels(), award.powersDbm(), closedAt, null);
        }

        static Right of(Lease lease) {
            return new Right(
                    lease.site(),
                    lease.brokerId(),
                    lease.channels(),
                    lease.powersDbm(),
                    lease.startsAt(),
                    Objects.requireNonNullElse(lease.endedAt(), lease.endsAt()));
        }
    }

    /** @param plan from the lowest frequency up */
    static Grants of(Right right, Site site, List<ChannelBand> plan, GrantPowers powers) {
        Instant start = right.start().truncatedTo(ChronoUnit.SECONDS);
        Instant expiry = right.end() == null ? null : right.end().truncatedTo(ChronoUnit.SECONDS);
        List<Grant> grants = new ArrayList<>();
        if (expiry == null || expiry.isAfter(start)) {
            List<Transmitter> transmitters = Objects.requireNonNullElse(site.transmitters(), List.of());
            for (int i = 0; i < Math.max(1, transmitters.size()); i++) {
                Transmitter transmitter = transmitters.isEmpty() ? null : transmitters.get(i);
                String id = transmitter != null && transmitter.id() != null
                        ? transmitter.id()
                        : site.id() + (transmitters.size() > 1 ? "~" + (i + 1) : "");
                unbrokenRanges(right, plan, (band, awarded) -> powers.limit(site, transmitter, band, awarded))
                        .forEach(range -> grants.add(new Grant(
                                id,
                                new OperationParam(range.limit().maxEirp(), range.frequencies()),
                                start,
                                expiry,
                                range.limit().note())));
            }
        }
        return new Grants(right.site(), right.brokerId(), grants);
    }

    private record Range(GrantPowers.Limit limit, FrequencyRangeView frequencies) {}

    /** @param limits gives the limit on a band, from the award's power there under power control */
    private static List<Range> unbrokenRanges(
            Right right, List<ChannelBand> plan, BiFunction<ChannelBand, @Nullable Double, GrantPowers.Limit> limits) {
        List<Range> ranges = new ArrayList<>();
        for (ChannelBand band : plan) {
            int index = right.channels().indexOf(band.channel());
            if (index >= 0) {
                GrantPowers.Limit limit = limits.apply(
                        band,
                        right.powersDbm() == null ? null : right.powersDbm().get(index));
                long low = band.lowHz();
                Range last = ranges.isEmpty() ? null : ranges.get(ranges.size() - 1);
                if (last != null
                        && last.frequencies().highFrequency() == low
                        && last.limit().equals(limit)) {
                    low = ranges.remove(ranges.size() - 1).frequencies().lowFrequency();
                }
                ranges.add(new Range(limit, new FrequencyRangeView(low, band.highHz())));
            }
        }
        return ranges;
    }
}
