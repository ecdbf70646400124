package dev.bandlot.trading.ledger;

import dev.bandlot.platform.database.JdbcValues;
import dev.bandlot.platform.vault.Vault;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/**
 * Owns the table {@code ledger_balances}: the sum of each account's entries in each currency. Above 0, the account owes
 * that much. It uses SQL so that one statement locks all the winners of a round.
 */
@Component
public class Balances {

    /** One account's, by currency. */
    public record ByCurrency(Map<String, Long> sums) {

        private static final ByCurrency EMPTY = new ByCurrency(Map.of());

        public long of(String currency) {
            return sums.getOrDefault(currency, 0L);
        }

        ByCurrency with(String currency, long balance) {
            Map<String, Long> changed = new TreeMap<>(sums);
            changed.put(currency, balance);
            return new ByCurrency(changed);
        }
    }

    private final JdbcClient database;
    private final Vault vault;

    Balances(JdbcClient database, Vault vault) {
        this.database = database;
        this.vault = vault;
    }

    public ByCurrency find(UUID account) {
        return database.sql("select * from ledger_balances where account_id = ?")
                .param(account)
                .query((row, index) -> read(row))
                .optional()
                .orElse(ByCurrency.EMPTY);
    }

    /** All that may have entries. */
    List<UUID> accounts() {
        return database.sql("select account_id from ledger_balances order by account_id")
                .query((row, index) -> JdbcValues.uuid(row, "account_id"))
                .list();
    }

    /** As {@link #lockAll}, for one account. */
    @Transactional(propagation = Propagation.MANDATORY)
    public ByCurrency lock(UUID account) {
        return Objects.requireNonNull(lockAll(List.of(account)).get(account));
    }

    /**
     * Locks the accounts' ledgers and credit until the transaction ends, and returns their balances. Take it after every
     * lock on a market or a round, and for all accounts in one call, which locks them in the order of their ids.
     */
    @Transactional(propagation = Propagation.MANDATORY)
    public Map<UUID, ByCurrency> lockAll(Collection<UUID> accounts) {
        Map<UUID, ByCurrency> locked = new HashMap<>();
        database.sql("""
                insert into ledger_balances as kept (account_id) select unnest(?::uuid[]) order by 1
                on conflict (account_id) do update set sealed_balances = kept.sealed_balances returning *""").param(accounts.toArray(UUID[]::new)).query(row -> {
            locked.put(JdbcValues.uuid(row, "account_id"), read(row));
        });
        return locked;
    }

    /** The caller holds their locks. */
    void store(Map<UUID, ByCurrency> changed) {
        database.sql("""
                update ledger_balances set sealed_balances = sealed
                from unnest(?::uuid[], ?::bytea[]) as given (account, sealed) where account_id = account""")
                .param(changed.keySet().toArray(UUID[]::new))
                .param(changed.entrySet().stream()
                        .map(each -> vault.sealJson(each.getValue(), context(each.getKey())))
                        .toArray(byte[][]::new))
                .update();
    }

    private ByCurrency read(ResultSet row) throws SQLException {
        byte[] sealed = row.getBytes("sealed_balances");
        return sealed == null
                ? ByCurrency.EMPTY
                : vault.unsealJson(sealed, context(JdbcValues.uuid(row, "account_id")), ByCurrency.class);
    }

    private static String context(UUID account) {
        return "balances of account " + account;
    }
}
