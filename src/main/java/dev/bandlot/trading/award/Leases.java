package dev.bandlot.trading.award;

import dev.bandlot.auction.Incumbent;
import dev.bandlot.platform.database.JdbcValues;
import dev.bandlot.platform.database.Statistics;
import dev.bandlot.platform.domain.NotFoundException;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.platform.jobs.Expiring;
import dev.bandlot.trading.market.Markets;
import dev.bandlot.trading.market.Sites;
import dev.bandlot.trading.round.Rounds;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Owns the table {@code leases} and its views. SQL, since a round or an import writes all its leases at once, and they are
 * found by ranges of time. A transaction that changes several locks all their rows in one statement, in the order of their
 * keys, and after the market and the ledgers. So a lapse cannot deadlock with a removal or a variation.
 */
@Component
public class Leases implements Expiring {

    /** Each null leaves its part open. */
    public record Filter(
            UUID market, @Nullable UUID round, @Nullable UUID broker) {}

    /** For the SQL of other tables to join: who holds a live lease, and for when. An imported one has no round. */
    public static final String HOLDERS = """
            (select id as lease_id, revision, site_id, market_id, round_id, channels, tstzrange(starts_at, ends_at) as lease_period
            from live_leases)""";

    /** For the SQL of other tables to join: where each lease, live or not, came from, and what has become of it. */
    public static final String SOURCES = """
            (select id as lease_id, market_id, round_id, first_site_id, site_id, revision > 1 as changed, ended_at, ends_at
            from leases)""";

    /** For {@link Awards} to join: each award's lease, and its early end if that came while the winner held it. */
    static final String OF_AWARDS = """
            (select ordinal as award_id, id as lease_id,
                case when site_id = first_site_id then ended_at end as returned_at,
                case when site_id = first_site_id then end_reason end as removal_reason from leases)""";

    /** Reads the leases of the clause {@code %s}, which gives the columns of {@code lease_states}. */
    private static final String SELECT = """
            select lease.*, starts_at <= statement_timestamp() as started, holder.name, holder.broker_id,
                first.name as first_name, first.broker_id as first_broker_id
            %%s lease join %1$s holder using (site_id) join %1$s first on first.site_id = lease.first_site_id
            """.formatted(Sites.OWNERS);

    private static final String SELECT_ANY = SELECT.formatted("from lease_states");
    private static final String SELECT_LIVE = SELECT.formatted("from live_leases");

    /** Ends the leases in the first {@code %s} with the reason in the second, and reads them. */
    private static final String END = """
            with ended as (
                update leases set ended_at = statement_timestamp(), end_cause = :cause, end_reason = %2$s
                where id in (select id from %1$s order by ordinal for no key update)
                returning *, false as live)
            """ + SELECT.formatted("from ended") + "order by ordinal";

    private final JdbcClient database;
    private final Markets markets;

    Leases(JdbcClient database, Markets markets) {
        this.database = database;
        this.markets = markets;
    }

    /** Makes a lease of each award of the round, if it has a lease period. */
    public void addAwardsOf(UUID round) {
        int added = database.sql("""
                insert into leases (ordinal, market_id, round_id, first_site_id, site_id, channels, powers_dbm, starts_at, ends_at)
                select award_id, market_id, round_id, site_id, site_id, channels, powers_dbm, lease_starts_at, lease_ends_at
                from %s won join %s sale using (round_id)
                where round_id = ? and lease_ends_at is not null""".formatted(Awards.WON, Rounds.PERIODS))
                .param(round)
                .update();
        Statistics.refreshAfter(added, "leases", database);
    }

