package dev.bandlot.trading.round;

import org.jspecify.annotations.Nullable;

/**
 * A published round's totals, for the regulator alone: with few winners they give a bid away.
 *
 * @param bidders the sites that took part
 * @param setAside the sites whose bids did not, because they had come to hold an overlapping lease
 * @param gap under {@code auto}, the outcome's
 * @param fenced under {@code auto}, how many sites the chosen cuts shut out
 * @param exact whether every solve was proved optimal in its range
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
        int tiles,
        @Nullable Long gap,
        @Nullable Integer fenced,
        @Nullable Boolean exact) {

    /** {@code exact} follows from the gap, also in a summary that was stored without either. */
    public RoundSummary {
        exact = gap == null || gap == 0;
    }
}
