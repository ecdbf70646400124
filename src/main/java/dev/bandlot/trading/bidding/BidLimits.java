package dev.bandlot.trading.bidding;

import dev.bandlot.auction.Bid;
import dev.bandlot.auction.InvalidInputException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;

/**
 * Bounds the memory that a round's bids take, without letting one broker's bids decide whether another's are accepted.
 *
 * <p>A bid's size is how many channels and values it names. Small bids are bounded by the number of sites, and are not
 * counted. A broker's large bids must fit its share of the round's limit, which depends only on how many brokers have
 * sites in the market. That is public, so a refusal tells nothing of a rival's bids.
 *
 * <p>A bid stays when more brokers come and the share shrinks. The shares still add up to less than the limit: the k-th
 * broker to reach its final total did so with at least k brokers in the market, and the sum of {@code shareOf(k)} over all
 * k is at most the limit.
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

    /** Up to so many brokers, each has the same share. Together they have half of the limit. */
    private static final int FULL_SHARES = 8;

    private final BidLimitSettings settings;
    private final BidderLookup bidders;

    BidLimits(BidLimitSettings settings, BidderLookup bidders) {
        this.settings = settings;
        this.bidders = bidders;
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

    long shareOf(int brokers) {
        double crowding = (double) Math.max(brokers, FULL_SHARES) / FULL_SHARES;
        return (long) ((double) settings.bidsPerRound() / (2 * FULL_SHARES * crowding * crowding));
    }

    /**
     * Refuses bids that would take their broker past its share. A broker that is past it already may still replace its
     * bids with others that are no larger. To store the bids afterwards, hold the broker's turn.
     *
     * @param which the bids that are added up, as in "standing bids"
     */
    void requireRoom(UUID market, List<Bid> bids, Supplier<Usage> stored, String which) {
        long added = bids.stream().mapToLong(BidLimits::largeSizeOf).sum();
        if (added == 0) {
            return;
        }
        Usage usage = stored.get();
        if (added <= usage.replaced()) {
            return;
        }
        int brokers = bidders.countBrokers(market);
        if (usage.total() - usage.replaced() + added > shareOf(brokers)) {
            throw new InvalidInputException(
                    "",
                    "your " + which + " would pass the limit on the size of a broker's bids: "
                            + shareOf(brokers)
                            + " channels and values, which is each broker's share of bandlot.limits.bids-per-round"
                            + " while " + brokers + " have sites here. These bids count for " + added
                            + ". A bid that names at most "
                            + LARGEST_SMALL_BID
                            + " counts for nothing, so send fewer or narrower offers, or withdraw a large bid");
        }
    }
}
