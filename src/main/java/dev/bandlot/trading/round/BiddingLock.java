package dev.bandlot.trading.round;

import dev.bandlot.trading.market.Markets;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Optional;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** The lock between a round's bidders, who share it, and whoever needs its bids to stand still. See {@code gate_of}. */
@Component
@Transactional(propagation = Propagation.MANDATORY)
public class BiddingLock {

    private final JdbcClient database;
    private final Markets markets;
    private final Rounds rounds;

    BiddingLock(JdbcClient database, Markets markets, Rounds rounds) {
        this.database = database;
        this.markets = markets;
        this.rounds = rounds;
    }

    /** The time of entry, if the round takes bids. It cannot close before this transaction ends. */
    public Optional<Instant> enter(UUID round) {
        return database.sql("select enter_round(?)")
                .param(round)
                .query(OffsetDateTime.class)
                .optional()
                .map(OffsetDateTime::toInstant);
    }

    /** Waits for the bids under way, and holds later ones back until this transaction ends. */
    public void shut(UUID round) {
        database.sql("select pg_advisory_xact_lock(gate_of(?))")
                .param(round)
                .query()
                .singleRow();
    }

    /** Locks the market, the gate and the round, in the order that all transactions keep. */
    public Round lock(UUID round) {
        markets.lock(rounds.marketOf(round));
        shut(round);
        return rounds.lock(round);
    }
}
