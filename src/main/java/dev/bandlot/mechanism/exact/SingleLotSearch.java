package dev.bandlot.mechanism.exact;

import dev.bandlot.interference.ChannelSet;
import dev.bandlot.mechanism.count.MultipleChoiceKnapsack;
import dev.bandlot.mechanism.solver.Work;
import dev.bandlot.mechanism.tile.BundleSpace;
import dev.bandlot.mechanism.tile.ChannelCap;
import dev.bandlot.mechanism.tile.DisjointSets;
import dev.bandlot.mechanism.tile.Tile;
import dev.bandlot.mechanism.value.CompactValuation;
import dev.bandlot.mechanism.value.Offer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Solves a problem exactly in which all sites meet and value only the number of channels, as on one lot. A network's sites share
 * their channels, a broker divides up to its cap among its networks, and the brokers divide the band: two nested knapsacks.
 */
final class SingleLotSearch {
    private static final long STEPS_PER_CELL = 3;

    /** The sites that one cap holds together, by network; or one network that no cap can bind. */
    private record Claimant(List<int[]> networks, MultipleChoiceKnapsack knapsack) {}

    private final WinnerDetermination problem;
    private final int[] open;

    private SingleLotSearch(WinnerDetermination problem) {
        this.problem = problem;
        open = problem.valuation(0).space().open().toArray();
    }

    /** It does nothing if the problem is of another kind, or the work does not suffice. */
    static void run(WinnerDetermination problem, PrimalDualBounds bounds, Work work) {
        SingleLotSearch search = new SingleLotSearch(problem);
        long cells = (long) problem.size() * search.open.length * search.open.length;
        if (search.channelsAreAlike()
                && search.allMeet()
                && search.capsArePlain()
                && work.tryToSpend(STEPS_PER_CELL * cells)) {
            Allocation best = search.solve();
            bounds.offer(best);
            bounds.limit(best.value());
        }
    }

    private boolean channelsAreAlike() {
        BundleSpace space = problem.valuation(0).space();
        return !problem.isWeighted()
                && problem.valuations().stream()
                        .allMatch(valuation -> valuation instanceof CompactValuation compact
                                && compact.mindsOnlyTheCount()
                                && compact.space().open().equals(space.open()))
                && (!space.contiguous()
                        || IntStream.range(1, open.length)
                                .allMatch(at -> open[at] == open[at - 1] + 1
                                        && space.channels().adjoinsNext(open[at - 1])));
    }

    private boolean allMeet() {
        return Tile.allMeet(problem.tile().network(), problem.tile().sites(), problem.pairs())
                && problem.pairs().isPlain(problem.tile().channels().all());
    }

    /** Whether each cap holds whole networks, applies whichever of them wins, and counts no lease that is open to them. */
    private boolean capsArePlain() {
        ChannelCap cap = problem.tile().cap();
        for (int[] sites : byClaimant()) {
            List<ChannelCap.Group> groups = cap.groupsOf(sites[0]);
            boolean plain = groups.isEmpty()
                    || groups.stream()
                                    .filter(group -> group.centre() != ChannelCap.LEASE)
                                    .count()
                            == sites.length;
            if (!plain
                    || Arrays.stream(sites).anyMatch(site -> !cap.groupsOf(site).equals(groups))
                    || groups.stream()
                            .anyMatch(group -> group.members().length != sites.length
                                    || !group.leased().equals(groups.get(0).leased())
                                    || group.leased().intersects(ChannelSet.of(open)))) {
                return false;
            }
        }
        return true;
    }

    private List<int[]> byNetwork(int[] sites) {
        return DisjointSets.byLabel(sites, this::networkOf);
    }

    private int networkOf(int site) {
        return problem.tile().network().layout().networkOf(problem.tile().sites()[site]);
    }

    private List<int[]> byClaimant() {
        DisjointSets together = new DisjointSets(problem.size());
        Stream.concat(
                        byNetwork(problem.sites()).stream(),
                        problem.tile().cap().groups().stream().map(ChannelCap.Group::members))
                .forEach(sites -> Arrays.stream(sites).forEach(site -> together.join(site, sites[0])));
        return together.split(problem.sites());
    }

    private Allocation solve() {
        List<Claimant> claimants = byClaimant().stream().map(this::claimantOf).toList();
        int[] shares = new MultipleChoiceKnapsack(
                        claimants.stream()
                                .map(claimant -> claimant.knapsack().bestByCount())
                                .toList(),
                        open.length)
                .division(open.length);
        @Nullable Offer[] offers = new Offer[problem.size()];
        int next = 0;
        for (int at = 0; at < shares.length; at++) {
            int[] counts = claimants.get(at).knapsack().division(shares[at]);
            for (int network = 0; network < counts.length; next += counts[network++]) {
                ChannelSet channels = ChannelSet.of(Arrays.copyOfRange(open, next, next + counts[network]));
                for (int site : claimants.get(at).networks().get(network)) {
                    offers[site] = problem.valuation(site).bestWithin(channels, channels.size());
                }
            }
        }
        return Allocation.of(offers.length, site -> offers[site]);
    }

    private Claimant claimantOf(int[] sites) {
        List<int[]> networks = byNetwork(sites);
        List<long[]> values = networks.stream().map(this::valuesOf).toList();
        int room = Math.min(
                open.length,
                values.stream().mapToInt(byCount -> byCount.length - 1).sum());
        for (ChannelCap.Group group : problem.tile().cap().groupsOf(sites[0])) {
            room = Math.min(room, Math.max(0, group.limit() - group.leased().size()));
        }
        return new Claimant(networks, new MultipleChoiceKnapsack(values, room));
    }

    private long[] valuesOf(int[] network) {
        List<long[]> each = Arrays.stream(network)
                .mapToObj(site -> problem.valuation(site).bestByCount())
                .toList();
        return IntStream.range(
                        0, each.stream().mapToInt(values -> values.length).max().orElseThrow())
                .mapToLong(count -> each.stream()
                        .mapToLong(values -> values[Math.min(count, values.length - 1)])
                        .sum())
                .toArray();
    }
}
