package dev.bandlot.trading.bidding;

import dev.bandlot.auction.Bid;
import dev.bandlot.auction.ErrorCode;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.ConflictException;
import dev.bandlot.trading.credit.EarmarkGuard;
import dev.bandlot.trading.credit.Earmarks;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.stereotype.Component;

/**
 * Holds a broker's exposure in a round, which is the most that its bids there could cost, to its earmark. A running total
 * makes the work grow only with the bids that change. Every change to the bids of an open round must pass through here,
 * with the broker's turn held; in a round that requires no credit, that does nothing.
 *
 * <p>Whether a bid fits tells something of the broker's other bids. So a reissued key, which the regulator has seen, is
 * refused whatever the amounts are, for as long as a bid is left that it may not read.
 */
@Component
class Exposures implements EarmarkGuard {

    /** A change to a broker's bids in a round, which starts from the exposure without the bids that it replaces. */
    interface Change {

        /** Adds the standing bid if it fits. Without an earmark none does, as when a round opens. */
        boolean tryAdd(Bid bid);

        /** Adds the bids, or refuses them all. */
        void add(List<Bid> bids);

        /** Call it once the bids are stored. */
        void store();
    }

    private static final Change UNLIMITED = new Change() {
        @Override
        public boolean tryAdd(Bid bid) {
            return true;
        }

        @Override
        public void add(List<Bid> bids) {}

        @Override
        public void store() {}
    };

    private static final long[] NO_SITES = {};

    private final RoundBidTerms terms;
    private final Bids bids;
    private final BidTotals totals;
    private final Earmarks earmarks;

    Exposures(RoundBidTerms terms, Bids bids, BidTotals totals, Earmarks earmarks) {
        this.terms = terms;
        this.bids = bids;
        this.totals = totals;
        this.earmarks = earmarks;
    }

    boolean areLimitedIn(UUID round) {
        return terms.of(round).requiresCredit();
    }

    /** @param replacedSites those whose present bids the change takes out */
    Change change(Caller broker, UUID round, long[] replacedSites) {
        return areLimitedIn(round) ? new Limited(broker, round, replacedSites) : UNLIMITED;
    }

    /** Call it just before the bids of these sites, which are all the broker's, are deleted or dropped. */
    void release(UUID round, UUID broker, long[] siteKeys) {
        long released = areLimitedIn(round) ? costOfStored(round, siteKeys) : 0;
        if (released > 0) {
            BidTotals.Total total = totals.of(round, broker);
            totals.store(round, broker, new BidTotals.Total(total.amount() - released, total.oldestGeneration()));
        }
    }

    @Override
    public Optional<Long> exposureOf(Caller broker, UUID round) {
        Limited current = new Limited(broker, round, NO_SITES);
        return current.readable ? Optional.of(current.amount) : Optional.empty();
    }

    @Override
    public void requireCovered(Caller broker, UUID round, long earmark) {
        long exposure = exposureOf(broker, round).orElseThrow(() -> unreadable(round));
        if (exposure > earmark) {
            throw new ConflictException(
                    "Your bids in this round could cost " + exposure
                            + ", so the earmark cannot be less. Lower or withdraw bids first.",
                    overEarmark(exposure, earmark));
        }
    }

    private long costOfStored(UUID round, long[] siteKeys) {
        BidCosts costs = terms.of(round).costs();
        return siteKeys.length == 0
                ? 0
                : bids.find(round, siteKeys).stream()
                        .filter(stored -> stored.drop() == null)
                        .mapToLong(stored -> costs.highestOf(stored.bid()))
                        .sum();
    }

    private static ConflictException unreadable(UUID round) {
        return new ConflictException(
                "You have bids in round " + round + " that are older than your reissued key, so this key"
                        + " can neither bid there nor lower the earmark. Withdraw them first, with DELETE /rounds/"
                        + round
                        + "/bids, or replace them all in one request.",
                ErrorCode.of("unreadable-bids").with("round", round));
    }

    private static ErrorCode overEarmark(long exposure, long earmark) {
        return ErrorCode.of("over-earmark").with("exposure", exposure).with("earmark", earmark);
    }

    private final class Limited implements Change {

        private final Caller broker;
        private final UUID round;
        private final BidCosts costs;
        private final long earmark;
        private final boolean readable;
        private final int oldestGeneration;
        private long amount;

        Limited(Caller broker, UUID round, long[] replacedSites) {
            this.broker = broker;
            this.round = round;
            BidTotals.Total total = totals.of(round, broker.accountId());
            costs = terms.of(round).costs();
            earmark = earmarks.find(round, broker.accountId()).orElse(0L);
            amount = total.amount() - costOfStored(round, replacedSites);
            // Storing what the search found spares a reissued key from searching again.
            readable =
                    broker.readsBidsOf(total.oldestGeneration()) || !bids.existUnreadable(broker, round, replacedSites);
            oldestGeneration = readable && broker.keyId() != null ? broker.keyGeneration() : total.oldestGeneration();
        }

        @Override
        public boolean tryAdd(Bid bid) {
            return tryAdd(costs.highestOf(bid)) && earmark > 0;
        }

        @Override
        public void add(List<Bid> placed) {
            long added = placed.stream().mapToLong(costs::highestOf).sum();
            if (!placed.isEmpty() && !tryAdd(added)) {
                throw new ConflictException(
                        "Your bids in this round could then cost " + (amount + added)
                                + ", which is more than your earmark of " + earmark + ". Raise it with PUT /rounds/"
                                + round + "/earmark, or bid less.",
                        overEarmark(amount + added, earmark));
            }
        }

        @Override
        public void store() {
            totals.store(round, broker.accountId(), new BidTotals.Total(amount, oldestGeneration));
        }

        private boolean tryAdd(long cost) {
            if (!readable) {
                throw unreadable(round);
            }
            boolean fits = amount + cost <= earmark;
            amount += fits ? cost : 0;
            return fits;
        }
    }
}
