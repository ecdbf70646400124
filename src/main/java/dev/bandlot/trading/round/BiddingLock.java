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

/**
 * The locks on bids. A round's gate is shared by its bidders, and held alone only to change the round's state or
 * deadline. A broker's turn in a market puts all that touches its bids there in order, and delays no other broker.
 * Transactions take the market's lock, a turn, a gate and a round's row in that order.
 */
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

    /** Waits for this broker's bids under way, and holds its later ones back until this transaction ends. */
    public void takeTurn(UUID market, UUID broker) {
        database.sql("select take_turn(?, ?)").params(market, broker).query().singleRow();
    }

    /** Locks the market, the gate and the round. It waits for the bids under way, and holds later ones back. */
    public Round lock(UUID round) {
        markets.lock(rounds.marketOf(round));
        database.sql("select pg_advisory_xact_lock(gate_of(?))")
                .param(round)
                .query()
                .singleRow();
        return rounds.lock(round);
    }
}
