package dev.bandlot.trading.zone;

import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.platform.database.DatabaseClock;
import dev.bandlot.platform.database.KeepAlive;
import dev.bandlot.trading.clearing.SiteRestriction;
import dev.bandlot.trading.market.LotAreas;
import dev.bandlot.trading.market.Sites;
import dev.bandlot.trading.round.Round;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.springframework.stereotype.Component;

/**
 * Writes the channels that zones bar into a closing round's sites, so that its auction file is self-contained. The
 * geometry is computed before the close locks the market, and under the lock only for what has changed since. Retrying
 * the close after each change instead would let a broker delay it for ever by changing a site repeatedly.
 */
@Component
class ZoneRestriction implements SiteRestriction {
    private record Measured(Site site, List<Integer> barred) {}

    private final ZoneRegistry zoneRegistry;
    private final Sites sites;
    private final LotAreas lotAreas;
    private final DatabaseClock clock;

    ZoneRestriction(ZoneRegistry zoneRegistry, Sites sites, LotAreas lotAreas, DatabaseClock clock) {
        this.zoneRegistry = zoneRegistry;
        this.sites = sites;
        this.lotAreas = lotAreas;
        this.clock = clock;
    }

    @Override
    public Prepared prepare(Round open, Rules ofRound) {
        // The lots that an open round sells cannot be redrawn, so today's areas are its own.
        Rules rules = lotAreas.fill(open.marketId(), ofRound);
        ZoneSet before = zoneRegistry.of(open);
        Map<String, Measured> known = new HashMap<>();
        if (!before.all().isEmpty()) {
            measure(sites.approved(open.marketId()), before.under(rules), known);
        }
        return (round, taking) -> {
            ZoneSet zones = zoneRegistry.of(round);
            if (zones.all().isEmpty()) {
                return taking;
            }
            if (!zones.ids().equals(before.ids())) {
                known.clear();
            }
            measure(taking, zones.under(rules), known);
            return taking.stream()
                    .map(site -> SiteRestriction.barredAlso(
                            site, Objects.requireNonNull(known.get(site.id())).barred()))
                    .toList();
        };
    }

    private void measure(List<Site> all, BarredChannelFinder zones, Map<String, Measured> known) {
        KeepAlive transaction = new KeepAlive(clock);
        for (Site site : all) {
            Site ownerless = site.withBroker(null);
            Measured earlier = known.get(site.id());
            if (earlier == null || !earlier.site().equals(ownerless)) {
                known.put(site.id(), new Measured(ownerless, zones.channelsBarring(site)));
            }
            transaction.tick();
        }
    }
}
