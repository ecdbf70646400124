package dev.bandlot.trading.zone;

import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.platform.database.DatabaseClock;
import dev.bandlot.platform.database.KeepAlive;
import dev.bandlot.trading.award.Lease;
import dev.bandlot.trading.award.Leases;
import dev.bandlot.trading.bidding.LeaseContours;
import dev.bandlot.trading.market.LotAreas;
import dev.bandlot.trading.market.Market;
import dev.bandlot.trading.market.Markets;
import dev.bandlot.trading.market.RegisteredSite;
import dev.bandlot.trading.market.Sites;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Finds the running leases on whose channels a zone protects ground that their site reaches. */
@Service
public class LeaseCoverage {

    /** @param zones their names */
    public record CoveredLease(UUID id, @Nullable UUID roundId, String site, UUID brokerId, List<String> zones) {}

    /** What a lease's kept contours are stored under. */
    private record Holding(long siteKey, UUID source) {}

    private final Markets markets;
    private final Sites sites;
    private final LotAreas lotAreas;
    private final Leases leases;
    private final ZoneRegistry zoneRegistry;
    private final LeaseContours contours;
    private final DatabaseClock clock;

    LeaseCoverage(
            Markets markets,
            Sites sites,
            LotAreas lotAreas,
            Leases leases,
            ZoneRegistry zoneRegistry,
            LeaseContours contours,
            DatabaseClock clock) {
        this.zoneRegistry = zoneRegistry;
        this.markets = markets;
        this.sites = sites;
        this.lotAreas = lotAreas;
        this.leases = leases;
        this.contours = contours;
        this.clock = clock;
    }

    /** The round and the broker narrow it to their leases. Each counts with the contours that it was sold with, as it does in rounds. */
    List<CoveredLease> under(ZoneSet zones, UUID market, @Nullable UUID round, @Nullable UUID broker) {
        if (zones.all().isEmpty()) {
            return List.of();
        }
        List<RegisteredSite> registered = sites.all(market);
        Map<Holding, List<Transmitter>> kept = contours.findAll(RegisteredSite.keysOf(registered)).stream()
                .collect(Collectors.toMap(
                        entry -> new Holding(entry.siteKey(), entry.source()),
                        entry -> entry.kept().transmitters()));
        return under(
                zones,
                markets.require(market),
                registered.stream()
                        .map(RegisteredSite::inForce)
                        .filter(Objects::nonNull)
                        .toList(),
                kept,
                leases.live(new Leases.Filter(market, round, broker)));
    }

    /** For leases or sites that are not stored yet, under the zones that have not ended. */
    public List<CoveredLease> of(Market market, List<Site> placed, List<Lease> some) {
        ZoneSet zones = zoneRegistry.from(market.id());
        return zones.all().isEmpty() ? List.of() : under(zones, market, placed, Map.of(), some.stream());
    }

    private List<CoveredLease> under(
            ZoneSet zones, Market market, List<Site> placed, Map<Holding, List<Transmitter>> kept, Stream<Lease> some) {
        BarredChannelFinder finder = zones.under(lotAreas.fill(market.id(), market.rules()));
        Map<String, Site> definitions = placed.stream().collect(Collectors.toMap(Site::id, site -> site));
        List<CoveredLease> covered = new ArrayList<>();
        KeepAlive transaction = new KeepAlive(clock);
        some.forEachOrdered(lease -> {
            Site site = definitions.get(lease.site());
            List<Transmitter> sold = kept.get(new Holding(lease.siteKey(), lease.source()));
            List<String> names =
                    zonesOver(lease, site == null || sold == null ? site : site.withTransmitters(sold), finder);
            if (!names.isEmpty()) {
                covered.add(new CoveredLease(lease.id(), lease.roundId(), lease.site(), lease.brokerId(), names));
            }
            transaction.tick();
        });
        return covered;
    }

    private static List<String> zonesOver(Lease lease, @Nullable Site site, BarredChannelFinder finder) {
        return Stream.ofNullable(site)
                .flatMap(each -> finder.reachedBy(each).stream())
                .filter(reached -> covers(reached, lease))
                .map(reached -> reached.stored().zone().terms().name())
                .distinct()
                .toList();
    }

    private static boolean covers(BarredChannelFinder.Reached reached, Lease lease) {
        return !Collections.disjoint(reached.channels(), lease.channels())
                && reached.stored().zone().holdsDuring(lease.startsAt(), lease.endsAt());
    }
}
