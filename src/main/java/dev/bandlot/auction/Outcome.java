package dev.bandlot.auction;

import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The result of a round.
 *
 * @param upperBound a proved bound on the welfare of any feasible allocation
 * @param tiles in an order in which they can be cleared
 * @param gap under {@code auto}, the most by which the welfare, or the optimum behind any broker's price, may fall short of
 *     the best in the range; 0 when every solve was proved
 * @param fenced under {@code auto}, the sites that the chosen cuts shut out
 * @param evidence under {@code auto}, one entry for each broker that pays more than the reserve; outcomes of engine 2 have
 *     none. It is as secret as the bids.
 */
public record Outcome(
        long welfare,
        long revenue,
        long upperBound,
        List<Tile> tiles,
        List<Award> awards,
        @Nullable Long gap,
        @Nullable List<String> fenced,
        @Nullable List<Evidence> evidence) {

    /** With no evidence for its prices. */
    public Outcome(
            long welfare,
            long revenue,
            long upperBound,
            List<Tile> tiles,
            List<Award> awards,
            @Nullable Long gap,
            @Nullable List<String> fenced) {
        this(welfare, revenue, upperBound, tiles, awards, gap, fenced, null);
    }

    /** Of a mechanism other than {@code auto}. */
    public Outcome(long welfare, long revenue, long upperBound, List<Tile> tiles, List<Award> awards) {
        this(welfare, revenue, upperBound, tiles, awards, null, null);
    }

    /** The number of tickets in each tile's lottery. */
    public static final long TICKETS = 1_000_000_000_000L;

    /** The mean welfare over each tile's tickets, given the draws of the tiles before it. */
    public double expectedWelfare() {
        return expected(Share::value);
    }

    /** The mean of the payments over each tile's tickets, given the draws of the tiles before it. */
    public double expectedRevenue() {
        return expected(Share::payment);
    }

    private double expected(ToLongFunction<Share> money) {
        return tiles.stream()
                .flatMap(tile -> tile.shares().stream())
                .mapToDouble(share -> share.probability() * (double) money.applyAsLong(share))
                .sum();
    }

    /** One lottery. Only the paper's range fills {@code rho}, {@code alpha} and {@code lpValue}. */
    public record Tile(
            List<String> sites,
            long drawn,
            List<Share> shares,
            @Nullable Double rho,
            @Nullable Double alpha,
            @Nullable Double lpValue) {}

    /** A bundle, the tickets on which the site wins it, and what the site then pays. */
    public record Share(String site, List<Integer> channels, long value, long payment, List<TicketRange> tickets) {

        /** The share of its tile's tickets that it holds, from 0 to 1. */
        public double probability() {
            return (double) tickets.stream()
                            .mapToLong(range -> range.end() - range.start())
                            .sum()
                    / TICKETS;
        }

        /** Whether the site wins this bundle when that ticket is drawn. */
        public boolean holds(long ticket) {
            for (TicketRange range : tickets) {
                if (range.start() <= ticket && ticket < range.end()) {
                    return true;
                }
            }
            return false;
        }
    }

    /** Includes its start and excludes its end. In JSON it is the pair {@code [start, end]}. */
    public record TicketRange(long start, long end) {}

    /** A share that holds its tile's drawn ticket. Under power control it has a power for each channel. */
    public record Award(
            String site,
            List<Integer> channels,
            long value,
            long payment,
            @Nullable List<Double> powersDbm) {}

    /**
     * The allocation behind one broker's price: the awards without that broker's sites, and with these changes. The broker
     * pays, on top of the reserve, what the changes are worth to the others.
     *
     * @param site any winning site of the broker
     */
    public record Evidence(String site, List<Change> changes) {}

    /** What a site holds in place of its award, if it has one. With no channels it loses. */
    public record Change(String site, List<Integer> channels) {}
}
