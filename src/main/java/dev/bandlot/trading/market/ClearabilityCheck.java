package dev.bandlot.trading.market;

import dev.bandlot.auction.ErrorCode;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.SiteMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Checks that a market's sites together stay within the limits of an auction. It runs when sites or conflicts change,
 * so that no round fails later because of them.
 */
final class ClearabilityCheck {

    private ClearabilityCheck() {}

    /** Of two sites with one id, the later counts. Returns a number that their conflicts do not exceed. */
    static int require(Rules rules, Stream<Site> sites) {
        Map<String, Site> after = new LinkedHashMap<>();
        sites.forEachOrdered(site -> after.put(site.id(), site));
        if (after.size() > Limits.SITES) {
            throw new InvalidInputException(
                    "", "the market would hold " + after.size() + " sites; the limit is " + Limits.SITES);
        }
        long kindsOfPosition = after.values().stream()
                .flatMap(site -> site.positionKinds().stream())
                .distinct()
                .count();
        if (kindsOfPosition > 1) {
            throw new InvalidInputException(
                    "position",
                    "the market would mix lat/lon with x/y; use the kind that its other sites have, or ask the regulator to remove those and to set siteLimits.positions",
                    ErrorCode.of("positions-mixed"));
        }
        return SiteMap.boundConflicts(rules, List.copyOf(after.values()));
    }
}
