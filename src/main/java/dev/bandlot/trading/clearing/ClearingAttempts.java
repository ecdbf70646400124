package dev.bandlot.trading.clearing;

import dev.bandlot.auction.Auction;
import dev.bandlot.platform.database.DatabaseClock;
import dev.bandlot.trading.award.Awards;
import dev.bandlot.trading.award.Leases;
import dev.bandlot.trading.award.SiteLotteries;
import dev.bandlot.trading.ledger.Charging;
import dev.bandlot.trading.market.Markets;
import dev.bandlot.trading.round.Round;
import dev.bandlot.trading.round.RoundDocuments;
import dev.bandlot.trading.round.RoundLifecycle;
import dev.bandlot.trading.round.RoundSeals;
import dev.bandlot.trading.round.RoundState;
import dev.bandlot.trading.round.Rounds;
import java.util.Optional;
import java.util.UUID;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * The transactions of an attempt to clear a round. Each checks, with the round locked, that the attempt is still the
 * latest, so a worker that stalled and woke after another took over can write nothing.
 */
@Service
@Transactional
class ClearingAttempts {

    /** A round fails after this many interrupted attempts, since it may be what kills its workers, as by its memory. */
    private static final int MOST_UNFINISHED = 8;

    sealed interface Start {}

    record Attempt(Round round, int number) implements Start {}

    record Waiting() implements Start {}

    record Over() implements Start {}

    private final Markets markets;
    private final Rounds rounds;
    private final RoundLifecycle lifecycle;
    private final RoundDocuments documents;
    private final Awards awards;
    private final Leases leases;
    private final SiteLotteries lotteries;
    private final RoundSeals seals;
    private final DatabaseClock clock;
    private final Charging charging;

    ClearingAttempts(
            Markets markets,
            Rounds rounds,
            RoundLifecycle lifecycle,
            RoundDocuments documents,
            Awards awards,
            Leases leases,
            SiteLotteries lotteries,
            RoundSeals seals,
            DatabaseClock clock,
            Charging charging) {
        this.markets = markets;
        this.rounds = rounds;
        this.lifecycle = lifecycle;
        this.documents = documents;
        this.awards = awards;
        this.leases = leases;
        this.lotteries = lotteries;
        this.seals = seals;
        this.clock = clock;
        this.charging = charging;
    }

    Start begin(UUID roundId) {
        Round round = rounds.lock(roundId);
        if (round.state() != RoundState.CLEARING) {
            return new Over();
        }
        Optional<UUID> earlier = rounds.findUndecidedBefore(roundId);
        if (earlier.isPresent()) {
            round.waitFor(earlier.get());
            return new Waiting();
        }
        if (round.unfinishedAttempts() >= MOST_UNFINISHED) {
            round.fail("Clearing was interrupted " + MOST_UNFINISHED
                    + " times. Check the workers' memory and logs, and the database's log, then retry.");
            lifecycle.announce(round, null);
            return new Over();
        }
        return new Attempt(round, round.beginAttempt(clock.now()));
    }

    /** Begins an attempt only if no worker has one under way. {@link #begin} would take the round over. */
    Optional<Attempt> beginIfUnattended(UUID roundId) {
        return rounds.lock(roundId).unfinishedAttempts() == 0 && begin(roundId) instanceof Attempt attempt
                ? Optional.of(attempt)
                : Optional.empty();
    }

    void storeAuction(Attempt attempt, Auction auction) {
        documents.store(lockIfCurrent(attempt).id(), RoundDocuments.AUCTION, auction);
    }

    void publish(Attempt attempt, ClearedRound cleared) {
        Round round = lockIfCurrent(attempt);
        documents.store(round.id(), RoundDocuments.OUTCOME, cleared.outcome());
        documents.store(
                round.id(), RoundDocuments.PUBLICATION, cleared.publication().statement());
        awards.store(round.id(), cleared.outcome().awards(), cleared::siteKeyOf);
        leases.addAwardsOf(round.id());
        lotteries.store(round.id(), cleared.lotteries(), cleared::siteKeyOf);
        round.fixCurrency(markets.findCurrency(round.marketId()));
        round.publish(seals.seal(round.id(), cleared.summary()), cleared.publication(), clock.now());
        lifecycle.announce(round, null);
        charging.book(round, cleared.sales());
    }

    void fail(Attempt attempt, String reason) {
        Round round = rounds.lock(attempt.round().id());
        if (round.isAt(attempt.number())) {
            round.fail(reason);
            lifecycle.announce(round, null);
        }
    }

    /** Ends the attempt without counting it. Returns whether the round was still this attempt's, and so needs another. */
    boolean abandon(Attempt attempt) {
        Round round = rounds.lock(attempt.round().id());
        if (round.isAt(attempt.number())) {
            round.abandonAttempt();
        }
        return round.isAt(attempt.number());
    }

    /**
     * Stops counting an attempt that was taken over while it waited for the database. Its worker is alive, and only its
     * heartbeats could not be stored.
     */
    void discountIfTakenOver(Attempt attempt) {
        Round round = rounds.lock(attempt.round().id());
        if (round.state() == RoundState.CLEARING && !round.isAt(attempt.number()) && round.unfinishedAttempts() > 1) {
            round.abandonAttempt();
        }
    }

    private Round lockIfCurrent(Attempt attempt) {
        Round round = rounds.lock(attempt.round().id());
        if (!round.isAt(attempt.number())) {
            throw new AttemptEndedException();
        }
        return round;
    }
}
