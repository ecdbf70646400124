package dev.bandlot.trading.clearing;

import dev.bandlot.auction.Rules;
import dev.bandlot.trading.market.Markets;
import dev.bandlot.trading.round.Round;
import org.springframework.stereotype.Component;

/**
 * Where a market admits only listed sites, bars those that the round's own graph lacks. They were listed after it opened,
 * or came before the limit, and would conflict with no one.
 */
@Component
class UnlistedRestriction implements SiteRestriction {
    private final Markets markets;

    UnlistedRestriction(Markets markets) {
        this.markets = markets;
    }

    @Override
    public Prepared prepare(Round open, Rules rules) {
        return (round, sites) -> markets.require(round.marketId())
                .admittedUnder(rules)
                .map(admitted -> sites.stream()
                        .map(site -> admitted.contains(site.id()) ? site : site.withBarredChannels(rules.channels()))
                        .toList())
                .orElse(sites);
    }
}
