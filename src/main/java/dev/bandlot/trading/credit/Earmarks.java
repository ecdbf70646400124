package dev.bandlot.trading.credit;

import dev.bandlot.platform.database.JdbcValues;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.trading.round.Rounds;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Owns the tables {@code earmarks} and {@code standing_earmarks}. Earmarks are not secret, so the database holds them in
 * the clear and adds them up. Whoever raises one holds its broker's lock in the ledger.
 */
@Component
public class Earmarks {

    /** @param key by which they are paged */
    record Stored(long key, UUID broker, UUID market, UUID round, String currency, long amount) {}

    /** The amount that a broker earmarks for each round of a market. */
    record Standing(long key, UUID broker, long amount) {}

    private final JdbcClient database;

    Earmarks(JdbcClient database) {
        this.database = database;
    }

    /** Empty if none was set. An earmark of 0 keeps the broker's standing earmark out of a round that has yet to open. */
    public Optional<Long> find(UUID round, UUID broker) {
        return database.sql("select amount from earmarks where round_id = ? and broker_id = ?")
                .params(round, broker)
                .query(Long.class)
                .optional();
    }

    /** Those above 0. Each null leaves its part open. */
    List<Stored> page(@Nullable UUID broker, @Nullable UUID market, @Nullable UUID round, Paging paging) {
        return database.sql("""
                select earmarks.*, market_id from earmarks join %s sale using (round_id)
                where broker_id = coalesce(?, broker_id) and market_id = coalesce(?, market_id) and round_id = coalesce(?, round_id)
                    and amount > 0 and id > ?
                order by id limit ?""".formatted(Rounds.PERIODS))
                .param(broker)
                .param(market)
                .param(round)
                .params(paging.after(), paging.rows())
                .query((row, index) -> new Stored(
                        row.getLong("id"),
                        JdbcValues.uuid(row, "broker_id"),
                        JdbcValues.uuid(row, "market_id"),
                        JdbcValues.uuid(row, "round_id"),
                        row.getString("currency"),
                        row.getLong("amount")))
                .list();
    }

    long sumOf(UUID broker, String currency) {
        return database.sql("select coalesce(sum(amount), 0) from earmarks where broker_id = ? and currency = ?")
                .params(broker, currency)
                .query(Long.class)
                .single();
    }

    void store(UUID round, UUID broker, String currency, long amount) {
        database.sql("""
                insert into earmarks (round_id, broker_id, currency, amount) values (?, ?, ?, ?)
                on conflict (round_id, broker_id) do update set currency = excluded.currency, amount = excluded.amount""").params(round, broker, currency, amount).update();
    }

    /** The earmark in this currency, where the market may have named one since it was set. */
    Optional<Long> findIn(String currency, UUID round, UUID broker) {
        return database.sql("select amount from earmarks where round_id = ? and broker_id = ? and currency = ?")
                .params(round, broker, currency)
                .query(Long.class)
                .optional();
    }

    /** @param keptCurrency null to release all */
    void release(UUID round, @Nullable String keptCurrency) {
        database.sql("delete from earmarks where round_id = ? and currency is distinct from ?")
                .param(round)
                .param(keptCurrency)
                .update();
    }

    long standingOf(UUID market, UUID broker) {
        return database.sql("select amount from standing_earmarks where market_id = ? and broker_id = ?")
                .params(market, broker)
                .query(Long.class)
                .optional()
                .orElse(0L);
    }

    List<Standing> standingIn(UUID market, long after, int limit) {
        return database.sql(
                        "select * from standing_earmarks where market_id = ? and amount > 0 and id > ? order by id limit ?")
                .params(market, after, limit)
                .query((row, index) ->
                        new Standing(row.getLong("id"), JdbcValues.uuid(row, "broker_id"), row.getLong("amount")))
                .list();
    }

    /** The caller holds the market's lock. */
    void storeStanding(UUID market, UUID broker, long amount) {
        database.sql("""
                insert into standing_earmarks (market_id, broker_id, amount) values (?, ?, ?)
                on conflict (market_id, broker_id) do update set amount = excluded.amount""").params(market, broker, amount).update();
    }
}
