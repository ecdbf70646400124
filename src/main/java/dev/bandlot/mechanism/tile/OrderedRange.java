package dev.bandlot.mechanism.tile;

import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.ChannelSet;
import dev.bandlot.interference.ConflictGraph;
import dev.bandlot.interference.Network;
import dev.bandlot.interference.Occupancy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Chooses and builds the ordered range of {@code auto}, for a component in which a few networks bid by count. The networks get
 * one order in the band. Each site gets a run of channels, and where two rivals meet, the earlier one's run ends no later than
 * the other's starts. A cap becomes a window of that many channels that holds a site's run and those of its own neighbours. All
 * these are difference constraints, so for concave bids the optimum is a minimum-cost flow.
 *
 * <p>The range is independent of the bids: the choice and the constraints read only the rules, the conflicts, whose the sites are,
 * the leases and zones, the channels last held and the seed. The network holds no site's own channel limits. That the bids are by
 * count is a rule of the market, and nothing here asks whether they are concave. Released rounds depend on every constant.
 */
public final class OrderedRange {
    /** A component of up to this many sites is solved whole, over all its allocations. So is a larger lot, which is easy. */
    public static final int MOST_SITES_LEFT_WHOLE = 16;

    /** Each broker's price takes a flow over the whole component, so their product with the sites is limited. */
    private static final long MOST_BROKERS_TIMES_SITES = 1_000_000;

    /** Chains of up to this many brokers lose little in one order, however wide a bundle may be. */
    private static final int CHAIN_ALWAYS_ORDERED = 5;

    /** Longer chains do too, while the widest bundles of all their brokers fill the band about this many times. */
    private static final int MOST_DEMAND_OVER_SUPPLY = 2;

    private final Rules rules;
    private final Network network;
    private final IntUnaryOperator brokerOf;
    private final NetworkOrder networkOrder;
    private final Occupancy incumbents;
    private final boolean marketSuits;
    private final int widest;

    /** A site's place before the constraints are made: its window of channels, and its anchor within that. */
    record Slot(int site, int from, int to, int anchor) {}

    /** @param brokerOf any number that a site shares with its broker's other sites */
    public OrderedRange(Rules rules, Network network, Seed seed, IntUnaryOperator brokerOf) {
        this.rules = rules;
        this.network = network;
        this.brokerOf = brokerOf;
        networkOrder = new NetworkOrder(network, seed);
        incumbents = new Occupancy(network);
        marketSuits = rules.takesOnlyCounts() && !network.weighted() && network.symmetric();
        widest = BundleSpace.widestUnder(rules, Site.named(""));
    }

    /** The component's one cut, with one tile and no fence; or nothing, if this range does not suit it. */
    public Optional<Cut> of(int[] component) {
        if (!marketSuits
                || component.length <= MOST_SITES_LEFT_WHOLE
                || (component.length <= TileSizeModel.ALWAYS_WHOLE && allMeet(component))) {
            return Optional.empty();
        }
        List<int[]> brokers = networkOrder.of(component, brokerOf);
        if ((long) brokers.size() * component.length > MOST_BROKERS_TIMES_SITES || !mostlyCoordinated(brokers)) {
            return Optional.empty();
        }
        Chains chains = new Chains(brokers);
        int channels = network.channels().count();
        double longest = Math.max(
                Math.min(CHAIN_ALWAYS_ORDERED, channels),
                Math.ceil((double) MOST_DEMAND_OVER_SUPPLY * channels / widest));
        return chains.meanLength() <= longest ? build(chains) : Optional.empty();
    }

    /** The same for any component of a market that takes only counts, however small or ill suited. */
    public Optional<Cut> regardlessOfSize(int[] component) {
        return marketSuits ? build(new Chains(networkOrder.of(component, brokerOf))) : Optional.empty();
    }

    private boolean allMeet(int[] component) {
        ConflictGraph conflicts = network.conflicts().among(component);
        return DisjointSets.byLabel(
                        IntStream.range(0, component.length).toArray(),
                        at -> network.layout().networkOf(component[at]))
                .stream()
                .allMatch(own -> Arrays.stream(own)
                        .allMatch(at -> conflicts.neighbours(at).length == component.length - own.length));
    }

    /**
     * Whether networks are the custom here. A broker coordinates if most of its sites are in a network and conflict with none of
     * its own. Each votes with its sites, but the largest with no more than the second, so that no broker's labels decide alone.
     */
    private boolean mostlyCoordinated(List<int[]> brokers) {
        int mostVotes = brokers.stream()
                .map(own -> own.length)
                .sorted(Comparator.reverseOrder())
                .skip(1)
                .findFirst()
                .orElse(Integer.MAX_VALUE);
        long balance = 0;
        for (int[] own : brokers) {
            boolean coordinates =
                    2 * Arrays.stream(own).filter(this::isCoordinated).count() > own.length;
            balance += (coordinates ? 1L : -1L) * Math.min(own.length, mostVotes);
        }
        return balance >= 0;
    }

