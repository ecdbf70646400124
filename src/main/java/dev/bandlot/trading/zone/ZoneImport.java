package dev.bandlot.trading.zone;

import dev.bandlot.auction.Site;
import dev.bandlot.formats.upload.Imported;
import dev.bandlot.formats.zones.FrequencyRange;
import dev.bandlot.formats.zones.Zone;
import dev.bandlot.formats.zones.ZoneFiles;
import dev.bandlot.platform.database.DatabaseClock;
import dev.bandlot.platform.database.KeepAlive;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Warnings;
import dev.bandlot.trading.market.ChannelBand;
import dev.bandlot.trading.market.LotAreas;
import dev.bandlot.trading.market.Market;
import dev.bandlot.trading.market.Sites;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.springframework.stereotype.Service;

/**
 * Adds the zones of a file to a market, and counts the sites that they affect. The slow steps, parsing and geometry,
 * run before the market is locked.
 */
@Service
class ZoneImport {

    private final Sites sites;
    private final LotAreas lotAreas;
    private final ZoneRegistry zoneRegistry;
    private final LeaseCoverage coverage;
    private final DatabaseClock clock;

    ZoneImport(Sites sites, LotAreas lotAreas, ZoneRegistry zoneRegistry, LeaseCoverage coverage, DatabaseClock clock) {
        this.coverage = coverage;
        this.sites = sites;
        this.lotAreas = lotAreas;
        this.zoneRegistry = zoneRegistry;
        this.clock = clock;
    }

    AddedZones add(
            Caller regulator,
            Market market,
            byte[] content,
            Map<String, String> options,
            boolean skipDuplicates,
            boolean dryRun) {
        Map<Integer, FrequencyRange> plan = market.frequencies().stream()
                .collect(Collectors.toMap(
                        ChannelBand::channel, band -> new FrequencyRange(band.lowHz(), band.highHz())));
        Imported<Zone> file = ZoneFiles.read(content, options, market.rules(), plan);
        Warnings warnings = new Warnings();
        ZoneWarnings.warn(file, clock.now(), warnings);
        List<Zone> zones = withDuplicatesSettled(market.id(), file.items(), skipDuplicates, warnings);
        List<StoredZone> unstored =
                zones.stream().map(zone -> new StoredZone(0, zone)).toList();
        List<Site> approved = sites.approved(market.id());
        BarredChannelFinder added = new BarredChannelFinder(unstored, lotAreas.fill(market.id(), market.rules()));
        long reached = 0;
        KeepAlive transaction = new KeepAlive(clock);
        for (Site site : approved) {
            reached += added.channelsBarring(site).isEmpty() ? 0 : 1;
            transaction.tick();
        }
        added.warningFor(approved).ifPresent(warnings::add);
        List<String> holders = coverage.under(new ZoneSet(unstored), market.id(), null, null).stream()
                .map(LeaseCoverage.CoveredLease::site)
                .toList();
        if (!holders.isEmpty()) {
            warnings.add("These sites hold leases on channels that a new zone protects: "
                    + Warnings.quoteSome(holders.stream().distinct().toList())
                    + ". The leases stand unless they are removed.");
        }
        List<Long> ids = zoneRegistry.add(regulator, market.id(), zones, dryRun);
        return new AddedZones(
                zones.size(), ids, reached, holders.size(), file.notes(), warnings.forAnswer(), file.understood());
    }

    /** Warns of the zones that the market has already, with the same shape and terms, and returns those to add. */
    private List<Zone> withDuplicatesSettled(UUID market, List<Zone> read, boolean skip, Warnings warnings) {
        Set<String> standing = zoneRegistry.standing(market).all().stream()
                .map(stored -> stored.zone().toGeoJson())
                .collect(Collectors.toSet());
        Map<Boolean, List<Zone>> known = read.stream()
                .collect(Collectors.partitioningBy(zone -> !standing.isEmpty() && standing.contains(zone.toGeoJson())));
        List<String> names = known.getOrDefault(true, List.of()).stream()
                .map(zone -> zone.terms().name())
                .toList();
        if (!names.isEmpty()) {
            warnings.add("The market has these zones already: " + Warnings.quoteSome(names)
                    + (skip
                            ? ". They are left out."
                            : ". They are added again; skipDuplicates=true would leave them out."));
        }
        return skip ? known.getOrDefault(false, List.of()) : read;
    }
}
