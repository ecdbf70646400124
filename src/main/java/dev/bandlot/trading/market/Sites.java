package dev.bandlot.trading.market;

import dev.bandlot.auction.Site;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.platform.database.JdbcValues;
import dev.bandlot.platform.database.Statistics;
import dev.bandlot.platform.domain.Names;
import dev.bandlot.platform.domain.Paging;
import java.nio.charset.StandardCharsets;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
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
    public static final String REGISTERED = """
            (select id, market_id, broker_id, name, definition, proposal, revision, definition_basis, definition_note,
                proposal_basis, proposal_note, upload, retiring_with, refusal, square from sites where retired_at is null)""";

    /** A subquery for other classes to join: the sites that the regulator has removed, and why. */
    public static final String REMOVED =
            "(select id as site_id, removal_reason from sites where removal_reason is not null)";

    private static final String LIVE = "select * from sites where market_id = ? and retired_at is null";

    /** About what a row and its index entries take beside the JSON. */
    private static final int BYTES_PER_ROW = 256;

    /** About what the two contours of a transmitter on hills take. */
    private static final int BYTES_FOR_CONTOURS = 1000;

    private static final String NO_PROPOSAL =
            "proposal = null, proposal_basis = null, proposal_note = null, upload = null";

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

    /** In the order in which they were registered, or last changed or approved. */
    List<String> namesInWritingOrder(UUID market) {
        return database.sql(
                        "select name from sites where market_id = ? and retired_at is null order by coalesce(last_change, id)")
                .param(market)
                .query((row, index) -> row.getString(1))
                .list();
    }

    /** By a site's name, the basis of the contours in force, where the service has worked them out. */
    public Map<String, String> contourBases(UUID market) {
        Map<String, String> bases = new HashMap<>();
        database.sql(
                        "select name, definition_basis from sites where market_id = ? and retired_at is null and definition_basis is not null")
                .param(market)
                .query(row -> {
                    bases.put(row.getString(1), row.getString(2));
                });
        return bases;
    }

    List<RegisteredSite> inUpload(SiteAdmission.WaitingUpload upload) {
        return database.sql(LIVE + " and broker_id = ? and upload = ? order by id")
                .params(upload.market(), upload.broker(), upload.number())
                .query(Sites::read)
                .list();
    }

    /** A cache key that differs whenever the market's sites do. A new site raises the greatest id, an edit a revision, and new contours change the sum of their bases. */
    public String version(UUID market) {
        return database.sql("""
                        select concat_ws(' ', max(id), count(*), sum(revision), count(proposal), count(upload), count(retiring_with),
                            sum(hashtext(definition_basis)))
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

    public List<RegisteredSite> page(
            UUID market, @Nullable UUID broker, boolean onlyPending, boolean onlyUnready, Paging paging) {
        return database.sql(LIVE
                        + " and broker_id = coalesce(?, broker_id) and (not ? or proposal is not null and upload is null and refusal is null)"
                        + " and (not ? or upload is not null or refusal is not null) and id > ? order by id limit ?")
                .param(market)
                .param(broker)
                .params(onlyPending, onlyUnready, paging.after(), paging.rows())
                .query(Sites::read)
                .list();
    }

    /**
     * About how many bytes these definitions add to the table, where they stay even once the sites are retired.
     *
     * @param json by the site's id
     */
    static long storedLength(List<Site> definitions, Map<String, String> json) {
        return definitions.stream()
                .mapToLong(site -> BYTES_PER_ROW
                        + Objects.requireNonNull(json.get(site.id())).getBytes(StandardCharsets.UTF_8).length
                        + BYTES_FOR_CONTOURS
                                * Antennas.transmittersOf(site).stream()
                                        .filter(each -> !each.hasContours())
                                        .count())
                .sum();
    }

    /**
     * Inserts new sites. A reused name continues the earlier site's revision numbers, so that an approval meant for
     * that site cannot match the new one.
     *
     * @param upload null unless they wait for contours
     */
    void insert(
            UUID market,
            UUID broker,
            List<Site> sites,
            Map<String, String> json,
            boolean pending,
            @Nullable Long upload) {
        String[] names = sites.stream().map(Site::id).toArray(String[]::new);
        Map<String, Integer> earlier = new HashMap<>();
        database.sql("select name, max(revision) from sites where market_id = ? and name = any(?) group by name")
                .param(market)
                .param(names)
                .query(row -> {
                    earlier.put(row.getString(1), row.getInt(2));
                });
        database.sql("""
                insert into sites (market_id, broker_id, upload, name, %s, square, revision)
                select ?, ?, ?::bigint, * from unnest(?::text[], ?::text[], ?::integer[], ?::integer[])""".formatted(pending ? "proposal" : "definition"))
                .params(market, broker)
                .param(upload)
                .param(names)
                .param(Stream.of(names).map(json::get).toArray(String[]::new))
                .param(sites.stream().mapToInt(Antennas::squareOf).toArray())
                .param(Stream.of(names)
                        .mapToInt(name -> earlier.getOrDefault(name, 0) + 1)
                        .toArray())
                .update();
        Statistics.refreshAfter(sites.size(), "sites", database);
    }

    /** @param upload null unless they wait for contours */
    void propose(List<SiteProposal> proposals, Map<String, String> json, @Nullable Long upload) {
        List<@Nullable ContourOrigin> origins = new ArrayList<>();
        proposals.forEach(each -> origins.add(each.site().originOf(each.next())));
        database.sql("""
                update sites set proposal = json, proposal_basis = basis, proposal_note = note, square = place,
                    upload = ?, refusal = null, revision = revision + 1,
                    last_change = nextval(pg_get_serial_sequence('sites', 'id'))
                from unnest(?::bigint[], ?::text[], ?::integer[], ?::text[], ?::text[]) as given (site_id, json, place, basis, note)
                where id = site_id""")
                .param(upload)
                .param(RegisteredSite.keysOf(
                        proposals.stream().map(SiteProposal::site).toList()))
                .param(proposals.stream()
                        .map(each -> json.get(each.next().id()))
                        .toArray(String[]::new))
                .param(proposals.stream()
                        .map(SiteProposal::next)
                        .mapToInt(Antennas::squareOf)
                        .toArray())
                .param(origins.stream()
                        .map(origin -> origin == null ? null : origin.basis())
                        .toArray(String[]::new))
                .param(origins.stream()
                        .map(origin -> origin == null ? null : origin.note())
                        .toArray(String[]::new))
                .update();
    }

    /** A number for a request whose sites wait for contours. Draw it with the market locked. */
    long nextUpload() {
        return database.sql("select nextval('site_uploads')").query(Long.class).single();
    }

    /**
     * For sites that their broker has sent again: no earlier request retires them any more.
     *
     * @param upload if not null, those that wait for contours now wait with this request
     */
    void confirm(UUID market, List<String> names, @Nullable Long upload) {
        database.sql("""
                        update sites set retiring_with = null, upload = case when upload is not null then coalesce(?, upload) end
                        where market_id = ? and retired_at is null and name = any(?) and coalesce(upload, retiring_with) is not null""")
                .param(upload)
                .param(market)
                .param(names.toArray(String[]::new))
                .update();
    }

    void retireWith(long upload, List<RegisteredSite> sites) {
        database.sql("update sites set retiring_with = ? where id = any(?)")
                .param(upload)
                .param(RegisteredSite.keysOf(sites))
                .update();
    }

    /** Returns how many there were. */
    int cancelRetirements(SiteAdmission.WaitingUpload upload) {
        return database.sql(
                        "update sites set retiring_with = null where market_id = ? and broker_id = ? and retiring_with = ?")
                .params(upload.market(), upload.broker(), upload.number())
                .update();
    }

    /** @param refusal null if their proposals go on to the regulator */
    void endWait(List<RegisteredSite> sites, @Nullable String refusal) {
        database.sql("update sites set upload = null, refusal = ? where id = any(?)")
                .param(refusal)
                .param(RegisteredSite.keysOf(sites))
                .update();
    }

    /** Writes new contours into the definitions in force, by their sites' keys. */
    public void storeDefinitionContours(Map<Long, ContouredSite> contoured) {
        storeContours("definition = json, definition_basis = basis, definition_note = note", contoured);
    }

    /**
     * The same for proposals. One that the regulator may have seen with other contours gets a new revision, so that it is
     * not approved unseen.
     */
    public void storeProposalContours(Map<Long, ContouredSite> contoured) {
        storeContours(
                "proposal = json, proposal_basis = basis, proposal_note = note, revision = revision + (upload is null and proposal <> json)::integer",
                contoured);
    }

    private void storeContours(String assignments, Map<Long, ContouredSite> contoured) {
        Collection<ContouredSite> all = contoured.values();
        database.sql("""
                        update sites set %s from unnest(?::bigint[], ?::text[], ?::text[], ?::text[]) as given (site_id, json, basis, note)
                        where id = site_id""".formatted(assignments))
                .param(contoured.keySet().stream().mapToLong(Long::longValue).toArray())
                .param(all.stream().map(each -> StrictJson.toText(each.site())).toArray(String[]::new))
                .param(all.stream().map(each -> each.origin().basis()).toArray(String[]::new))
                .param(all.stream().map(each -> each.origin().note()).toArray(String[]::new))
                .update();
    }

    void approve(List<RegisteredSite> sites) {
        database.sql(
                        "update sites set definition = proposal, definition_basis = proposal_basis, definition_note = proposal_note, "
                                + NO_PROPOSAL
                                + ", last_change = nextval(pg_get_serial_sequence('sites', 'id')) where id = any(?)")
                .param(RegisteredSite.keysOf(sites))
                .update();
    }

    /** A site that was never approved is retired with its proposal. */
    void reject(List<RegisteredSite> sites) {
        database.sql("update sites set " + NO_PROPOSAL
                        + ", retired_at = case when definition is null then clock_timestamp() end"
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
        ContourState contours = ContourState.read(row);
        return () ->
                new RegisteredSite(key, market, broker, name, parse(definition), parse(proposal), revision, contours);
    }

    private static @Nullable Site parse(byte @Nullable [] json) {
        return json == null ? null : StrictJson.read(json, Site.class);
    }
}
