package dev.bandlot.trading.ledger;

import dev.bandlot.platform.database.JdbcValues;
import dev.bandlot.platform.vault.Bulk;
import dev.bandlot.platform.vault.Vault;
import dev.bandlot.trading.award.Awards;
import dev.bandlot.trading.market.PaymentTerms;
import dev.bandlot.trading.market.Sites;
import dev.bandlot.trading.round.Rounds;
import java.nio.ByteBuffer;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Owns the table {@code ledger_entries}, which the database keeps append-only. An entry's amount and balance are
 * encrypted, and bound to its account, kind and currency. It uses SQL because a round books all its charges at once.
 * Whoever adds an entry holds its account's {@linkplain Balances#lockAll lock}.
 */
@Component
class LedgerEntries {

    /** The entry for one award. A round's charges to an account are booked in the order of their sites' keys. */
    record Charge(UUID account, long siteKey, long amount, long balance) {}

    /** @param siteKey 0 unless it is a charge */
    record Stored(LedgerEntry entry, long siteKey) {}

    /** Each null leaves its part open. The period includes its start and excludes its end. */
    record Filter(
            @Nullable String currency,
            @Nullable UUID round,
            @Nullable Instant from,
            @Nullable Instant until) {
        Filter {
            Optional.ofNullable(currency).ifPresent(PaymentTerms::requireCurrency);
        }
    }

    private record SealedCharge(UUID account, long siteKey, String currency, byte[] money) {}

    private static final String SELECT = """
            select entry.*, site.name, sale.market_id, lease_id
            from ledger_entries entry left join %s site using (site_id) left join %s sale using (round_id)
                left join %s won using (round_id, site_id)
            """.formatted(Sites.OWNERS, Rounds.PERIODS, Awards.LEASE_IDS);

    private final JdbcClient database;
    private final Vault vault;

    LedgerEntries(JdbcClient database, Vault vault) {
        this.database = database;
        this.vault = vault;
    }

    void addCharges(UUID round, String currency, Instant at, List<Charge> charges) {
        database.sql("""
                insert into ledger_entries (at, kind, currency, round_id, account_id, site_id, sealed_money)
                select ?, 'CHARGE', ?, ?, * from unnest(?::uuid[], ?::bigint[], ?::bytea[])""")
                .param(JdbcValues.timestamp(at))
                .params(currency, round)
                .param(charges.stream().map(Charge::account).toArray(UUID[]::new))
                .param(charges.stream().mapToLong(Charge::siteKey).toArray())
                .param(Bulk.spread(charges)
                        .map(charge -> seal(
                                charge.amount(),
                                charge.balance(),
                                context(LedgerEntry.Kind.CHARGE, charge.siteKey(), round, charge.account(), currency)))
                        .toArray(byte[][]::new))
                .update();
    }

    LedgerEntry add(UUID account, Booking booking, long balance, Instant at) {
        long id = database.sql("select nextval('ledger_entry_ids')")
                .query(Long.class)
                .single();
        database.sql("""
                insert into ledger_entries (account_id, id, kind, currency, sealed_money, at, round_id, reference, reason)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?)""")
                .params(account, id, booking.kind().name(), booking.currency())
                .param(seal(
                        booking.amount(),
                        balance,
                        context(booking.kind(), id, booking.round(), account, booking.currency())))
                .param(JdbcValues.timestamp(at))
                .param(booking.round())
                .param(booking.reference())
                .param(booking.reason())
                .update();
        return database.sql(SELECT + "where account_id = ? and entry.id = ?")
                .params(account, id)
                .query(this::read)
                .single()
                .entry();
    }

    Optional<LedgerEntry> findByReference(UUID account, LedgerEntry.Kind kind, String reference) {
        return database.sql(SELECT + "where account_id = ? and kind = ? and reference = ?")
                .params(account, kind.name(), reference)
                .query(this::read)
                .optional()
                .map(Stored::entry);
    }

