package dev.bandlot.reporting.report;

import dev.bandlot.auction.RoundTerms;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One broker's part in a published round.
 *
 * @param group the one that the round priced it with, if any
 */
record BrokerShare(
        UUID brokerId,
        int bidders,
        int winners,
        int channels,
        double channelShare,
        long value,
        long payment,
        @Nullable String group) {
    /** The same for all the accounts of a group. */
    String owner() {
        return group == null ? brokerId.toString() : RoundTerms.brokerOf(group);
    }
}
