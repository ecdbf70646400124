package dev.bandlot.trading.bidding;

import dev.bandlot.platform.audit.AuditLog;
import dev.bandlot.platform.database.JdbcValues;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Role;
import dev.bandlot.trading.round.Round;
import dev.bandlot.trading.round.RoundChanged;
import dev.bandlot.trading.round.RoundState;
import java.util.UUID;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Owns the table {@code bid_log_counts}, which keeps a broker that bids again and again from filling the audit log. Past
 * its allowance, its changes are only counted, and one entry gives the count at the close. It uses SQL because the
 * database's function {@code store_bids} shares the counting.
 */
@Component
class BidLog {

    private record Unlogged(UUID broker, long changes) {}

    private final JdbcClient database;
    private final AuditLog audit;

    BidLog(JdbcClient database, AuditLog audit) {
        this.database = database;
        this.audit = audit;
    }

    /**
     * The caller holds the broker's turn.
     *
     * @param subject the round or, for standing bids, the market
     */
    void record(Caller broker, UUID market, UUID subject, String action, String detail) {
        database.sql("select log_bid_changes(?, ?, ?, ?, ?, array[?])")
                .params(market, subject, broker.accountId())
                .param(broker.keyId())
                .params(action, detail)
                .query()
                .singleRow();
    }

    @EventListener
    void sumUpOnceBiddingEnds(RoundChanged change) {
        Round round = change.round();
        if (round.state() == RoundState.CLEARING || round.state() == RoundState.CANCELLED) {
            sumUp(round.id(), BidSeal.COUNTED);
        }
        if (round.state() == RoundState.CLEARING) {
            sumUp(round.marketId(), BidSeal.STANDING_COUNTED);
        }
    }

    private void sumUp(UUID subject, String action) {
        database
                .sql("delete from bid_log_counts where subject = ? returning broker_id, unlogged")
                .param(subject)
                .query((row, index) -> new Unlogged(JdbcValues.uuid(row, "broker_id"), row.getLong("unlogged")))
                .list()
                .stream()
                .filter(count -> count.changes() > 0)
                .forEach(count -> audit.record(
                        new Caller(count.broker(), Role.BROKER, false),
                        action,
                        subject,
                        count.changes() + " more changes"));
    }
}
