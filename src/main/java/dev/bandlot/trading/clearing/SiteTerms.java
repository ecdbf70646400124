package dev.bandlot.trading.clearing;

import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.ReserveFormula;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.SiteReserves;
import dev.bandlot.platform.database.DatabaseClock;
import dev.bandlot.platform.database.KeepAlive;
import dev.bandlot.trading.award.Leases;
import dev.bandlot.trading.market.Sites;
import dev.bandlot.trading.round.Round;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Writes into a closing round's sites what no broker may choose: its group as the broker, its reserve, and the channels of
 * its latest lease. The first two follow from the rules that the round opened with, and the last from the leases as they
 * stand at the close. None reads a bid.
 */
@Component
class SiteTerms {
    private record Priced(Site site, @Nullable Long reserve) {}

    private final Sites sites;
    private final Leases leases;
    private final DatabaseClock clock;

    SiteTerms(Sites sites, Leases leases, DatabaseClock clock) {
        this.sites = sites;
        this.leases = leases;
        this.clock = clock;
    }

    /** Areas are measured before the close locks the market, and under the lock only for the sites that have changed since. */
    SiteRestriction.Prepared prepare(Round open, Rules rules) {
        SiteReserves reserves = new SiteReserves(rules);
        Map<String, Priced> known = new HashMap<>();
        ReserveFormula formula = rules.termsOrNone().reserves();
        if (formula != null && formula.perSquareKm() > 0) {
            KeepAlive transaction = new KeepAlive(clock);
            for (Site site : sites.approved(open.marketId())) {
                known.put(site.id(), new Priced(unassigned(site), reserves.statedFor(site)));
                transaction.tick();
            }
        }
        UnaryOperator<String> brokers = rules.termsOrNone().brokers();
        return (round, taking) -> {
            Map<String, List<Integer>> latest =
                    rules.mechanism() instanceof Mechanism.Auto ? leases.latestIn(round.marketId()) : Map.of();
            KeepAlive transaction = new KeepAlive(clock);
            List<Site> filled = new ArrayList<>();
            for (Site site : taking) {
                Priced earlier = known.get(site.id());
                filled.add(site.withBroker(site.broker() == null ? null : brokers.apply(site.broker()))
                        .withReservePerChannel(
                                earlier != null && earlier.site().equals(unassigned(site))
                                        ? earlier.reserve()
                                        : reserves.statedFor(site))
                        .withPreferredChannels(latest.get(site.id())));
                transaction.tick();
            }
            return filled;
        };
    }

    /** Without what the close adds to a site before this step. */
    private static Site unassigned(Site site) {
        return site.withBroker(null).withBarredChannels(null);
    }
}