    /** Stores {@linkplain Lease#imported imported} leases, in their order. Call it with their market locked. */
    public void add(List<Lease> imported) {
        database.sql("""
                insert into leases (id, market_id, imported_at, first_site_id, site_id, channels, powers_dbm, starts_at, ends_at)
                select id, market, statement_timestamp(), site, site, channels::integer[], powers::double precision[],
                    starts::timestamptz, ends::timestamptz
                from unnest(?::uuid[], ?::uuid[], ?::bigint[], ?::text[], ?::text[], ?::text[], ?::text[])
                    as given (id, market, site, channels, powers, starts, ends)""")
                .param(idsOf(imported))
                .param(imported.stream().map(Lease::marketId).toArray(UUID[]::new))
                .param(imported.stream().mapToLong(Lease::siteKey).toArray())
                .param(ChannelColumns.literals(imported, Lease::channels))
                .param(ChannelColumns.literals(imported, Lease::powersDbm))
                .param(imported.stream().map(each -> each.startsAt().toString()).toArray(String[]::new))
                .param(imported.stream().map(each -> each.endsAt().toString()).toArray(String[]::new))
                .update();
        Statistics.refreshAfter(imported.size(), "leases", database);
    }

    public Lease require(UUID id) {
        return findAll(List.of(id)).stream()
                .findAny()
                .orElseThrow(() -> new NotFoundException("There is no such lease."));
    }

    /** Locks the lease's market, and then its row, which a lapse or a surrender changes without the market's lock. */
    public Lease lock(UUID id) {
        markets.lock(require(id).marketId());
        return lockAlone(id);
    }

    /** Locks only its row, for a step that can harm no other lease. */
    public Lease lockAlone(UUID id) {
        lockRows("leases where id = ?", id);
        return require(id);
    }

    /** Locks the live leases of these sites. Call it with their market locked. */
    public void lockThoseOf(long[] siteKeys) {
        lockRows("live_leases where site_id = any(?)", siteKeys);
    }

    private void lockRows(String which, Object parameter) {
        database.sql("select count(*) from (select from " + which + " order by ordinal for no key update) locked")
                .param(parameter)
                .query()
                .singleRow();
    }

    /** Live or not, oldest first. */
    public List<Lease> findAll(Collection<UUID> ids) {
        return database.sql(SELECT_ANY + "where id = any(?) order by ordinal")
                .param(ids.toArray(UUID[]::new))
                .query(Leases::read)
                .list();
    }

    /** Oldest first, and fetched a part at a time, as the stream is read. */
    public Stream<Lease> live(Filter filter) {
        return Stream.iterate(
                        live(filter, 0, Paging.LARGEST_LIMIT),
                        part -> !part.isEmpty(),
                        part -> part.size() < Paging.LARGEST_LIMIT
                                ? List.of()
                                : live(filter, part.get(part.size() - 1).key(), Paging.LARGEST_LIMIT))
                .flatMap(List::stream);
    }

    /** The oldest whose keys exceed {@code after}. */
    public List<Lease> live(Filter filter, long after, int limit) {
        return database.sql(SELECT_LIVE + "where lease.market_id = :market and ordinal > :after"
                        + (filter.round() == null ? "" : " and round_id = :round")
                        + (filter.broker() == null ? "" : " and holder.broker_id = :broker")
                        + " order by ordinal limit :limit")
                .param("market", filter.market())
                .param("after", after)
                .param("round", filter.round())
                .param("broker", filter.broker())
                .param("limit", limit)
                .query(Leases::read)
                .list();
    }

    /** The oldest of a round's leases, live or not, whose keys exceed {@code after}. */
    public List<Lease> soldIn(UUID round, @Nullable UUID holder, long after, int limit) {
        return database.sql(
                        SELECT_ANY + "where ordinal in (select award_id from " + Awards.WON + " won where round_id = ?)"
                                + " and holder.broker_id = coalesce(?, holder.broker_id) and ordinal > ? order by ordinal limit ?")
                .param(round)
                .param(holder)
                .params(after, limit)
                .query(Leases::read)
                .list();
    }

    /** The live leases of these sites, oldest first. */
    public List<Lease> liveOf(long[] siteKeys) {
        return database.sql(SELECT_LIVE + "where lease.site_id = any(?) order by ordinal")
                .param(siteKeys)
                .query(Leases::read)
                .list();
    }

