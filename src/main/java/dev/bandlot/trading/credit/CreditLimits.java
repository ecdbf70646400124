package dev.bandlot.trading.credit;

import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Owns the table {@code credit_limits}. It uses SQL to insert or replace a limit in one statement. */
@Component
class CreditLimits {

    private final JdbcClient database;

    CreditLimits(JdbcClient database) {
        this.database = database;
    }

    /** By currency. */
    Map<String, Long> of(UUID account) {
        Map<String, Long> limits = new HashMap<>();
        database.sql("select currency, amount from credit_limits where account_id = ?")
                .param(account)
                .query(row -> {
                    limits.put(row.getString("currency"), row.getLong("amount"));
                });
        return limits;
    }

    void store(UUID account, String currency, long limit) {
        database.sql("""
                insert into credit_limits (account_id, currency, amount) values (?, ?, ?)
                on conflict (account_id, currency) do update set amount = excluded.amount""").params(account, currency, limit).update();
    }
}
