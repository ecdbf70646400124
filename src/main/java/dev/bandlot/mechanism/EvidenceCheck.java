package dev.bandlot.mechanism;

import dev.bandlot.auction.Outcome;
import dev.bandlot.interference.ChannelSet;
import dev.bandlot.interference.ConflictGraph;
import dev.bandlot.interference.Occupancy;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Checks that each broker's price follows from its evidence: an allocation of allowed bundles, with none of that broker's
 * sites, no binary conflict and no broker over the cap, that is worth that much more to the others than the awards. Additive interference is left
 * to {@link AutoRangeCheck}. The cost is the changed sites' conflicts, so it does not grow with the square of the brokers.
 */
final class EvidenceCheck {

    private final IndexedAuction indexed;
    private final BrokerAwards awards;
    private final Consumer<String> faults;
    private final Occupancy incumbents;
    private final CapCheck cap;

    EvidenceCheck(IndexedAuction indexed, BrokerAwards awards, Consumer<String> faults) {
        this.indexed = indexed;
        this.awards = awards;
        this.faults = faults;
        incumbents = new Occupancy(indexed.network());
        cap = new CapCheck(indexed);
    }

    void check(List<Outcome.Evidence> evidence) {
        Set<Integer> explained = new HashSet<>();
        for (Outcome.Evidence entry : evidence) {
            BrokerAwards.Winner winner = awards.winnerAt(
                            indexed.network().layout().find(entry.site()))
                    .orElse(null);
            String fault = winner == null || winner.price() == 0 || !explained.add(winner.payer())
                    ? "does not name a winner whose broker pays more than the reserve, or is that broker's second"
                    : faultOf(entry, winner);
            if (fault != null) {
                faults.accept("the evidence for site '" + entry.site() + "' " + fault);
            }
        }
        awards.winners().stream()
                .filter(winner -> winner.price() > 0 && !explained.contains(winner.payer()))
                .forEach(winner -> faults.accept("the payment of " + awards.nameOf(winner) + " has no evidence"));
    }

    private @Nullable String faultOf(Outcome.Evidence entry, BrokerAwards.Winner winner) {
        Set<Integer> changed = new TreeSet<>();
        long gain = 0;
        for (Outcome.Change change : entry.changes()) {
            int site = indexed.network().layout().find(change.site());
            if (site < 0
                    || indexed.bids()[site] == null
                    || indexed.payerOf(site) == winner.payer()
                    || !changed.add(site)) {
                return "changes site '" + change.site()
                        + "', which did not bid, is the broker's own, or is changed twice";
            }
            if (!change.channels().isEmpty()) {
                if (!indexed.allows(site, change.channels())) {
                    return "gives site '" + change.site() + "' a bundle that it may not win";
                }
                gain += indexed.offerOf(site, change.channels()).net();
            }
            gain -= awards.netAt(site);
        }
        Map<Integer, ChannelSet> differences = awards.differencesIn(entry);
        for (int site : changed) {
            int rival = rivalOf(site, differences);
            if (rival >= 0) {
                return "has a conflict between sites '" + indexed.idOf(site) + "' and '" + indexed.idOf(rival) + "'";
            }
        }
        OptionalInt overCap =
                cap.siteOverCap(changed.stream().mapToInt(Integer::intValue), site -> heldBy(site, differences));
        if (overCap.isPresent()) {
            return "passes maxChannelsPerBroker round site '" + indexed.idOf(overCap.getAsInt()) + "'";
        }
        return gain == winner.price() ? null : "does not give the payment of that site's broker";
    }

    /** A neighbour whose channels clash with the site's, or -1. */
    private int rivalOf(int site, Map<Integer, ChannelSet> differences) {
        ConflictGraph conflicts = indexed.network().conflicts();
        ChannelSet own = heldBy(site, differences);
        int[] around = conflicts.neighbours(site);
        for (int at = 0; at < around.length && !own.isEmpty(); at++) {
            if (conflicts.ruleAt(site, at).clash(own, heldBy(around[at], differences))) {
                return around[at];
            }
        }
        return -1;
    }

    private ChannelSet heldBy(int site, Map<Integer, ChannelSet> differences) {
        return indexed.bids()[site] == null
                ? incumbents.heldBy(site)
                : differences.getOrDefault(site, awards.bundleOf(site));
    }
}