    /** A cache key that differs whenever the market's live leases do, or one of them starts. */
    public String version(UUID market) {
        return database.sql("""
                select concat_ws(' ', max(ordinal), count(*), sum(ordinal * revision), sum((starts_at <= statement_timestamp())::integer))
                from live_leases where market_id = ?""").param(market).query(String.class).single();
    }

    public Optional<Instant> findNextEnd(UUID market) {
        String sql = "select min(ends_at) from live_leases where market_id = ?";
        return database.sql(sql).param(market).query(Instant.class).optional();
    }

    /** The channels of each site's latest lease, even if that has ended, by the site's name. */
    public Map<String, List<Integer>> latestIn(UUID market) {
        Map<String, List<Integer>> latest = new HashMap<>();
        database.sql("""
                select name, channels from %s site, lateral (
                    select channels from leases where site_id = site.id order by ordinal desc limit 1) last
                where site.market_id = ?""".formatted(Sites.REGISTERED)).param(market).query(row -> {
            latest.put(row.getString("name"), ChannelColumns.channels(row));
        });
        return latest;
    }

    /**
     * One for each lease that overlaps the round's period, unless it is from a round that closed later. The conditions are
     * those of {@code live_leases}, at the given time.
     */
    List<Incumbent> overlapping(UUID round, Instant now) {
        return database.sql("""
        select name, channels, powers_dbm
        from %1$s this join leases held using (market_id) join %2$s site on site.id = held.site_id
            left join %1$s earlier on earlier.round_id = held.round_id
        where this.round_id = ? and coalesce(earlier.closed_step < this.closed_step, true)
            and tstzrange(starts_at, ends_at) && this.lease_period
            and ended_at is null and ends_at > ? and not held.period_over and earlier.period_over is not true""".formatted(Rounds.PERIODS, Sites.REGISTERED))
                .param(round)
                .param(JdbcValues.timestamp(now))
                .query(Leases::readIncumbent)
                .list();
    }

    /** One for each live lease. */
    List<Incumbent> heldIn(UUID market) {
        return database.sql("""
        select name, channels, powers_dbm from live_leases held join %s site using (site_id)
        where held.market_id = ?""".formatted(Sites.OWNERS))
                .param(market)
                .query(Leases::readIncumbent)
                .list();
    }

    /** Only of an imported lease. */
    public Instant importedAt(UUID id) {
        return database.sql("select imported_at from leases where id = ?")
                .param(id)
                .query((row, index) -> JdbcValues.instant(row, "imported_at"))
                .single();
    }

    /** For each live lease that was imported and has been transferred since, the key of the site that it was imported for. */
    public Map<UUID, Long> firstSitesOfTransferredImports(UUID market) {
        Map<UUID, Long> first = new HashMap<>();
        database.sql(
                        "select id, first_site_id from live_leases where market_id = ? and round_id is null and site_id <> first_site_id")
                .param(market)
                .query(row -> {
                    first.put(JdbcValues.uuid(row, "id"), row.getLong("first_site_id"));
                });
        return first;
    }

    /** The key of the site that won it, or for which it was imported. */
    long firstSiteOf(UUID id) {
        return database.sql("select first_site_id from leases where id = ?")
                .param(id)
                .query(Long.class)
                .single();
    }

    /** Stores the sites, channels and powers of these locked leases under their next revisions, and returns those by id. */
    Map<UUID, Integer> revise(List<Lease> changed) {
        Map<UUID, Integer> revisions = new HashMap<>();
        database.sql("""
                update leases set site_id = site, channels = held::integer[], powers_dbm = powers::double precision[],
                    revision = revision + 1
                from unnest(?::uuid[], ?::bigint[], ?::text[], ?::text[]) as given (lease, site, held, powers)
                where id = lease returning id, revision""")
                .param(idsOf(changed))
                .param(changed.stream().mapToLong(Lease::siteKey).toArray())
                .param(ChannelColumns.literals(changed, Lease::channels))
                .param(ChannelColumns.literals(changed, Lease::powersDbm))
                .query(row -> {
                    revisions.put(JdbcValues.uuid(row, "id"), row.getInt("revision"));
                });
        return revisions;
    }

