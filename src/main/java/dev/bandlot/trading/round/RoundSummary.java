package dev.bandlot.trading.round;

/**
 * A published round's totals, for the regulator alone: with few winners they give a bid away.
 *
 * @param bidders the sites that took part
 * @param setAside the sites whose bids did not, because they had come to hold an overlapping lease
 */
public record RoundSummary(
        long welfare,
        long revenue,
        long upperBound,
        double expectedWelfare,
        double expectedRevenue,
        int sites,
        int bidders,
        int setAside,
        int incumbents,
        int winners,
        int tiles) {}
