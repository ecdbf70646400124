package dev.bandlot.trading.market;

import dev.bandlot.auction.Site;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.platform.database.JdbcValues;
import dev.bandlot.platform.database.Statistics;
import dev.bandlot.platform.domain.Names;
import dev.bandlot.platform.domain.Paging;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Owns the table {@code sites}. It uses SQL rather than JPA because one request may write tens of thousands of rows.
 * Retired sites are left out unless a method says otherwise.
 */
@Component
public class Sites {

    /** A subquery for other classes to join: each site's name and broker, retired sites included. */
    public static final String OWNERS = "(select id as site_id, market_id, broker_id, name from sites)";

    /** A subquery for other classes to join, to save a second query: the columns that {@link #read} needs. */
    public static final String REGISTERED =
            "(select id, market_id, broker_id, name, definition, proposal, revision from sites where retired_at is null)";

    /** A subquery for other classes to join: the sites that the regulator has removed, and why. */
    public static final String REMOVED =
            "(select id as site_id, removal_reason from sites where removal_reason is not null)";

    private static final String LIVE = "select * from sites where market_id = ? and retired_at is null";

    /** About what a row and its index entries take beside the JSON. */
    private static final int BYTES_PER_ROW = 256;

    private final JdbcClient database;

    Sites(JdbcClient database) {
        this.database = database;
    }

    /** In the order of their registration, those that await approval too. */
    public List<RegisteredSite> all(UUID market) {
        return database.sql(LIVE + " order by id")
                .param(market)
                .query(Sites::read)
                .list();
    }

    /** The definitions {@linkplain RegisteredSite#inForce in force}. */
    public List<Site> approved(UUID market) {
        return all(market).stream()
                .map(RegisteredSite::inForce)
                .filter(Objects::nonNull)
                .toList();
    }

    /** The definitions in force, each with its account's id as its {@code broker}. */
    public List<Site> approvedWithBrokers(UUID market) {
        return all(market).stream()
                .flatMap(site -> Stream.ofNullable(site.inForce())
                        .map(definition -> definition.withBroker(site.brokerId().toString())))
                .toList();
    }

    /** Whether any site is in a network, or is proposed for one. It searches the stored text, so that none is parsed. */
    public boolean anyInNetwork(UUID market) {
        return database.sql("select exists (" + LIVE + " and concat(definition, proposal) like '%\"network\":%')")
                .param(market)
                .query(Boolean.class)
                .single();
    }

    /** Those of the named sites that this broker has. */
    public List<RegisteredSite> findOwn(UUID market, UUID broker, Collection<String> names) {
        return database.sql(LIVE + " and broker_id = ? and name = any(?)")
                .params(market, broker)
                .param(names.stream().filter(Names::isValid).toArray(String[]::new))
                .query(Sites::read)
                .list();
    }

    public long[] keysOf(UUID market, UUID broker) {
        return database
                .sql("select id from sites where market_id = ? and broker_id = ? and retired_at is null")
                .params(market, broker)
                .query((row, index) -> row.getLong(1))
                .list()
                .stream()
                .mapToLong(Long::longValue)
                .toArray();
    }

    public RegisteredSite require(UUID market, String name) {
        return Optional.of(name)
                .filter(Names::isValid)
                .flatMap(valid -> database.sql(LIVE + " and name = ?")
                        .params(market, valid)
                        .query(Sites::read)
                        .optional())
                .orElseThrow(() -> RegisteredSite.unknown(name));
    }

    /** In the order in which they were registered or last changed. */
    List<String> namesInWritingOrder(UUID market) {
        return database.sql(
                        "select name from sites where market_id = ? and retired_at is null order by coalesce(last_change, id)")
                .param(market)
                .query((row, index) -> row.getString(1))
                .list();
    }

    /** A cache key that differs whenever the market's sites do. A new site raises the greatest id, and an edit a revision. */
    public String version(UUID market) {
        return database.sql("""
                        select concat_ws(' ', max(id), count(*), sum(revision), count(proposal))
                        from sites where market_id = ? and retired_at is null""").param(market).query(String.class).single();
    }

    /** The broker that owned each of these sites at a step of the market, even if the site has been retired since. */
    public Map<String, UUID> brokersAt(UUID market, long step, List<Site> owned) {
        Map<String, UUID> brokers = new HashMap<>();
        // A retired site's name may have been reused, so take the oldest site that was not yet
        // retired at that step.
        database.sql("""
                        select distinct on (name) name, broker_id from sites
                        where market_id = ? and coalesce(retired_step > ?, true) and name = any(?) order by name, id""")
                .params(market, step)
                .param(owned.stream().map(Site::id).toArray(String[]::new))
                .query(row -> {
                    brokers.put(row.getString("name"), JdbcValues.uuid(row, "broker_id"));
                });
        return brokers;
    }

