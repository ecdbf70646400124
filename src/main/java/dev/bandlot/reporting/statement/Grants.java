package dev.bandlot.reporting.statement;

import dev.bandlot.auction.Site;
import dev.bandlot.trading.award.AwardView;
import dev.bandlot.trading.market.ChannelBand;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An award in the shape of CBRS grant parameters: one grant for each unbroken range of frequencies.
 *
 * @param site for a device registered from a CBRS record, its FCC id and serial number with a colon between
 * @param grants none if the lease was ended before it began
 */
record Grants(String site, UUID brokerId, List<Grant> grants) {

    /**
     * @param grantStartTime the lease's start or, with no lease period, the round's close
     * @param grantExpireTime the lease's end or, if it was given back, that time; null while it has no end
     */
    record Grant(
            String cbsdId,
            OperationParam operationParam,
            Instant grantStartTime,
            @Nullable Instant grantExpireTime) {}

    /** @param maxEirp in dBm per MHz; null if neither the site nor the model gives a power or a range */
    record OperationParam(@Nullable Double maxEirp, FrequencyRangeView operationFrequencyRange) {}

    record FrequencyRangeView(long lowFrequency, long highFrequency) {}

    /** @param plan from the lowest frequency up */
    static Grants of(AwardView award, Site site, List<ChannelBand> plan, GrantPowers powers, Instant closedAt) {
        Instant end = award.returnedAt() != null ? award.returnedAt() : award.leaseEndsAt();
        Instant start =
                Objects.requireNonNullElse(award.leaseStartsAt(), closedAt).truncatedTo(ChronoUnit.SECONDS);
        Instant expiry = end == null ? null : end.truncatedTo(ChronoUnit.SECONDS);
        List<Grant> grants = expiry != null && !expiry.isAfter(start)
                ? List.of()
                : unbrokenRanges(award, site, plan, powers).stream()
                        .map(range -> new Grant(award.site(), range, start, expiry))
                        .toList();
        return new Grants(award.site(), award.brokerId(), grants);
    }

    private static List<OperationParam> unbrokenRanges(
            AwardView award, Site site, List<ChannelBand> plan, GrantPowers powers) {
        List<OperationParam> ranges = new ArrayList<>();
        for (ChannelBand band : plan) {
            int index = award.channels().indexOf(band.channel());
            if (index >= 0) {
                Double eirp = powers.maxEirp(
                        site,
                        band,
                        award.powersDbm() == null ? null : award.powersDbm().get(index));
                long low = band.lowHz();
                OperationParam last = ranges.isEmpty() ? null : ranges.get(ranges.size() - 1);
                if (last != null
                        && last.operationFrequencyRange().highFrequency() == low
                        && Objects.equals(last.maxEirp(), eirp)) {
                    low = ranges.remove(ranges.size() - 1)
                            .operationFrequencyRange()
                            .lowFrequency();
                }
                ranges.add(new OperationParam(eirp, new FrequencyRangeView(low, band.highHz())));
            }
        }
        return ranges;
    }
}
