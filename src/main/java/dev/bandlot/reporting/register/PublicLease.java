package dev.bandlot.reporting.register;

import dev.bandlot.auction.Position;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.trading.award.Lease;
import dev.bandlot.trading.market.ChannelBand;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One entry of the public register. Its place is one point: the mast, a link's sender, the first transmitter, or one within
 * the area or the lot.
 *
 * @param holder the legal name, or else the account's
 * @param frequenciesMHz each unbroken range, as in {@code 3550-3570}
 * @param eirpDbm of its strongest transmitter, in 10 MHz
 * @param rangeMeters the longest of its ranges, or of the radii of its service contours
 * @param roundId null if the lease was imported
 * @param payment its price in that round, if the market shows prices
 * @param ledgerCurrency that of the payment, or XXX for none; without it that is in the market's currency
 */
record PublicLease(
        UUID id,
        int revision,
        String holder,
        UUID brokerId,
        String site,
        List<Integer> channels,
        @Nullable List<String> frequenciesMHz,
        @Nullable List<Double> powersDbm,
        @Nullable Double eirpDbm,
        Instant leaseStartsAt,
        Instant leaseEndsAt,
        @Nullable Double lat,
        @Nullable Double lon,
        @Nullable Double x,
        @Nullable Double y,
        @Nullable Double rangeMeters,
        @Nullable List<Double> pointRangesMeters,
        @Nullable String lot,
        @Nullable UUID roundId,
        @Nullable Long payment,
        @Nullable String ledgerCurrency) {

    static PublicLease of(
            PlacedLease placed,
            String holder,
            @Nullable Position place,
            List<ChannelBand> plan,
            @Nullable Long payment,
            @Nullable String ledgerCurrency) {
        Lease lease = placed.lease();
        return new PublicLease(
                lease.id(),
                lease.revision(),
                holder,
                lease.brokerId(),
                lease.site(),
                lease.channels(),
                plan.isEmpty() ? null : ChannelBand.inMegahertz(lease.channels(), plan),
                placed.powersDbm(),
                placed.eirpDbm(),
                lease.startsAt(),
                lease.endsAt(),
                place instanceof Position.Geographic point ? point.lat() : null,
                place instanceof Position.Geographic point ? point.lon() : null,
                place instanceof Position.Planar point ? point.x() : null,
                place instanceof Position.Planar point ? point.y() : null,
                placed.rangeMeters(),
                placed.transmitters().size() > 1
                        ? placed.transmitters().stream()
                                .map(Transmitter::longestServiceMeters)
                                .toList()
                        : placed.site().pointRangesMeters(),
                placed.site().lot(),
                lease.roundId(),
                payment,
                ledgerCurrency);
    }
}
