package dev.bandlot.trading.market;

import dev.bandlot.auction.Site;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.platform.database.Statistics;
import dev.bandlot.platform.web.Names;
import dev.bandlot.platform.web.Paging;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The sites that are not retired. Plain SQL, since they come and go by the ten thousand. */
@Component
public class Sites {

    private static final String LIVE = "select * from sites where market_id = ? and retired_at is null";

    private final JdbcClient database;

    Sites(JdbcClient database) {
        this.database = database;
    }

    /** In the order of their registration, those that await approval too. */
    public List<RegisteredSite> all(UUID market) {
        return database.sql(LIVE + " order by id")
                .param(market)
                .query(RegisteredSite::read)
                .list();
    }

    /** The definitions in force. */
    public List<Site> approved(UUID market) {
        return all(market).stream()
                .map(RegisteredSite::definition)
                .filter(Objects::nonNull)
                .toList();
    }

    /** Those of the named sites that this broker has. */
    public List<RegisteredSite> findOwn(UUID market, UUID broker, Collection<String> names) {
        return database.sql(LIVE + " and broker_id = ? and name = any(?)")
                .params(market, broker)
                .param(names.stream().filter(Names::isValid).toArray(String[]::new))
                .query(RegisteredSite::read)
                .list();
    }

    public RegisteredSite require(UUID market, String name) {
        return Optional.of(name)
                .filter(Names::isValid)
                .flatMap(valid -> database.sql(LIVE + " and name = ?")
                        .params(market, valid)
                        .query(RegisteredSite::read)
                        .optional())
                .orElseThrow(() -> RegisteredSite.unknown(name));
    }

    List<RegisteredSite> page(UUID market, @Nullable UUID broker, boolean onlyPending, Paging paging) {
        return database.sql(LIVE + " and broker_id = coalesce(?, broker_id) and (proposal is not null or not ?)"
                        + " and id > ? order by id limit ?")
                .param(market)
                .param(broker)
                .params(onlyPending, paging.after(), paging.rows())
                .query(RegisteredSite::read)
                .list();
    }

    void insert(UUID market, UUID broker, List<Site> sites, boolean pending) {
        database.sql("insert into sites (market_id, broker_id, name, " + (pending ? "proposal" : "definition") + ")"
                        + " select ?, ?, name, json from unnest(?::text[], ?::text[]) as given (name, json)")
                .params(market, broker)
                .param(sites.stream().map(Site::id).toArray(String[]::new))
                .param(sites.stream().map(StrictJson::toText).toArray(String[]::new))
                .update();
        Statistics.refreshAfter(sites.size(), "sites", database);
    }

    void propose(RegisteredSite site, Site proposal) {
        database.sql("update sites set proposal = ?, revision = revision + 1 where id = ?")
                .params(StrictJson.toText(proposal), site.key())
                .update();
    }

    void approve(List<RegisteredSite> sites) {
        database.sql("update sites set definition = proposal, proposal = null where id = any(?)")
                .param(keysOf(sites))
                .update();
    }

    /** A site that was never approved is retired with its proposal. */
    void reject(List<RegisteredSite> sites) {
        database.sql(
                        "update sites set proposal = null, retired_at = case when definition is null then clock_timestamp() end"
                                + " where id = any(?)")
                .param(keysOf(sites))
                .update();
    }

    void retire(RegisteredSite site) {
        database.sql("update sites set retired_at = clock_timestamp(), revision = revision + 1 where id = ?")
                .param(site.key())
                .update();
    }

    private static long[] keysOf(List<RegisteredSite> sites) {
        return sites.stream().mapToLong(RegisteredSite::key).toArray();
    }
}
