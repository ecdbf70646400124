package dev.bandlot.trading.zone;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.formats.zones.Zone;
import dev.bandlot.formats.zones.ZoneFiles;
import dev.bandlot.platform.audit.AuditLog;
import dev.bandlot.platform.database.DatabaseClock;
import dev.bandlot.platform.database.JdbcValues;
import dev.bandlot.platform.domain.NotFoundException;
import dev.bandlot.platform.web.Caller;
import dev.bandlot.platform.web.Paging;
import dev.bandlot.trading.market.Markets;
import dev.bandlot.trading.round.Round;
import dev.bandlot.trading.round.RoundTimes;
import dev.bandlot.verification.Closing;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.util.ConcurrentLruCache;

/** A market's zones. They change with the market locked, so a closing round sees all of an upload or none. */
@Service
public class Zones {
    private static final int CACHED_SETS = 8;

    private final JdbcClient database;
    private final Markets markets;
    private final DatabaseClock clock;
    private final AuditLog audit;

    /** A stored zone never changes, so its id stands for it. */
    private final ConcurrentLruCache<List<Long>, ZoneIndex> indexes;

    Zones(JdbcClient database, Markets markets, DatabaseClock clock, AuditLog audit) {
        this.database = database;
        this.markets = markets;
        this.clock = clock;
        this.audit = audit;
        this.indexes = new ConcurrentLruCache<>(CACHED_SETS, ids -> new ZoneIndex(load(database, ids)));
    }

    /** The zones that hold now or will later. */
    public ZoneIndex from(UUID market) {
        Instant now = clock.now();
        return standingAt(market, now).during(now, Instant.MAX);
    }

    /**
     * The zones that overlap the round's lease period, out of those that stood at its close. A round without a lease
     * period does not say when its channels are used, so every zone that has not ended applies.
     */
    public ZoneIndex of(Round round) {
        Instant close = round.closing().map(Closing::closedAt).orElseGet(clock::now);
        RoundTimes times = round.times();
        Instant biddingEnds = close.isBefore(times.closesAt()) ? close : times.closesAt();
        return standingAt(round.marketId(), close)
                .during(
                        Objects.requireNonNullElse(times.leaseStartsAt(), biddingEnds),
                        Objects.requireNonNullElse(times.leaseEndsAt(), Instant.MAX));
    }

    List<StoredZone> page(UUID market, Paging paging) {
        return load(
                database,
                idsAt(market, clock.now()).stream()
                        .filter(id -> id > paging.after())
                        .limit(paging.rows())
                        .toList());
    }

    /** Returns the new zones' ids, and none for a dry run. */
    @Transactional
    List<Long> add(Caller regulator, UUID market, List<Zone> zones, boolean dryRun) {
        markets.lock(market);
        int total = idsAt(market, clock.now()).size() + zones.size();
        if (total > ZoneFiles.MOST_ZONES) {
            throw new InvalidInputException(
                    "", "the market would hold " + total + " zones; the limit is " + ZoneFiles.MOST_ZONES);
        }
        if (dryRun || zones.isEmpty()) {
            return List.of();
        }
        audit.record(regulator, "zones-added", market, zones.size() + " zones");
        return database.sql("insert into zones (market_id, feature) select ?, unnest(?::text[]) returning id")
                .param(market)
                .param(zones.stream().map(Zone::toGeoJson).toArray(String[]::new))
                .query((row, index) -> row.getLong("id"))
                .list();
    }

    @Transactional
    void remove(Caller regulator, UUID market, long zone) {
        markets.lock(market);
        int removed = database.sql(
                        "update zones set removed_at = clock_timestamp() where market_id = ? and id = ? and removed_at is null")
                .params(market, zone)
                .update();
        if (removed == 0) {
            throw new NotFoundException("This market has no such zone.");
        }
        audit.record(regulator, "zone-removed", market, "zone " + zone);
    }

    private ZoneIndex standingAt(UUID market, Instant time) {
        return indexes.get(idsAt(market, time));
    }

    private List<Long> idsAt(UUID market, Instant time) {
        return database.sql(
                        "select id from zones where market_id = ? and tstzrange(created_at, removed_at) @> ?::timestamptz order by id")
                .param(market)
                .param(JdbcValues.timestamp(time))
                .query((row, index) -> row.getLong("id"))
                .list();
    }

    private static List<StoredZone> load(JdbcClient database, List<Long> ids) {
        return database.sql("select id, feature from zones where id = any(?) order by id")
                .param(ids.stream().mapToLong(Long::longValue).toArray())
                .query((row, index) -> new StoredZone(row.getLong("id"), Zone.fromGeoJson(row.getString("feature"))))
                .list();
    }
}
