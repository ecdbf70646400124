package dev.bandlot.trading.market;

import dev.bandlot.auction.ErrorCode;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.SiteMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Checks that a market's sites together stay within the limits of an auction. It runs when sites or conflicts change,
 * so that no round fails later because of them.
 */
final class ClearabilityCheck {

    private ClearabilityCheck() {}

    static void require(Rules rules, Stream<Site> sites) {
        List<Site> all = sites.toList();
        requireSums(rules, all);
        SiteMap.boundConflicts(rules, all);
    }

    /** The checks that count no pairs. */
    static void requireSums(Rules rules, List<Site> sites) {
        if (sites.size() > Limits.SITES) {
            throw new InvalidInputException(
                    "", "the market would hold " + sites.size() + " sites; the limit is " + Limits.SITES);
        }
        Set<Class<? extends Position>> kindsOfPosition = new HashSet<>();
        sites.forEach(site -> kindsOfPosition.addAll(site.positionKinds()));
        if (kindsOfPosition.size() > 1) {
            throw new InvalidInputException(
                    "position",
                    "the market would mix lat/lon with x/y; use the kind that its other sites have, or ask the regulator to remove those and to set siteLimits.positions",
                    ErrorCode.of("positions-mixed"));
        }
        SiteMap.requireTotalsWithinLimits(rules, sites);
    }
}