    private boolean isCoordinated(int site) {
        return network.layout().site(site).network() != null
                && Arrays.stream(network.conflicts().neighbours(site))
                        .noneMatch(other -> network.layout()
                                .site(site)
                                .sharesBrokerWith(network.layout().site(other)));
    }

    /** Sorting by anchor turns a conflict round only where a hole has moved an anchor, and keeps the constraints solvable. */
    private Optional<Cut> build(Chains chains) {
        List<Slot> slots = IntStream.range(0, chains.sites.length)
                .mapToObj(at -> slotOf(chains.sites[at], chains.before[at], chains.lengthThrough(at)))
                .sorted(Comparator.comparingInt(Slot::anchor))
                .toList();
        BandOrder order = new RunConstraints(rules, network, incumbents, slots).toOrder();
        BoundsPropagation room = new BoundsPropagation(order.constraints());
        boolean everySiteCanWin = room.isFeasible()
                && IntStream.range(0, order.size())
                        .allMatch(site -> order.windowOf(site).isEmpty()
                                || room.least(BandOrder.startOf(site)) < room.greatest(BandOrder.endOf(site)));
        return everySiteCanWin
                ? Optional.of(new Cut(List.of(Tile.of(rules, network, order)), new int[0]))
                : Optional.empty();
    }

    /**
     * The site's place lies as far through the band as it stands through its longest chain. Its window is the stretch of open
     * channels that holds its preferred ones, or else the nearest that is as wide as its share of the band, or else the widest.
     */
    private Slot slotOf(int site, int before, int chain) {
        int channels = network.channels().count();
        int place = channels * (2 * before + 1) / (2 * chain);
        int share = Math.max(1, Math.min(widest, channels / chain));
        ChannelSet preferred = network.preferred(site);
        return stretchesOf(site, place).stream()
                .min(Comparator.<Slot, Boolean>comparing(
                                slot -> !preferred.intersects(ChannelSet.range(slot.from(), slot.to())))
                        .thenComparingInt(slot -> -Math.min(share, slot.to() - slot.from()))
                        .thenComparingInt(slot -> Math.abs(slot.anchor() - place)))
                .orElse(new Slot(site, 0, 0, 0));
    }

    private List<Slot> stretchesOf(int site, int place) {
        ChannelSet open = incumbents.unblocked(site);
        boolean contiguous = rules.bundles().shape() == BundleRules.Shape.CONTIGUOUS;
        List<Slot> stretches = new ArrayList<>();
        int from = -1;
        for (int channel : open.toArray()) {
            from = from < 0 ? channel : from;
            if (!open.contains(channel + 1)
                    || (contiguous && !network.channels().adjoinsNext(channel))) {
                stretches.add(new Slot(site, from, channel + 1, Math.max(from, Math.min(channel, place))));
                from = -1;
            }
        }
        return stretches;
    }

    /**
     * The longest chains of conflicts that rise through the brokers' order. Conflicts within a broker do not count, so it cannot
     * lengthen them by multiplying its networks.
     */
    private final class Chains {
        final int[] sites;
        final int[] before;
        final int[] after;

        Chains(List<int[]> brokers) {
            sites = brokers.stream().flatMapToInt(Arrays::stream).toArray();
            before = new int[sites.length];
            after = new int[sites.length];
            ConflictGraph conflicts = network.conflicts().among(sites);
            for (int at = 0, back = sites.length - 1; at < sites.length; at++, back--) {
                for (int other : conflicts.neighbours(at)) {
                    before[at] =
                            other < at && areRivals(at, other) ? Math.max(before[at], before[other] + 1) : before[at];
                }
                for (int other : conflicts.neighbours(back)) {
                    after[back] = other > back && areRivals(back, other)
                            ? Math.max(after[back], after[other] + 1)
                            : after[back];
                }
            }
        }

        private boolean areRivals(int first, int second) {
            return brokerOf.applyAsInt(sites[first]) != brokerOf.applyAsInt(sites[second]);
        }

        int lengthThrough(int at) {
            return before[at] + 1 + after[at];
        }

        double meanLength() {
            return IntStream.range(0, sites.length)
                    .map(this::lengthThrough)
                    .average()
                    .orElseThrow();
        }
    }
}
