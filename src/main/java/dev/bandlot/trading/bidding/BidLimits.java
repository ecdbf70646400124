package dev.bandlot.trading.bidding;

import dev.bandlot.auction.Bid;
import dev.bandlot.auction.ErrorCode;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.trading.round.Round;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;

/**
 * Bounds the memory that a round's bids take, without letting one broker's bids decide whether another's are accepted.
 *
 * <p>A bid's size is how many channels and values it names. Small bids are bounded by the number of sites, and are not
 * counted. A broker's large bids must fit the share that {@link BidShares} gives it.
 */
@Component
class BidLimits {

    /**
     * The size of a broker's stored large bids.
     *
     * @param replaced the part of it that the new bids take the place of
     */
    record Usage(long total, long replaced) {

        static Usage read(ResultSet row, int index) throws SQLException {
            return new Usage(row.getLong("total"), row.getLong("replaced"));
        }
    }

    static final int LARGEST_SMALL_BID = 32;

    static final String SETTING = "bandlot.limits.bids-per-round";

    private final BidShares shares;

    BidLimits(BidShares shares) {
        this.shares = shares;
    }

    /**
     * What a bid counts for, which is 0 if it is small. It is stored in the clear, and so is rounded up to a power of two,
     * as the length of the encrypted bid is.
     */
    static int largeSizeOf(Bid bid) {
        int size;
        if (bid instanceof Bid.Xor xor) {
            size = xor.offers().stream()
                    .mapToInt(offer -> offer.channels().size() + 1)
                    .sum();
        } else if (bid instanceof Bid.ByCount byCount) {
            size = byCount.values().size();
        } else {
            size = 2 * ((Bid.Additive) bid).values().size();
        }
        return size <= LARGEST_SMALL_BID ? 0 : 2 * Integer.highestOneBit(size - 1);
    }

    static boolean anyIsLarge(List<Bid> bids) {
        return bids.stream().anyMatch(bid -> largeSizeOf(bid) > 0);
    }

    /** Refuses bids that would take their broker past its share of an open round. To store them afterwards, hold its turn. */
    void requireRoomInRound(Caller broker, UUID market, UUID round, List<Bid> bids, Supplier<Usage> stored) {
        requireRoom(
                bids,
                stored,
                "bids in round " + round,
                () -> shares.find(round, broker.accountId()).orElseGet(() -> shares.ofLatecomers(market, round)));
    }

    /** Refuses standing bids that would not fit their broker's share of a round that opened now. */
    void requireRoomForStanding(Caller broker, UUID market, List<Bid> bids, Supplier<Usage> stored) {
        requireRoom(bids, stored, "standing bids", () -> shares.divide(market).getOrDefault(broker.accountId(), 0L));
    }

    /** Call it with the market locked, and finish it in the same transaction. */
    Opening beginOpening(Round round) {
        return new Opening(round.id(), shares.divide(round.marketId()));
    }

    /** A broker that is past its share already may still replace its bids with others that are no larger. */
    private static void requireRoom(List<Bid> bids, Supplier<Usage> stored, String which, LongSupplier ownShare) {
        long added = bids.stream().mapToLong(BidLimits::largeSizeOf).sum();
        if (added == 0) {
            return;
        }
        Usage usage = stored.get();
        if (added <= usage.replaced()) {
            return;
        }
        long share = ownShare.getAsLong();
        if (usage.total() - usage.replaced() + added > share) {
            throw new InvalidInputException(
                    "",
                    "your " + which + " would pass the limit on the size of a broker's bids: " + share
                            + " channels and values, which is your share of " + SETTING + ". These bids count for "
                            + added + ". A bid that names at most " + LARGEST_SMALL_BID
                            + " counts for nothing, so send fewer or narrower offers, or withdraw a large bid",
                    ErrorCode.of("bids-too-large"));
        }
    }

    /**
     * Fixes the shares of a round that opens, and holds the copies of standing bids to them. Those may not fit: a share
     * shrinks as the market grows, and releases before 1.2.0 took bids of any size.
     */
    final class Opening {

        private final UUID round;
        private final Map<UUID, Long> divided;
        private final Map<UUID, Long> left;
        private final Map<UUID, Integer> leftOut = new HashMap<>();

        private Opening(UUID round, Map<UUID, Long> divided) {
            this.round = round;
            this.divided = divided;
            this.left = new HashMap<>(divided);
        }

        /** Takes room for the copy, or notes that it stays out. */
        boolean tryEnter(StandingBid standing) {
            UUID broker = standing.site().brokerId();
            long after = left.getOrDefault(broker, 0L) - largeSizeOf(standing.bid());
            if (after < 0) {
                leftOut.merge(broker, 1, Integer::sum);
                return false;
            }
            left.put(broker, after);
            return true;
        }

        void finish() {
            shares.store(round, divided, leftOut);
        }
    }
}
