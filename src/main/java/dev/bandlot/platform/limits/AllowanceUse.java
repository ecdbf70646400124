package dev.bandlot.platform.limits;

import dev.bandlot.platform.database.JdbcValues;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/**
 * Owns the table {@code allowance_use}, through which daily allowances outlast a restart and hold across replicas. SQL,
 * since all accounts' rows are written at once.
 */
@Component
class AllowanceUse {

    private final JdbcClient database;

    AllowanceUse(JdbcClient database) {
        this.database = database;
    }

    /**
     * Gives back what has come due since the last call, and adds what this replica's accounts have spent since.
     *
     * @return how much each account has in use, on all replicas together, if it has any
     */
    @Transactional
    Map<UUID, Long> add(String allowance, long perDay, Map<UUID, Long> spent) {
        // Two replicas would otherwise lock the rows in different orders.
        database.sql("lock table allowance_use in exclusive mode").update();
        database.sql("""
                update allowance_use set counted_at = statement_timestamp(),
                    used = used - ? * greatest(0, extract(epoch from statement_timestamp() - counted_at)) / 86400
                where allowance = ?""").params(perDay, allowance).update();
        database.sql("delete from allowance_use where used <= 0").update();
        List<UUID> accounts = List.copyOf(spent.keySet());
        database.sql("""
                insert into allowance_use as kept
                select ?, *, statement_timestamp() from unnest(?::text[]::uuid[], ?::bigint[])
                on conflict (allowance, account_id) do update set used = least(kept.used + excluded.used, ?)""")
                .param(allowance)
                .param(accounts.stream().map(UUID::toString).toArray(String[]::new))
                .param(accounts.stream().mapToLong(spent::get).toArray())
                .param(perDay)
                .update();
        Map<UUID, Long> used = new HashMap<>();
        database.sql("select account_id, ceil(used)::bigint as used from allowance_use where allowance = ?")
                .param(allowance)
                .query(row -> {
                    used.put(JdbcValues.uuid(row, "account_id"), row.getLong("used"));
                });
        return used;
    }
}
