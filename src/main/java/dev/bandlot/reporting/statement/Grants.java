package dev.bandlot.reporting.statement;

import dev.bandlot.auction.Site;
import dev.bandlot.formats.sites.CbrsRange;
import dev.bandlot.trading.award.AwardView;
import dev.bandlot.trading.market.ChannelBand;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An award in the shape of CBRS grant parameters: one grant for each unbroken range of frequencies.
 *
 * @param site for a device registered from a CBRS record, its FCC id and serial number with a colon between
 */
record Grants(String site, UUID brokerId, List<Grant> grants) {
    private static final double LEAST_EIRP = -137;
    private static final double MOST_EIRP = 37;
    private static final double HERTZ_PER_MEGAHERTZ = 1e6;

    /**
     * @param grantStartTime the lease's start or, with no lease period, the round's close
     * @param grantExpireTime the lease's end or, if it was given back, that time; null while it has no end
     */
    record Grant(
            String cbsdId,
            OperationParam operationParam,
            Instant grantStartTime,
            @Nullable Instant grantExpireTime) {}

    /** @param maxEirp in dBm per MHz; null if the site has neither a power nor a range */
    record OperationParam(@Nullable Double maxEirp, FrequencyRangeView operationFrequencyRange) {}

    record FrequencyRangeView(long lowFrequency, long highFrequency) {}

    /** @param plan from the lowest frequency up */
    static Grants of(AwardView award, Site site, List<ChannelBand> plan, Instant closedAt) {
        List<OperationParam> ranges = new ArrayList<>();
        for (ChannelBand band : plan) {
            if (award.channels().contains(band.channel())) {
                Double eirp = maxEirp(award, site, band);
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
        Instant end = award.returnedAt() != null ? award.returnedAt() : award.leaseEndsAt();
        Instant start =
                Objects.requireNonNullElse(award.leaseStartsAt(), closedAt).truncatedTo(ChronoUnit.SECONDS);
        Instant expiry = end == null ? null : end.truncatedTo(ChronoUnit.SECONDS);
        return new Grants(
                award.site(),
                award.brokerId(),
                ranges.stream()
                        .map(range -> new Grant(award.site(), range, start, expiry))
                        .toList());
    }

    /** Rounded down, so that a grant never allows more than was cleared, or than the device may radiate. */
    private static @Nullable Double maxEirp(AwardView award, Site site, ChannelBand band) {
        Double power = award.powersDbm() == null
                ? site.powerDbm()
                : award.powersDbm().get(award.channels().indexOf(band.channel()));
        // One grant serves all the masts of a site, so the least range binds.
        Double range =
                site.pointRangesMeters() == null ? site.rangeMeters() : Collections.min(site.pointRangesMeters());
        double density;
        if (power != null) {
            density = power - 10 * Math.log10((double) (band.highHz() - band.lowHz()) / HERTZ_PER_MEGAHERTZ);
        } else if (range != null) {
            density = CbrsRange.dbmPerMegahertz(range);
        } else {
            return null;
        }
        double most = site.eirpCapabilityDbm() == null
                ? MOST_EIRP
                : Math.min(MOST_EIRP, site.eirpCapabilityDbm() - CbrsRange.TEN_MEGAHERTZ_DB);
        return Math.max(LEAST_EIRP, Math.floor(Math.min(most, density) * 10) / 10);
    }
}