    public List<RegisteredSite> page(UUID market, @Nullable UUID broker, boolean onlyPending, Paging paging) {
        return database.sql(LIVE + " and broker_id = coalesce(?, broker_id) and (proposal is not null or not ?)"
                        + " and id > ? order by id limit ?")
                .param(market)
                .param(broker)
                .params(onlyPending, paging.after(), paging.rows())
                .query(Sites::read)
                .list();
    }

    /** About how many bytes these definitions add to the table, where they stay even once the sites are retired. */
    static long storedLength(List<Site> definitions) {
        return definitions.stream()
                .mapToLong(site -> BYTES_PER_ROW + StrictJson.toBytes(site).length)
                .sum();
    }

    /**
     * Inserts new sites. A reused name continues the earlier site's revision numbers, so that an approval meant for
     * that site cannot match the new one.
     */
    void insert(UUID market, UUID broker, List<Site> sites, boolean pending) {
        String[] names = sites.stream().map(Site::id).toArray(String[]::new);
        Map<String, Integer> earlier = new HashMap<>();
        database.sql("select name, max(revision) from sites where market_id = ? and name = any(?) group by name")
                .param(market)
                .param(names)
                .query(row -> {
                    earlier.put(row.getString(1), row.getInt(2));
                });
        database.sql("""
                insert into sites (market_id, broker_id, name, %s, revision)
                select ?, ?, * from unnest(?::text[], ?::text[], ?::integer[])""".formatted(pending ? "proposal" : "definition"))
                .params(market, broker)
                .param(names)
                .param(sites.stream().map(StrictJson::toText).toArray(String[]::new))
                .param(Stream.of(names)
                        .mapToInt(name -> earlier.getOrDefault(name, 0) + 1)
                        .toArray())
                .update();
        Statistics.refreshAfter(sites.size(), "sites", database);
    }

    void propose(List<SiteProposal> proposals) {
        database.sql("""
                update sites set proposal = json, revision = revision + 1,
                    last_change = nextval(pg_get_serial_sequence('sites', 'id'))
                from unnest(?::bigint[], ?::text[]) as given (site_id, json) where id = site_id""")
                .param(RegisteredSite.keysOf(
                        proposals.stream().map(SiteProposal::site).toList()))
                .param(proposals.stream()
                        .map(each -> StrictJson.toText(each.next()))
                        .toArray(String[]::new))
                .update();
    }

    void approve(List<RegisteredSite> sites) {
        database.sql("update sites set definition = proposal, proposal = null where id = any(?)")
                .param(RegisteredSite.keysOf(sites))
                .update();
    }

    /** A site that was never approved is retired with its proposal. */
    void reject(List<RegisteredSite> sites) {
        database.sql(
                        "update sites set proposal = null, retired_at = case when definition is null then clock_timestamp() end"
                                + " where id = any(?)")
                .param(RegisteredSite.keysOf(sites))
                .update();
    }

    /** @param removalReason null unless the regulator removes them */
    void retire(List<RegisteredSite> sites, @Nullable String removalReason) {
        database.sql(
                        "update sites set retired_at = clock_timestamp(), revision = revision + 1, removal_reason = ? where id = any(?)")
                .param(removalReason)
                .param(RegisteredSite.keysOf(sites))
                .update();
    }

    /** Reads a row that has the columns of {@link #REGISTERED}. */
    public static RegisteredSite read(ResultSet row, int index) throws SQLException {
        return readUnparsed(row).get();
    }

    /**
     * Reads the row now and parses its JSON only when the supplier is called, since parsing an area of many vertices is
     * slow.
     */
    public static Supplier<RegisteredSite> readUnparsed(ResultSet row) throws SQLException {
        long key = row.getLong("id");
        UUID market = JdbcValues.uuid(row, "market_id");
        UUID broker = JdbcValues.uuid(row, "broker_id");
        String name = row.getString("name");
        byte[] definition = row.getBytes("definition");
        byte[] proposal = row.getBytes("proposal");
        int revision = row.getInt("revision");
        return () -> new RegisteredSite(key, market, broker, name, parse(definition), parse(proposal), revision);
    }

    private static @Nullable Site parse(byte @Nullable [] json) {
        return json == null ? null : StrictJson.read(json, Site.class);
    }
}
