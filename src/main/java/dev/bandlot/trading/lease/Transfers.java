package dev.bandlot.trading.lease;

import dev.bandlot.platform.audit.AuditSubjects;
import dev.bandlot.platform.database.JdbcValues;
import dev.bandlot.platform.domain.NotFoundException;
import dev.bandlot.trading.award.Lease;
import dev.bandlot.trading.award.Leases;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Owns the table {@code lease_transfers}. SQL, since a transfer's state depends on its lease's. Whoever changes a transfer
 * holds its lease's lock.
 */
@Component
class Transfers implements AuditSubjects {

    /** @param key by which transfers are paged */
    record Stored(long key, Transfer transfer) {}

    /**
     * Each null leaves its part open.
     *
     * @param party its seller or its buyer
     */
    record Filter(
            @Nullable UUID market,
            @Nullable UUID lease,
            @Nullable UUID party,
            @Nullable UUID buyer,
            @Nullable List<Transfer.State> states) {}

    private static final String ALL = """
            (select transfer.*, case when state in ('OFFERED', 'ACCEPTED') and not exists (
                    select from %s held where held.lease_id = transfer.lease_id and held.revision = transfer.revision)
                then 'VOID' else state end as present_state
            from lease_transfers transfer) transfer""".formatted(Leases.HOLDERS);

    private final JdbcClient database;

    Transfers(JdbcClient database) {
        this.database = database;
    }

    /** The leases of a market or a round that are the subject of an entry, since they were changed or offered. */
    @Override
    public List<UUID> partsOf(UUID subject) {
        return database.sql("""
                select lease_id from %s lease
                where ? in (market_id, round_id) and (changed or lease_id in (select lease_id from lease_transfers))""".formatted(Leases.SOURCES))
                .param(subject)
                .query((row, index) -> JdbcValues.uuid(row, "lease_id"))
                .list();
    }

    Transfer add(Lease lease, UUID buyer) {
        UUID id = UUID.randomUUID();
        database.sql("""
                insert into lease_transfers (id, state, lease_id, revision, market_id, seller_id, buyer_id, site, channels, starts_at, ends_at)
                values (?, 'OFFERED', ?, ?, ?, ?, ?, ?, ?, ?, ?)""")
                .params(id, lease.id(), lease.revision(), lease.marketId(), lease.brokerId(), buyer, lease.site())
                .param(lease.channels().stream().mapToInt(Integer::intValue).toArray())
                .param(JdbcValues.timestamp(lease.startsAt()))
                .param(JdbcValues.timestamp(lease.endsAt()))
                .update();
        return require(id);
    }

    Transfer accept(UUID id) {
        database.sql("update lease_transfers set state = 'ACCEPTED', accepted_at = statement_timestamp() where id = ?")
                .param(id)
                .update();
        return require(id);
    }

    Transfer decide(UUID id, Transfer.State state, @Nullable String newSite, @Nullable String reason) {
        database.sql(
                        "update lease_transfers set state = ?, decided_at = statement_timestamp(), new_site = ?, reason = ? where id = ?")
                .param(state.name())
                .param(newSite)
                .param(reason)
                .param(id)
                .update();
        return require(id);
    }

    Transfer require(UUID id) {
        return database.sql("select * from " + ALL + " where id = ?")
                .param(id)
                .query(Transfers::read)
                .optional()
                .orElseThrow(() -> new NotFoundException("There is no such transfer."))
                .transfer();
    }

    /** The oldest whose keys exceed {@code after}. */
    List<Stored> find(Filter filter, long after, int limit) {
        return matching(filter, "and ordinal > :after order by ordinal limit :limit")
                .param("after", after)
                .param("limit", limit)
                .query(Transfers::read)
                .list();
    }

    /** Newest first. */
    List<Transfer> latest(Filter filter, int limit) {
        return matching(filter, "order by ordinal desc limit :limit")
                .param("limit", limit)
                .query((row, index) -> read(row, index).transfer())
                .list();
    }

    /** The seller's offers that this buyer has not accepted, and which still wait for it or were made in the last day. */
    int countUnwanted(UUID seller, UUID buyer) {
        return database.sql(
                        "select count(*) from " + ALL + " where seller_id = ? and buyer_id = ? and accepted_at is null"
                                + " and (offered_at > statement_timestamp() - interval '1 day' or present_state = 'OFFERED')")
                .params(seller, buyer)
                .query(Integer.class)
                .single();
    }

    private JdbcClient.StatementSpec matching(Filter filter, String rest) {
        List<Transfer.State> states = filter.states();
        return database.sql("select * from " + ALL + " where true"
                        + (filter.market() == null ? "" : " and market_id = :market")
                        + (filter.lease() == null ? "" : " and lease_id = :lease")
                        + (filter.party() == null ? "" : " and (seller_id = :party or buyer_id = :party)")
                        + (filter.buyer() == null ? "" : " and buyer_id = :buyer")
                        + (states == null ? " " : " and present_state in (:states) ")
                        + rest)
                .param("market", filter.market())
                .param("lease", filter.lease())
                .param("party", filter.party())
                .param("buyer", filter.buyer())
                .param(
                        "states",
                        states == null ? null : states.stream().map(Enum::name).toList());
    }

    private static Stored read(ResultSet row, int index) throws SQLException {
        return new Stored(
                row.getLong("ordinal"),
                new Transfer(
                        JdbcValues.uuid(row, "id"),
                        Transfer.State.valueOf(row.getString("present_state")),
                        JdbcValues.uuid(row, "lease_id"),
                        row.getInt("revision"),
                        JdbcValues.uuid(row, "market_id"),
                        JdbcValues.uuid(row, "seller_id"),
                        JdbcValues.uuid(row, "buyer_id"),
                        row.getString("site"),
                        List.of((Integer[]) row.getArray("channels").getArray()),
                        JdbcValues.instant(row, "starts_at"),
                        JdbcValues.instant(row, "ends_at"),
                        JdbcValues.instant(row, "offered_at"),
                        JdbcValues.optionalInstant(row, "accepted_at"),
                        JdbcValues.optionalInstant(row, "decided_at"),
                        row.getString("new_site"),
                        row.getString("reason")));
    }
}
