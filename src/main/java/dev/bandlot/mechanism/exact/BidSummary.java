package dev.bandlot.mechanism.exact;

import dev.bandlot.mechanism.value.CompactValuation;
import dev.bandlot.mechanism.value.Offer;
import dev.bandlot.mechanism.value.Valuation;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Facts about one bid that every search needs. They are computed once, since for a large bid that takes a millisecond.
 *
 * @param best the offer with the largest net value, if any can win
 * @param listedChannels the sum of the widths of an XOR bid's offers; 0 for a compact bid
 * @param workPerDemand as {@link Valuation#workPerDemand}, but raised for a bid whose offers are wide
 */
record BidSummary(@Nullable Offer best, long listedChannels, long workPerDemand) {

    private static final int CHANNELS_PER_STEP = 4;

    static BidSummary of(Valuation valuation) {
        List<Offer> listed = valuation instanceof CompactValuation
                ? List.of()
                : Objects.requireNonNull(valuation.list(Integer.MAX_VALUE));
        long channels = 0;
        for (Offer offer : listed) {
            channels += offer.channels().length;
        }
        return new BidSummary(
                valuation.best(), channels, Math.max(valuation.workPerDemand(), channels / CHANNELS_PER_STEP));
    }
}
