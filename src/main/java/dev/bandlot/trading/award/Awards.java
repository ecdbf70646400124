package dev.bandlot.trading.award;

import dev.bandlot.auction.Outcome;
import dev.bandlot.platform.database.JdbcValues;
import dev.bandlot.platform.database.Statistics;
import dev.bandlot.platform.vault.Vault;
import dev.bandlot.platform.web.Caller;
import dev.bandlot.platform.web.Page;
import dev.bandlot.platform.web.Paging;
import java.nio.ByteBuffer;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The awards of published rounds, a row each, with value and payment encrypted. */
@Component
public class Awards {

    /** @param key by which awards are paged */
    public record Row(long key, Award award) {}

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

    private final JdbcClient database;
    private final Vault vault;

    Awards(JdbcClient database, Vault vault) {
        this.database = database;
        this.vault = vault;
    }

    public void store(UUID round, List<Outcome.Award> awards, ToLongFunction<String> siteKey) {
        long[] sites =
                awards.stream().map(Outcome.Award::site).mapToLong(siteKey).toArray();
        byte[][] money = new byte[sites.length][];
        Arrays.setAll(
                money,
                i -> vault.seal(
                        ByteBuffer.allocate(2 * Long.BYTES)
                                .putLong(awards.get(i).value())
                                .putLong(awards.get(i).payment())
                                .array(),
                        context(round, sites[i])));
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

    public Page<Award> page(Caller caller, Filter filter, Paging paging) {
        return paging.page(find(caller, filter, paging.after(), paging.rows()), Row::key, Row::award);
    }

    /** Fetched a part at a time, as the stream is read. */
    public Stream<Award> all(Caller caller, Filter filter) {
        return Stream.iterate(
                        find(caller, filter, 0, Paging.LARGEST_LIMIT),
                        rows -> !rows.isEmpty(),
                        rows -> find(caller, filter, rows.get(rows.size() - 1).key(), Paging.LARGEST_LIMIT))
                .flatMap(List::stream)
                .map(Row::award);
    }

    /** Money is decrypted only where the caller may see it. */
    public List<Row> find(Caller caller, Filter filter, long after, int limit) {
        return database.sql("""
                        select won.*, name, broker_id, rounds.lease_starts_at as starts, rounds.lease_ends_at as ends
                        from %s won join sites on sites.id = site_id join rounds on rounds.id = round_id
                        where won.id > :after""".formatted(filter.onlyLiveLeases() ? "live_leases" : "awards")
                        + (filter.round() == null ? "" : " and round_id = :round")
                        + (filter.market() == null ? "" : " and rounds.market_id = :market")
                        + (filter.broker() == null ? "" : " and broker_id = :broker")
                        + " order by won.id limit :limit")
                .param("after", after)
                .param("round", filter.round())
                .param("market", filter.market())
                .param("broker", filter.broker())
                .param("limit", limit)
                .query((row, index) -> new Row(row.getLong("id"), read(row, caller)))
                .list();
    }

    private Award read(ResultSet row, Caller caller) throws SQLException {
        UUID round = JdbcValues.uuid(row, "round_id");
        UUID broker = JdbcValues.uuid(row, "broker_id");
        ByteBuffer money = caller.seesMoneyOf(broker)
                ? ByteBuffer.wrap(vault.unseal(row.getBytes("sealed_money"), context(round, row.getLong("site_id"))))
                : null;
        return new Award(
                round,
                row.getString("name"),
                broker,
                channels(row),
                powers(row),
                money == null ? null : money.getLong(0),
                money == null ? null : money.getLong(Long.BYTES),
                JdbcValues.optionalInstant(row, "starts"),
                JdbcValues.optionalInstant(row, "ends"),
                JdbcValues.optionalInstant(row, "returned_at"));
    }

    static List<Integer> channels(ResultSet row) throws SQLException {
        return List.of((Integer[]) row.getArray("channels").getArray());
    }

    static @Nullable List<Double> powers(ResultSet row) throws SQLException {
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
