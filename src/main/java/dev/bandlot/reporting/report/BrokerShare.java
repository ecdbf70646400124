package dev.bandlot.reporting.report;

import java.util.UUID;

/** One broker's part in a published round. */
record BrokerShare(
        UUID brokerId, int bidders, int winners, int channels, double channelShare, long value, long payment) {}
