package dev.bandlot.trading.zone;

import dev.bandlot.auction.ErrorCode;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.formats.zones.Zone;
import dev.bandlot.formats.zones.ZoneFiles;
import dev.bandlot.platform.audit.AuditLog;
import dev.bandlot.platform.database.DatabaseClock;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.ConflictException;
import dev.bandlot.platform.domain.NotFoundException;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.trading.market.Markets;
import dev.bandlot.trading.round.Round;
import dev.bandlot.trading.round.RoundTimes;
import dev.bandlot.verification.Closing;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.util.ConcurrentLruCache;

/**
 * Adds, removes and looks up a market's zones. Changes hold the market's lock, so a closing round sees all of an upload
 * or none.
 */
@Service
public class ZoneRegistry {
    private static final int CACHED_SETS = 8;

    private final Zones zones;
    private final Markets markets;
    private final DatabaseClock clock;
    private final AuditLog audit;
    private final ApplicationEventPublisher events;

    /** Parsed zones, cached by their ids. A stored zone never changes, so an entry cannot go stale. */
    private final ConcurrentLruCache<List<Long>, ZoneSet> indexes;

    ZoneRegistry(Zones zones, Markets markets, DatabaseClock clock, AuditLog audit, ApplicationEventPublisher events) {
        this.events = events;
        this.zones = zones;
        this.markets = markets;
        this.clock = clock;
        this.audit = audit;
        this.indexes = new ConcurrentLruCache<>(CACHED_SETS, ids -> new ZoneSet(load(zones, ids)));
    }

    /** The zones that hold now or will later. */
    public ZoneSet from(UUID market) {
        return standing(market).during(clock.now(), Instant.MAX);
    }

    /** All that have not been removed, whether or not they have ended. */
    ZoneSet standing(UUID market) {
        return indexes.get(zones.findIdsStanding(market));
    }

    /**
     * The zones that overlap the round's lease period, out of those that stood at its close. A round without a lease
     * period does not say when its channels are used, so every zone that has not ended applies.
     */
    public ZoneSet of(Round round) {
        Instant close = round.closing().map(Closing::closedAt).orElseGet(clock::now);
        RoundTimes times = round.times();
        Instant biddingEnds = close.isBefore(times.closesAt()) ? close : times.closesAt();
        List<Long> standing = round.closing().isPresent()
                ? zones.findIdsStandingAt(round.marketId(), round.closedStep())
                : zones.findIdsStanding(round.marketId());
        return indexes.get(standing)
                .during(
                        Objects.requireNonNullElse(times.leaseStartsAt(), biddingEnds),
                        Objects.requireNonNullElse(times.leaseEndsAt(), Instant.MAX));
    }

    List<StoredZone> page(UUID market, Paging paging) {
        return load(
                zones,
                zones.findIdsStanding(market).stream()
                        .filter(id -> id > paging.after())
                        .limit(paging.rows())
                        .toList());
    }

    /** Returns the new zones' ids, and none for a dry run. */
    @Transactional
    List<Long> add(Caller regulator, UUID market, List<Zone> added, boolean dryRun) {
        markets.lock(market);
        int total = zones.findIdsStanding(market).size() + added.size();
        if (total > ZoneFiles.MOST_ZONES) {
            throw new InvalidInputException(
                    "", "the market would hold " + total + " zones; the limit is " + ZoneFiles.MOST_ZONES);
        }
        if (dryRun || added.isEmpty()) {
            return List.of();
        }
        audit.record(regulator, "zones-added", market, added.size() + " zones");
        List<Long> ids =
                zones.insert(market, added.stream().map(Zone::toGeoJson).toArray(String[]::new));
        events.publishEvent(new ZonesAdded(
                market,
                new ZoneSet(IntStream.range(0, ids.size())
                        .mapToObj(i -> new StoredZone(ids.get(i), added.get(i)))
                        .toList())));
        return ids;
    }

    @Transactional
    void remove(Caller regulator, UUID market, long zone) {
        markets.lock(market);
        zones.findByMarketIdAndIdAndRemovedAtIsNull(market, zone)
                .orElseThrow(() -> new NotFoundException("This market has no such zone."))
                .remove(clock.now());
        audit.record(regulator, "zone-removed", market, "zone " + zone);
    }

    /** Removes all of them or none. */
    @Transactional
    void removeAll(Caller regulator, UUID market, List<Long> ids) {
        markets.lock(market);
        Set<Long> standing = Set.copyOf(zones.findIdsStanding(market));
        ConflictException.throwIfAny(problems -> IntStream.range(0, ids.size())
                .filter(i -> !standing.contains(ids.get(i)))
                .forEach(i ->
                        problems.at(i).add("id", "the market has no zone " + ids.get(i), ErrorCode.of("zone-gone"))));
        List<Long> removed = ids.stream().distinct().toList();
        Instant now = clock.now();
        zones.findByIdInOrderById(removed).forEach(zone -> zone.remove(now));
        if (!removed.isEmpty()) {
            audit.record(
                    regulator,
                    "zone-removed",
                    market,
                    removed.stream().map(zone -> "zone " + zone).collect(Collectors.joining(", ")));
        }
    }

    private static List<StoredZone> load(Zones zones, List<Long> ids) {
        return zones.findByIdInOrderById(ids).stream().map(MarketZone::parse).toList();
    }
}
