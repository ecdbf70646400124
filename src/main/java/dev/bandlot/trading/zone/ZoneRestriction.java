package dev.bandlot.trading.zone;

import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.trading.clearing.SiteRestriction;
import dev.bandlot.trading.round.Round;
import java.util.List;
import org.springframework.stereotype.Component;

/** Writes the zones into a closing round's sites, so that its auction file needs nothing else. */
@Component
class ZoneRestriction implements SiteRestriction {
    private final Zones zones;

    ZoneRestriction(Zones zones) {
        this.zones = zones;
    }

    @Override
    public List<Site> apply(Round round, Rules rules, List<Site> sites) {
        return sites.stream().map(zones.of(round)::restrict).toList();
    }
}
