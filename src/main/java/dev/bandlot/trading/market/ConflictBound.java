package dev.bandlot.trading.market;

import dev.bandlot.auction.Interference;
import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.Complete;
import dev.bandlot.interference.Contours;
import dev.bandlot.interference.Disk;
import dev.bandlot.interference.Ieee80211;
import dev.bandlot.interference.Lots;
import dev.bandlot.interference.Protocol;
import dev.bandlot.interference.SiteMap;
import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the conflicts in one market, and counts them only where it must. It remembers the last count and the sites that
 * it was made on. A site that is new or different since then can add no more than one conflict with each other site, so
 * a small change to a market with room needs no count. That holds for any earlier list of sites, so the memory cannot
 * go stale, whatever other replicas do and whether or not those sites were stored.
 */
final class ConflictBound {

    private record Count(Rules rules, Map<String, Site> sites, int conflictsAtMost) {}

    /** Soft, since it can hold many megabytes, and losing it costs only one count. */
    private volatile SoftReference<Count> last = new SoftReference<>(null);

    /**
     * A number that the sites' conflicts do not exceed. Throws {@link InvalidInputException} if any kind of pairs is past
     * its limit.
     *
     * @param enough a bound up to this will do, however few the conflicts really are
     */
    long of(Rules rules, List<Site> sites, long enough) {
        if (!ListedSites.partsOf(rules.interference()).allMatch(ConflictBound::judgesEachPairAlone)
                || mayHaveManyNearPairs(sites)) {
            return SiteMap.boundConflicts(rules, sites);
        }
        Count known = last.get();
        if (known != null && known.rules().equals(rules)) {
            List<Site> changed = sites.stream()
                    .filter(site -> !site.equals(known.sites().get(site.id())))
                    .toList();
            long models = ListedSites.partsOf(rules.interference()).count();
            long bound = known.conflictsAtMost() + models * changed.size() * sites.size();
            if (bound <= enough && !mayHaveManyMeetings(changed, sites, models)) {
                return bound;
            }
        }
        int counted = SiteMap.boundConflicts(rules, sites);
        last = new SoftReference<>(
                new Count(rules, sites.stream().collect(Collectors.toMap(Site::id, site -> site)), counted));
        return counted;
    }

    /** False if there are so few transmitters that all their pairs would fit into one broker's share of near ones. */
    static boolean mayHaveManyNearPairs(List<Site> sites) {
        long transmitters = sites.stream()
                .mapToLong(site -> Antennas.transmittersOf(site).size())
                .sum();
        return transmitters * transmitters / 2 > MarketRoom.shareOf(Limits.NEAR_TRANSMITTER_PAIRS, 0);
    }

    /** Pairs within a network are no conflicts, and have a limit of their own for each broker. */
    private static boolean mayHaveManyMeetings(List<Site> changed, List<Site> sites, long models) {
        Set<@Nullable String> brokers = changed.stream()
                .filter(site -> site.network() != null)
                .map(Site::broker)
                .collect(Collectors.toSet());
        long inNetworks = sites.stream()
                .filter(site -> site.network() != null && brokers.contains(site.broker()))
                .count();
        return models * inNetworks * inNetworks / 2 > Limits.MEETINGS_IN_NETWORKS;
    }

    /** Under a distance-2 model, one new site can make all the others conflict. */
    private static boolean judgesEachPairAlone(Interference model) {
        return model instanceof Disk
                || model instanceof Contours
                || model instanceof Protocol
                || model instanceof Ieee80211
                || model instanceof Lots
                || model instanceof Complete;
    }
}
