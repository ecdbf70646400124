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
    private final DatabaseClock clock;

    ZoneImport(Sites sites, LotAreas lotAreas, ZoneRegistry zoneRegistry, DatabaseClock clock) {
        this.sites = sites;
        this.lotAreas = lotAreas;
        this.zoneRegistry = zoneRegistry;
        this.clock = clock;
    }

    AddedZones add(Caller regulator, Market market, byte[] content, Map<String, String> options, boolean dryRun) {
        Map<Integer, FrequencyRange> plan = market.frequencies().stream()
                .collect(Collectors.toMap(
                        ChannelBand::channel, band -> new FrequencyRange(band.lowHz(), band.highHz())));
        Imported<Zone> file = ZoneFiles.read(content, options, market.rules(), plan);
        List<Site> approved = sites.approved(market.id());
        BarredChannelFinder added = new BarredChannelFinder(
                file.items().stream().map(zone -> new StoredZone(0, zone)).toList(),
                lotAreas.fill(market.id(), market.rules()));
        long reached = 0;
        KeepAlive transaction = new KeepAlive(clock);
        for (Site site : approved) {
            reached += added.channelsBarring(site).isEmpty() ? 0 : 1;
            transaction.tick();
        }
        Warnings warnings = new Warnings();
        ZoneWarnings.warn(file, clock.now(), warnings);
        added.warningFor(approved).ifPresent(warnings::add);
        List<Long> ids = zoneRegistry.add(regulator, market.id(), file.items(), dryRun);
        return new AddedZones(file.items().size(), ids, reached, file.notes(), warnings.forAnswer(), file.understood());
    }
}
