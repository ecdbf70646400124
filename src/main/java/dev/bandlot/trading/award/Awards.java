package dev.bandlot.trading.award;

import dev.bandlot.auction.Outcome;
import dev.bandlot.platform.database.JdbcValues;
import dev.bandlot.platform.database.Statistics;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Page;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.platform.domain.Role;
import dev.bandlot.platform.vault.Bulk;
import dev.bandlot.platform.vault.Vault;
import dev.bandlot.trading.market.Sites;
import dev.bandlot.trading.round.Rounds;
import java.nio.ByteBuffer;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Owns the table {@code awards}, whose rows never change. Value and payment are encrypted. SQL, since a round writes all
 * its awards at once.
 */
@Component
public class Awards {

    /** @param key by which awards are paged */
    public record StoredAward(long key, AwardView award) {}

    /** What a site bid for what it won, and what it was charged. */
    record Money(long value, long payment) {}

    /** Each null leaves its part open. */
    public record Filter(
            @Nullable UUID round,
            @Nullable UUID market,
            @Nullable UUID broker) {

        public static Filter ofRound(UUID round) {
            return new Filter(round, null, null);
        }
    }

    /** For {@link Leases} to join. */
    static final String WON = "(select id as award_id, round_id, site_id, channels, powers_dbm from awards)";

    /** For the SQL of other tables to join: the id of the lease that a site won in a round. */
    public static final String LEASE_IDS =
            "(select round_id, site_id, lease_id from awards join " + Leases.OF_AWARDS + " lease on award_id = id)";

    private final JdbcClient database;
    private final Vault vault;

    Awards(JdbcClient database, Vault vault) {
        this.database = database;
        this.vault = vault;
    }

    public void store(UUID round, List<Outcome.Award> awards, ToLongFunction<String> siteKey) {
        long[] sites =
                awards.stream().map(Outcome.Award::site).mapToLong(siteKey).toArray();
        byte[][] money = Bulk.spread(awards)
                .map(award -> vault.seal(
                        ByteBuffer.allocate(2 * Long.BYTES)
                                .putLong(award.value())
                                .putLong(award.payment())
                                .array(),
                        context(round, siteKey.applyAsLong(award.site()))))
                .toArray(byte[][]::new);
        database.sql("""
                        insert into awards (round_id, site_id, channels, powers_dbm, sealed_money)
                        select ?, site_id, channels::integer[], powers::double precision[], money
                        from unnest(?::bigint[], ?::text[], ?::text[], ?::bytea[]) as won (site_id, channels, powers, money)""")
                .param(round)
                .param(sites)
                .param(ChannelColumns.literals(awards, Outcome.Award::channels))
                .param(ChannelColumns.literals(awards, Outcome.Award::powersDbm))
                .param(money)
                .update();
        Statistics.refreshAfter(awards.size(), "awards", database);
    }

    public Page<AwardView> page(Caller caller, Filter filter, Paging paging) {
        return paging.page(find(caller, filter, paging.after(), paging.rows()), StoredAward::key, StoredAward::award);
    }

    /** Fetched a part at a time, as the stream is read. */
    public Stream<AwardView> all(Caller caller, Filter filter) {
        return Stream.iterate(
                        find(caller, filter, 0, Paging.LARGEST_LIMIT),
                        rows -> !rows.isEmpty(),
                        rows -> find(caller, filter, rows.get(rows.size() - 1).key(), Paging.LARGEST_LIMIT))
                .flatMap(List::stream)
                .map(StoredAward::award);
    }

    /** As an observer sees them, for the service's own use. */
    public Stream<AwardView> allWithoutMoney(Filter filter) {
        return all(new Caller(new UUID(0, 0), Role.OBSERVER, false), filter);
    }

    /** The broker of each site that won in the round, by the site's name. */
    public Map<String, UUID> brokersOfWinners(UUID round) {
        Map<String, UUID> brokers = new HashMap<>();
        database.sql("select name, broker_id from awards join %s site using (site_id) where round_id = ?"
                        .formatted(Sites.OWNERS))
                .param(round)
                .query(row -> {
                    brokers.put(row.getString("name"), JdbcValues.uuid(row, "broker_id"));
                });
        return brokers;
    }

    /** Money is decrypted only where the caller may see it. */
    public List<StoredAward> find(Caller caller, Filter filter, long after, int limit) {
        return database.sql("""
        select won.*, lease.*, name, broker_id, sale.lease_starts_at as starts, sale.lease_ends_at as ends
        from awards won join %s site using (site_id) join %s sale using (round_id)
            left join %s lease on award_id = won.id and award_id > :after
        where won.id > :after""".formatted(Sites.OWNERS, Rounds.PERIODS, Leases.OF_AWARDS)
                        + (filter.round() == null ? "" : " and round_id = :round")
                        + (filter.market() == null ? "" : " and sale.market_id = :market")
                        + (filter.broker() == null ? "" : " and broker_id = :broker")
                        + " order by won.id limit :limit")
                .param("after", after)
                .param("round", filter.round())
                .param("market", filter.market())
                .param("broker", filter.broker())
                .param("limit", limit)
                .query((row, index) -> new StoredAward(row.getLong("id"), read(row, caller)))
                .list();
    }

    /** By the awards' keys. */
    Map<Long, Money> moneyOf(long[] keys) {
        Map<Long, Money> found = new HashMap<>();
        database.sql("select id, round_id, site_id, sealed_money from awards where id = any(?)")
                .param(keys)
                .query(row -> {
                    found.put(row.getLong("id"), unseal(row));
                });
        return found;
    }

    private AwardView read(ResultSet row, Caller caller) throws SQLException {
        UUID broker = JdbcValues.uuid(row, "broker_id");
        Money money = caller.seesMoneyOf(broker) ? unseal(row) : null;
        return new AwardView(
                row.getObject("lease_id", UUID.class),
                JdbcValues.uuid(row, "round_id"),
                row.getString("name"),
                broker,
                ChannelColumns.channels(row),
                ChannelColumns.powers(row),
                money == null ? null : money.value(),
                money == null ? null : money.payment(),
                JdbcValues.optionalInstant(row, "starts"),
                JdbcValues.optionalInstant(row, "ends"),
                JdbcValues.optionalInstant(row, "returned_at"),
                caller.seesAffairsOf(broker) ? row.getString("removal_reason") : null);
    }

    private Money unseal(ResultSet row) throws SQLException {
        ByteBuffer money = ByteBuffer.wrap(vault.unseal(
                row.getBytes("sealed_money"), context(JdbcValues.uuid(row, "round_id"), row.getLong("site_id"))));
        return new Money(money.getLong(0), money.getLong(Long.BYTES));
    }

    private static String context(UUID round, long siteKey) {
        return "award " + siteKey + " of round " + round;
    }
}
