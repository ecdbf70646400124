package dev.bandlot.trading.award;

import dev.bandlot.auction.Incumbent;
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
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Owns the table {@code awards} and its view {@code live_leases}. Value and payment are encrypted. SQL, since a round
 * writes all its awards at once, and leases are found by ranges of time.
 */
@Component
public class Awards {

    /** @param key by which awards are paged */
    public record StoredAward(long key, AwardView award) {}

    /** A site that holds a lease from a round. */
    record Claim(String site, UUID round) {}

    /** @param removalReason null if its broker gave the lease back */
    record Ended(Claim lease, UUID broker, @Nullable String removalReason, Instant at) {}

    /** Each null leaves its part open. */
    public record Filter(
            @Nullable UUID round,
            @Nullable UUID market,
            @Nullable UUID broker,
            boolean onlyLiveLeases) {

        public static Filter ofRound(UUID round) {
            return new Filter(round, null, null, false);
        }
    }

    /** For the SQL of other tables to join: who holds a lease that has neither ended nor been given back, and for when. */
    public static final String HOLDERS =
            "(select site_id, market_id, round_id, channels, tstzrange(lease_starts_at, lease_ends_at) as lease_period from live_leases)";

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
                .param(awards.stream()
                        .map(award -> arrayLiteral(award.channels()))
                        .toArray(String[]::new))
                .param(awards.stream()
                        .map(award -> arrayLiteral(award.powersDbm()))
                        .toArray(String[]::new))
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
        return database.sql(
                        """
        select won.*, name, broker_id, sale.lease_starts_at as starts, sale.lease_ends_at as ends
        from %s won join %s site using (site_id) join %s sale using (round_id)
        where won.id > :after""".formatted(filter.onlyLiveLeases() ? "live_leases" : "awards", Sites.OWNERS, Rounds.PERIODS)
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

    /**
     * One for each lease that overlaps the round's period, from a round that closed before it. The conditions are those of
     * {@code live_leases}, at the given time.
     */
    List<Incumbent> leasesOverlapping(UUID round, Instant now) {
        return database.sql("""
        select name, channels, powers_dbm
        from %1$s this join %1$s earlier using (market_id)
            join awards held on held.round_id = earlier.round_id join %2$s site on site.id = held.site_id
        where this.round_id = ? and coalesce(earlier.closed_step < this.closed_step, true)
            and earlier.lease_period && this.lease_period
            and held.returned_at is null and earlier.lease_ends_at > ? and not earlier.period_over""".formatted(Rounds.PERIODS, Sites.REGISTERED))
                .param(round)
                .param(JdbcValues.timestamp(now))
                .query(Awards::readLease)
                .list();
    }

    /** The channels of the lease that each site won last, even if that has ended, by the site's name. */
    public Map<String, List<Integer>> latestLeasesIn(UUID market) {
        Map<String, List<Integer>> latest = new HashMap<>();
        database.sql("""
                select name, channels from %s site, lateral (
                    select channels from awards won join %s sale using (round_id)
                    where won.site_id = site.id and sale.lease_ends_at is not null order by won.id desc limit 1) last
                where site.market_id = ?""".formatted(Sites.REGISTERED, Rounds.PERIODS))
                .param(market)
                .query(row -> {
                    latest.put(row.getString("name"), channels(row));
                });
        return latest;
    }

    /** One for each live lease. */
    List<Incumbent> leasesIn(UUID market) {
        return database.sql("""
        select name, channels, powers_dbm from live_leases held join %s site using (site_id)
        where held.market_id = ?""".formatted(Sites.OWNERS))
                .param(market)
                .query(Awards::readLease)
                .list();
    }

    /**
     * Ends the sites' live leases.
     *
     * @param round null for those of every round
     * @param removalReason null if their broker gives them back
     */
    List<Ended> end(@Nullable UUID round, long[] siteKeys, @Nullable String removalReason) {
        return database.sql("""
                update awards set returned_at = statement_timestamp(), removal_reason = ? from %s site, %s sale
                where site.site_id = awards.site_id and sale.round_id = awards.round_id
                    and returned_at is null and lease_ends_at > statement_timestamp() and not period_over
                    and sale.round_id = coalesce(?, sale.round_id) and awards.site_id = any(?)
                returning awards.round_id, broker_id, name, removal_reason, returned_at""".formatted(Sites.OWNERS, Rounds.PERIODS))
                .param(removalReason)
                .param(round)
                .param(siteKeys)
                .query(Awards::readEnded)
                .list();
    }

    /** Ends the leases that a round has just awarded to sites which were removed after its close. */
    List<Ended> endThoseOfRemovedSites(UUID round) {
        return database.sql("""
                update awards set returned_at = statement_timestamp(), removal_reason = removed.removal_reason
                from %s site join %s removed using (site_id)
                where site.site_id = awards.site_id and round_id = ?
                returning round_id, broker_id, name, awards.removal_reason, returned_at""".formatted(Sites.OWNERS, Sites.REMOVED))
                .param(round)
                .query(Awards::readEnded)
                .list();
    }

    private static Ended readEnded(ResultSet row, int index) throws SQLException {
        return new Ended(
                new Claim(row.getString("name"), JdbcValues.uuid(row, "round_id")),
                JdbcValues.uuid(row, "broker_id"),
                row.getString("removal_reason"),
                JdbcValues.instant(row, "returned_at"));
    }

    private static Incumbent readLease(ResultSet row, int index) throws SQLException {
        return new Incumbent(row.getString("name"), channels(row), powers(row));
    }

    private AwardView read(ResultSet row, Caller caller) throws SQLException {
        UUID round = JdbcValues.uuid(row, "round_id");
        UUID broker = JdbcValues.uuid(row, "broker_id");
        ByteBuffer money = caller.seesMoneyOf(broker)
                ? ByteBuffer.wrap(vault.unseal(row.getBytes("sealed_money"), context(round, row.getLong("site_id"))))
                : null;
        return new AwardView(
                round,
                row.getString("name"),
                broker,
                channels(row),
                powers(row),
                money == null ? null : money.getLong(0),
                money == null ? null : money.getLong(Long.BYTES),
                JdbcValues.optionalInstant(row, "starts"),
                JdbcValues.optionalInstant(row, "ends"),
                JdbcValues.optionalInstant(row, "returned_at"),
                caller.seesAffairsOf(broker) ? row.getString("removal_reason") : null);
    }

    private static List<Integer> channels(ResultSet row) throws SQLException {
        return List.of((Integer[]) row.getArray("channels").getArray());
    }

    private static @Nullable List<Double> powers(ResultSet row) throws SQLException {
        java.sql.Array powers = row.getArray("powers_dbm");
        return powers == null ? null : List.of((Double[]) powers.getArray());
    }

    private static @Nullable String arrayLiteral(@Nullable List<? extends Number> numbers) {
        return numbers == null
                ? null
                : numbers.stream().map(Object::toString).collect(Collectors.joining(",", "{", "}"));
    }

    private static String context(UUID round, long siteKey) {
        return "award " + siteKey + " of round " + round;
    }
}