    /** Ends the lease if it is live, and then returns it. */
    List<Lease> end(UUID id, Lease.Status cause, @Nullable String reason) {
        return ending("live_leases where id = :id", ":reason", cause)
                .param("id", id)
                .param("reason", reason)
                .query(Leases::read)
                .list();
    }

    /**
     * Ends the live leases that these sites hold now.
     *
     * @param round null for those of every round, and the imported ones
     */
    List<Lease> endThoseOf(long[] siteKeys, @Nullable UUID round, Lease.Status cause, @Nullable String reason) {
        return ending(
                        "live_leases where site_id = any(:sites::bigint[])"
                                + (round == null ? "" : " and round_id = :round"),
                        ":reason",
                        cause)
                .param("sites", siteKeys)
                .param("round", round)
                .param("reason", reason)
                .query(Leases::read)
                .list();
    }

    /** Ends the leases that a round has just awarded to sites which were removed after its close. */
    List<Lease> endThoseOfRemovedSites(UUID round) {
        return ending(
                        "leases where ordinal in (select award_id from %s won join %s removed using (site_id) where round_id = :round)"
                                .formatted(Awards.WON, Sites.REMOVED),
                        "(select removal_reason from %s removed where site_id = leases.site_id)"
                                .formatted(Sites.REMOVED),
                        Lease.Status.REMOVED)
                .param("round", round)
                .query(Leases::read)
                .list();
    }

    @Override
    public void markExpired() {
        markExpired(null, null);
    }

    /**
     * Records for good that the imported leases whose time has passed are over. It skips one that is locked.
     *
     * @param market null for all
     * @param now null for the present
     */
    public void markExpired(@Nullable UUID market, @Nullable Instant now) {
        database.sql("""
                update leases set period_over = true where id in (
                    select id from leases
                    where round_id is null and not period_over and ends_at <= coalesce(?::timestamptz, statement_timestamp())
                        and market_id = coalesce(?::uuid, market_id)
                    for no key update skip locked)""").param(JdbcValues.timestamp(now)).param(market).update();
    }

    private JdbcClient.StatementSpec ending(String which, String reason, Lease.Status cause) {
        return database.sql(END.formatted(which, reason)).param("cause", cause.name());
    }

    private static UUID[] idsOf(List<Lease> some) {
        return some.stream().map(Lease::id).toArray(UUID[]::new);
    }

    private static Incumbent readIncumbent(ResultSet row, int index) throws SQLException {
        return new Incumbent(row.getString("name"), ChannelColumns.channels(row), ChannelColumns.powers(row));
    }

    private static Lease read(ResultSet row, int index) throws SQLException {
        UUID round = row.getObject("round_id", UUID.class);
        return new Lease(
                JdbcValues.uuid(row, "id"),
                row.getLong("ordinal"),
                JdbcValues.uuid(row, "market_id"),
                round == null
                        ? null
                        : new Lease.Origin(
                                round,
                                row.getLong("first_site_id"),
                                row.getString("first_name"),
                                JdbcValues.uuid(row, "first_broker_id")),
                row.getLong("site_id"),
                row.getString("name"),
                JdbcValues.uuid(row, "broker_id"),
                ChannelColumns.channels(row),
                ChannelColumns.powers(row),
                JdbcValues.instant(row, "starts_at"),
                JdbcValues.instant(row, "ends_at"),
                row.getInt("revision"),
                statusOf(row),
                JdbcValues.optionalInstant(row, "ended_at"),
                row.getString("end_reason"));
    }

    private static Lease.Status statusOf(ResultSet row) throws SQLException {
        if (row.getBoolean("live")) {
            return row.getBoolean("started") ? Lease.Status.ACTIVE : Lease.Status.UPCOMING;
        }
        String cause = row.getString("end_cause");
        return cause == null ? Lease.Status.EXPIRED : Lease.Status.valueOf(cause);
    }
}
