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
    private final Zoning zoning;

    ZoneRestriction(Zoning zoning) {
        this.zoning = zoning;
    }

    @Override
    public List<Site> apply(Round round, Rules rules, List<Site> sites) {
        return sites.stream().map(zoning.of(round)::restrict).toList();
    }
}
