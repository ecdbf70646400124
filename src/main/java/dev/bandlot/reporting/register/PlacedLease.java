package dev.bandlot.reporting.register;

import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.trading.award.Lease;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A lease with its place and its power.
 *
 * @param site with the contours that the lease was sold with, and without its broker's limits and network
 * @param powersDbm one for each channel; null if the site names none, or only those of its transmitters
 */
record PlacedLease(Lease lease, Site site, @Nullable List<Double> powersDbm) {

    List<Transmitter> transmitters() {
        return Objects.requireNonNullElse(site.transmitters(), List.of());
    }

    /** The longest of its ranges, or of the radii of its service contours. */
    @Nullable
    Double rangeMeters() {
        return Stream.of(
                        Stream.of(site.rangeMeters(), site.senderRangeMeters(), site.receiverRangeMeters()),
                        Stream.ofNullable(site.pointRangesMeters()).flatMap(List::stream),
                        transmitters().stream().map(Transmitter::longestServiceMeters))
                .flatMap(ranges -> ranges)
                .filter(Objects::nonNull)
                .max(Double::compare)
                .orElse(null);
    }

    /** That of its strongest transmitter, in 10 MHz. */
    @Nullable
    Double eirpDbm() {
        return transmitters().stream()
                .map(Transmitter::eirpDbm)
                .filter(Objects::nonNull)
                .max(Double::compare)
                .orElse(null);
    }
}
