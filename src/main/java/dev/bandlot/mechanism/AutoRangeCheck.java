package dev.bandlot.mechanism;

import dev.bandlot.auction.Outcome;
import dev.bandlot.interference.ChannelSet;
import dev.bandlot.mechanism.auto.ComponentRange;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** Checks that the awards of {@code auto}, and each allocation in its evidence, lie in the range. It does no search. */
final class AutoRangeCheck {

    private final IndexedAuction indexed;
    private final Outcome outcome;
    private final BrokerAwards awards;
    private final List<ComponentRange> ranges;

    /** By component and then by cut. */
    private final List<List<CutMembership>> memberships;

    private final int[] componentBySite;

    AutoRangeCheck(IndexedAuction indexed, Outcome outcome, BrokerAwards awards, List<ComponentRange> ranges) {
        this.indexed = indexed;
        this.outcome = outcome;
        this.awards = awards;
        this.ranges = ranges;
        memberships = ranges.parallelStream()
                .map(range -> range.cuts().stream()
                        .map(cut -> new CutMembership(cut, awards))
                        .toList())
                .toList();
        componentBySite = new int[indexed.bids().length];
        for (int component = 0; component < ranges.size(); component++) {
            for (int site : ranges.get(component).sites()) {
                componentBySite[site] = component;
            }
        }
    }

    List<String> faults() {
        Set<String> fenced = new HashSet<>(Objects.requireNonNull(outcome.fenced()));
        List<String> faults = IntStream.range(0, ranges.size())
                .filter(component -> !holdsTheAwards(component, fenced))
                .mapToObj(component -> Verifier.nameOfTile(component, outcome)
                        + ": its winners and fenced sites are not those of any of its cuts")
                .toList();
        return !faults.isEmpty()
                ? faults
                : Objects.requireNonNullElse(outcome.evidence(), List.<Outcome.Evidence>of()).parallelStream()
                        .filter(evidence -> !holds(evidence))
                        .map(evidence -> "the evidence for site '" + evidence.site() + "' lies outside the range")
                        .toList();
    }

    private boolean holdsTheAwards(int component, Set<String> fenced) {
        ComponentRange range = ranges.get(component);
        int[] shutOut = Arrays.stream(range.sites())
                .filter(site -> fenced.contains(indexed.idOf(site)))
                .toArray();
        return IntStream.range(0, range.cuts().size())
                .anyMatch(cut -> Arrays.equals(range.cuts().get(cut).fenced(), shutOut)
                        && memberships.get(component).get(cut).holds(Map.of()));
    }

    private boolean holds(Outcome.Evidence evidence) {
        Map<Integer, Map<Integer, ChannelSet>> byComponent = new HashMap<>();
        awards.differencesIn(evidence)
                .forEach((site, bundle) -> byComponent
                        .computeIfAbsent(componentBySite[site], unused -> new HashMap<>())
                        .put(site, bundle));
        return byComponent.entrySet().stream()
                .allMatch(differences -> memberships.get(differences.getKey()).stream()
                        .anyMatch(cut -> cut.holds(differences.getValue())));
    }
}
