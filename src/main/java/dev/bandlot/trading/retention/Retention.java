package dev.bandlot.trading.retention;

import dev.bandlot.platform.audit.AuditLog;
import dev.bandlot.platform.database.DatabaseClock;
import dev.bandlot.platform.domain.Names;
import dev.bandlot.platform.domain.Notice;
import dev.bandlot.trading.award.SiteLotteries;
import dev.bandlot.trading.bidding.Bids;
import dev.bandlot.trading.bidding.UncoveredBids;
import dev.bandlot.trading.round.Round;
import dev.bandlot.trading.round.RoundDocuments;
import dev.bandlot.trading.round.RoundState;
import dev.bandlot.trading.round.Rounds;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Deletes what holds an old round's bids: the bids, their chances, the auction file and the outcome. Each deletion is first
 * announced on the round and in the feed, so that its export and its proofs can be fetched in time.
 */
@Service
class Retention {

    private final Rounds rounds;
    private final RoundDocuments documents;
    private final Bids bids;
    private final SiteLotteries lotteries;
    private final DatabaseClock clock;
    private final AuditLog audit;
    private final ApplicationEventPublisher events;
    private final TransactionTemplate transactions;
    private final UncoveredBids uncovered;

    Retention(
            Rounds rounds,
            RoundDocuments documents,
            Bids bids,
            SiteLotteries lotteries,
            DatabaseClock clock,
            AuditLog audit,
            ApplicationEventPublisher events,
            TransactionTemplate transactions,
            UncoveredBids uncovered) {
        this.rounds = rounds;
        this.documents = documents;
        this.bids = bids;
        this.lotteries = lotteries;
        this.clock = clock;
        this.audit = audit;
        this.events = events;
        this.transactions = transactions;
        this.uncovered = uncovered;
    }

    @Transactional
    void announce(UUID roundId, Duration keep, Duration notice) {
        Round round = rounds.lock(roundId);
        if (round.bidsKeptUntil().isEmpty()) {
            Instant until = Collections.max(
                    List.of(round.endedAt().plus(keep), clock.now().plus(notice)));
            round.keepBidsUntil(until);
            tell(round, Notice.Type.BIDS_EXPIRING, "kept until " + until);
        }
    }

    /** @param keep null if bids are kept for good */
    @Transactional
    void withdrawNoticeUnlessDue(UUID roundId, @Nullable Duration keep) {
        Round round = rounds.lock(roundId);
        if (round.bidsDeletedAt().isEmpty() && round.bidsKeptUntil().isPresent() && !isDue(round, keep)) {
            round.keepBidsUntil(null);
            audit.record(null, "bids-kept", roundId, null);
        }
    }

    /** For a round whose announced time has come. */
    void deleteBids(UUID roundId, Duration keep) {
        Round found = rounds.require(roundId);
        if (found.bidsDeletedAt().isPresent() || !isDue(found, keep)) {
            return;
        }
        if (found.state() == RoundState.PUBLISHED) {
            events.publishEvent(new BidsExpired(found));
            documents.keepAuctionWithoutBids(roundId);
        }
        transactions.executeWithoutResult(transaction -> {
            Round round = rounds.lock(roundId);
            if (round.bidsDeletedAt().isEmpty() && isDue(round, keep)) {
                bids.deleteAll(roundId);
                uncovered.deleteAll(roundId);
                lotteries.deleteAll(roundId);
                documents.deleteAuctionAndOutcome(roundId);
                round.noteBidsDeleted(clock.now());
                tell(round, Notice.Type.BIDS_DELETED, null);
            }
        });
    }

    /** Whether the setting allows the deletion at the announced time. It may have been changed since the announcement. */
    private static boolean isDue(Round round, @Nullable Duration keep) {
        return keep != null
                && round.bidsKeptUntil()
                        .filter(until -> !until.isBefore(round.endedAt().plus(keep)))
                        .isPresent();
    }

    private void tell(Round round, Notice.Type type, @Nullable String detail) {
        audit.record(null, Names.of(type), round.id(), detail);
        events.publishEvent(Notice.toAll(type, round.marketId(), round.id()));
    }
}
