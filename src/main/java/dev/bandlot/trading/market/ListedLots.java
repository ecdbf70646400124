package dev.bandlot.trading.market;

import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.Lots;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Finds the lots that rules list, under the lots model or a combination that holds it. */
public final class ListedLots {
    private ListedLots() {}

    /** None under any other model. */
    public static List<Lots.Lot> of(Rules rules) {
        return ListedSites.partsOf(rules.interference())
                .filter(Lots.class::isInstance)
                .findFirst()
                .map(model -> ((Lots) model).lots())
                .orElse(List.of());
    }

    /** Tells whether a round with these rules can take a site, which it cannot on a lot that was added after it opened. */
    public static Predicate<Site> holdSite(Rules rules) {
        Set<String> ids = rules.interference().lotIds().orElse(null);
        return site -> ids == null || ids.contains(site.lot());
    }
}
