package dev.bandlot.formats.sites;

import dev.bandlot.auction.Position;
import dev.bandlot.auction.Problem;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.upload.FaultLocator;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What a market's model needs of a site, which decides the columns that are looked for.
 *
 * @param findsNetworks whether a column of networks is found by its title
 */
record SiteNeeds(boolean power, boolean lot, boolean findsNetworks) {
    /** For listing the options of all markets. */
    static final SiteNeeds ALL = new SiteNeeds(true, true, true);

    /** Asks the model itself, so that a new or a combined model needs no change here. */
    static SiteNeeds of(Rules rules, Map<String, String> options) {
        Site link = Site.link("probe", new Position.Planar(0, 0), new Position.Planar(1, 0), null);
        Set<String> missing = FaultLocator.foundBy(found -> rules.interference().checkSite(link, found)).stream()
                .map(Problem::field)
                .collect(Collectors.toSet());
        return new SiteNeeds(
                missing.contains("powerDbm"),
                missing.contains("lot"),
                !rules.interference().weighted() && !options.containsKey("network"));
    }
}
