package dev.bandlot.trading.ledger;

import dev.bandlot.platform.database.JdbcValues;
import dev.bandlot.platform.vault.DamagedDataException;
import dev.bandlot.platform.vault.Vault;
import dev.bandlot.trading.award.LeasePayments;
import dev.bandlot.trading.round.Rounds;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Owns the tables {@code bills} and {@code payment_warnings}. It uses SQL because a round makes the bills of all its
 * winners at once. Whoever changes a bill holds its account's {@linkplain Balances#lockAll lock}.
 */
@Component
class Bills {

    /** Each null leaves its part open. */
    record Filter(
            @Nullable UUID account,
            @Nullable UUID market,
            @Nullable UUID round,
            boolean onlyUnpaid) {}

    private static final int READ_AT_ONCE = 100;

    private final JdbcClient database;
    private final Vault vault;

    Bills(JdbcClient database, Vault vault) {
        this.database = database;
        this.vault = vault;
    }

    /** @param bills of one round, and so with one currency and one deadline */
    void add(List<Bill> bills) {
        Bill first = bills.get(0);
        database.sql("""
                insert into bills (round_id, currency, term_starts_at, due_at, next_step_at, account_id, sealed_amounts, settled)
                select ?, ?, ?, ?, ?, * from unnest(?::uuid[], ?::bytea[], ?::text[]::boolean[])""")
                .params(first.round(), first.currency())
                .params(columnsOf(first.deadline()))
                .param(bills.stream().map(Bill::account).toArray(UUID[]::new))
                .param(bills.stream().map(this::seal).toArray(byte[][]::new))
                .param(bills.stream()
                        .map(bill -> String.valueOf(bill.isSettled()))
                        .toArray(String[]::new))
                .update();
    }

    void update(Bill bill) {
        database.sql(
                        "update bills set term_starts_at = ?, due_at = ?, next_step_at = ?, sealed_amounts = ?, settled = ? where id = ?")
                .params(columnsOf(bill.deadline()))
                .params(seal(bill), bill.isSettled(), bill.key())
                .update();
    }

    Optional<Bill> find(UUID round, UUID account) {
        return database.sql("select * from bills where round_id = ? and account_id = ?")
                .params(round, account)
                .query(this::read)
                .optional();
    }

    /** For an account that has a charge in the round. */
    Bill require(UUID round, UUID account) {
        return find(round, account).orElseThrow(() -> new DamagedDataException("bill of round " + round));
    }

    /** Oldest first. */
    List<Bill> all(Filter filter) {
        return page(filter, 0, Integer.MAX_VALUE);
    }

    List<Bill> page(Filter filter, long after, int limit) {
        return database.sql(
                        "select bills.* from bills join " + Rounds.PERIODS + " sale using (round_id) where id > :after"
                                + (filter.account() == null ? "" : " and account_id = :account")
                                + (filter.market() == null ? "" : " and market_id = :market")
                                + (filter.round() == null ? "" : " and round_id = :round")
                                + (filter.onlyUnpaid() ? " and not settled" : "")
                                + " order by id limit :limit")
                .param("after", after)
                .param("account", filter.account())
                .param("market", filter.market())
                .param("round", filter.round())
                .param("limit", limit)
                .query(this::read)
                .list();
    }

    /** Some of the newest bills whose keys are under {@code before}, newest first. */
    List<Bill> newestBefore(UUID account, String currency, long before) {
        return database.sql(
                        "select * from bills where account_id = ? and currency = ? and id < ? order by id desc limit ?")
                .params(account, currency, before, READ_AT_ONCE)
                .query(this::read)
                .list();
    }

    Optional<Long> findOldestUnpaidKey(UUID account, String currency) {
        return database.sql("select min(id) from bills where account_id = ? and currency = ? and not settled")
                .params(account, currency)
                .query(Long.class)
                .optional();
    }

    /** The round's unpaid bills whose next step is due. */
    List<Bill> awaitingStep(UUID round, Instant now) {
        return database.sql("select * from bills where round_id = ? and not settled and next_step_at <= ? order by id")
                .param(round)
                .param(JdbcValues.timestamp(now))
                .query(this::read)
                .list();
    }

    List<UUID> roundsAwaitingStep(Instant since) {
        return database.sql("select distinct round_id from bills where not settled and next_step_at <= ?")
                .param(JdbcValues.timestamp(since))
                .query((row, index) -> JdbcValues.uuid(row, "round_id"))
                .list();
    }

    Optional<Instant> findNextStep(UUID round) {
        return database.sql("select min(next_step_at) from bills where round_id = ? and not settled")
                .param(round)
                .query(OffsetDateTime.class)
                .optional()
                .map(OffsetDateTime::toInstant);
    }

    void recordWarning(Bill bill, Instant now) {
        database.sql("insert into payment_warnings (bill_id, first_site_id, at, due_at) values (?, ?, ?, ?)")
                .params(bill.key(), bill.sums().firstUnpaidSite())
                .param(JdbcValues.timestamp(now))
                .param(JdbcValues.timestamp(bill.dueAt()))
                .update();
    }

    /** Those that were given before the bill was paid as far as this site. */
    List<LeasePayments.Warning> warningsAbout(Bill bill, long siteKey) {
        return database.sql("select * from payment_warnings where bill_id = ? and first_site_id <= ? order by id")
                .params(bill.key(), siteKey)
                .query((row, index) ->
                        new LeasePayments.Warning(JdbcValues.instant(row, "at"), JdbcValues.instant(row, "due_at")))
                .list();
    }

    private static List<@Nullable OffsetDateTime> columnsOf(Bill.@Nullable Deadline deadline) {
        return deadline == null
                ? Collections.nCopies(3, null)
                : Arrays.asList(
                        JdbcValues.timestamp(deadline.startsAt()),
                        JdbcValues.timestamp(deadline.dueAt()),
                        JdbcValues.timestamp(deadline.nextStepAt()));
    }

    private byte[] seal(Bill bill) {
        return vault.sealJson(bill.sums(), context(bill.round(), bill.account(), bill.currency()));
    }

    private Bill read(ResultSet row, int index) throws SQLException {
        UUID round = JdbcValues.uuid(row, "round_id");
        UUID account = JdbcValues.uuid(row, "account_id");
        String currency = row.getString("currency");
        Instant dueAt = JdbcValues.optionalInstant(row, "due_at");
        return new Bill(
                row.getLong("id"),
                round,
                account,
                currency,
                vault.unsealJson(row.getBytes("sealed_amounts"), context(round, account, currency), Bill.Sums.class),
                dueAt == null
                        ? null
                        : new Bill.Deadline(
                                JdbcValues.instant(row, "term_starts_at"),
                                dueAt,
                                JdbcValues.optionalInstant(row, "next_step_at")));
    }

    private static String context(UUID round, UUID account, String currency) {
        return "bill of round " + round + " for account " + account + " in " + currency;
    }
}