    /** @param after the id of the entry that comes before the page in this order, or 0 */
    List<Stored> page(UUID account, Filter filter, boolean newestFirst, long after, int limit) {
        return database.sql(SELECT + "where account_id = :account"
                        + (after == 0 ? "" : newestFirst ? " and entry.id < :after" : " and entry.id > :after")
                        + (filter.currency() == null ? "" : " and currency = :currency")
                        + (filter.round() == null ? "" : " and round_id = :round")
                        + (filter.from() == null ? "" : " and at >= :from")
                        + (filter.until() == null ? "" : " and at < :until")
                        + " order by entry.id" + (newestFirst ? " desc" : "") + " limit :limit")
                .param("account", account)
                .param("after", after)
                .param("currency", filter.currency())
                .param("round", filter.round())
                .param("from", JdbcValues.timestamp(filter.from()))
                .param("until", JdbcValues.timestamp(filter.until()))
                .param("limit", limit)
                .query(this::read)
                .list();
    }

    /** In the order of their booking. */
    List<Charge> chargesOf(Bill bill) {
        return charges(bill.round(), "and account_id = ? order by id", bill.account());
    }

    /** Those of every account, in the order of their booking. */
    List<Charge> chargesIn(UUID round) {
        return charges(round, "order by id");
    }

    Optional<Charge> findCharge(UUID round, long siteKey) {
        return charges(round, "and site_id = ?", siteKey).stream().findAny();
    }

    /** Moves the ids past all that a lost history can have used, in the way that the event feed moves its own. */
    void skipLostIds() {
        database.sql("""
                select setval('ledger_entry_ids',
                    greatest(nextval('ledger_entry_ids') + 1e12, extract(epoch from clock_timestamp()) * 1e5)::bigint)""").query().singleRow();
    }

    private List<Charge> charges(UUID round, String condition, Object... values) {
        List<SealedCharge> rows = database.sql("select account_id, site_id, currency, sealed_money from ledger_entries"
                        + " where round_id = ? and site_id is not null " + condition)
                .param(round)
                .params(values)
                .query((row, index) -> new SealedCharge(
                        JdbcValues.uuid(row, "account_id"),
                        row.getLong("site_id"),
                        row.getString("currency"),
                        row.getBytes("sealed_money")))
                .list();
        return Bulk.spread(rows)
                .map(row -> {
                    ByteBuffer money = ByteBuffer.wrap(vault.unseal(
                            row.money(),
                            context(LedgerEntry.Kind.CHARGE, row.siteKey(), round, row.account(), row.currency())));
                    return new Charge(row.account(), row.siteKey(), money.getLong(0), money.getLong(Long.BYTES));
                })
                .toList();
    }

    private Stored read(ResultSet row, int index) throws SQLException {
        long id = row.getLong("id");
        long siteKey = row.getLong("site_id");
        UUID account = JdbcValues.uuid(row, "account_id");
        UUID round = row.getObject("round_id", UUID.class);
        LedgerEntry.Kind kind = LedgerEntry.Kind.valueOf(row.getString("kind"));
        String currency = row.getString("currency");
        ByteBuffer money = ByteBuffer.wrap(vault.unseal(
                row.getBytes("sealed_money"),
                context(kind, kind == LedgerEntry.Kind.CHARGE ? siteKey : id, round, account, currency)));
        return new Stored(
                new LedgerEntry(
                        id,
                        account,
                        JdbcValues.instant(row, "at"),
                        kind,
                        currency,
                        money.getLong(0),
                        money.getLong(Long.BYTES),
                        row.getObject("market_id", UUID.class),
                        round,
                        row.getString("name"),
                        row.getObject("lease_id", UUID.class),
                        row.getString("reference"),
                        row.getString("reason")),
                siteKey);
    }

    private byte[] seal(long amount, long balance, String context) {
        return vault.seal(
                ByteBuffer.allocate(2 * Long.BYTES)
                        .putLong(amount)
                        .putLong(balance)
                        .array(),
                context);
    }

    /** @param key a charge's site, or any other entry's id */
    private static String context(
            LedgerEntry.Kind kind, long key, @Nullable UUID round, UUID account, String currency) {
        return "ledger entry " + kind + " " + key + (round == null ? "" : " of round " + round) + " for account "
                + account + " in " + currency;
    }
}
