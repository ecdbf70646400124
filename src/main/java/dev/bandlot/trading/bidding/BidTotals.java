package dev.bandlot.trading.bidding;

import dev.bandlot.platform.vault.Vault;
import dev.bandlot.trading.round.RoundChanged;
import dev.bandlot.trading.round.RoundState;
import java.nio.ByteBuffer;
import java.util.UUID;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Owns the table {@code bid_totals}: the most that a broker's bids in an open round could cost, encrypted as the bids
 * are. It uses SQL to insert or replace a total in one statement. Whoever reads or writes one holds the broker's turn.
 */
@Component
class BidTotals {

    /** @param oldestGeneration no bid in it was written by an older key */
    record Total(long amount, int oldestGeneration) {}

    private final JdbcClient database;
    private final Vault vault;

    BidTotals(JdbcClient database, Vault vault) {
        this.database = database;
        this.vault = vault;
    }

    Total of(UUID round, UUID broker) {
        return database.sql("select * from bid_totals where round_id = ? and broker_id = ?")
                .params(round, broker)
                .query((row, index) -> new Total(
                        ByteBuffer.wrap(vault.unseal(row.getBytes("sealed_total"), context(round, broker)))
                                .getLong(),
                        row.getInt("oldest_generation")))
                .optional()
                .orElse(new Total(0, 0));
    }

    void store(UUID round, UUID broker, Total total) {
        database.sql("""
                insert into bid_totals (round_id, broker_id, sealed_total, oldest_generation) values (?, ?, ?, ?)
                on conflict (round_id, broker_id) do update
                    set sealed_total = excluded.sealed_total, oldest_generation = excluded.oldest_generation""")
                .params(round, broker)
                .param(vault.seal(
                        ByteBuffer.allocate(Long.BYTES).putLong(total.amount()).array(), context(round, broker)))
                .param(total.oldestGeneration())
                .update();
    }

    @EventListener
    void forgetOnceBiddingEnds(RoundChanged change) {
        RoundState state = change.round().state();
        if (state == RoundState.CLEARING || state == RoundState.CANCELLED) {
            database.sql("delete from bid_totals where round_id = ?")
                    .param(change.round().id())
                    .update();
        }
    }

    private static String context(UUID round, UUID broker) {
        return "total of the bids of broker " + broker + " in round " + round;
    }
}
