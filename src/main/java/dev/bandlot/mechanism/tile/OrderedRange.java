package dev.bandlot.mechanism.tile;

import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.Network;
import dev.bandlot.interference.Occupancy;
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
                || (component.length <= TileSizeModel.ALWAYS_WHOLE
                        && Tile.allMeet(network, component, network.conflicts().among(component)))) {
            return Optional.empty();
        }
        List<int[]> brokers = networkOrder.of(component, brokerOf);
        if ((long) brokers.size() * component.length > MOST_BROKERS_TIMES_SITES || !mostlyCoordinated(brokers)) {
            return Optional.empty();
        }
        RivalChains chains = new RivalChains(network, brokers);
        int channels = network.channels().count();
        double longest = Math.max(
                Math.min(CHAIN_ALWAYS_ORDERED, channels),
                Math.ceil((double) MOST_DEMAND_OVER_SUPPLY * channels / widest));
        return chains.meanLength() <= longest ? build(chains) : Optional.empty();
    }

    /** The same for any component of a market that takes only counts, so that brute force can check it on small ones. */
    public Optional<Cut> regardlessOfSize(int[] component) {
        return marketSuits ? build(new RivalChains(network, networkOrder.of(component, brokerOf))) : Optional.empty();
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

    private Optional<Cut> build(RivalChains chains) {
        SiteWindows windows = new SiteWindows(rules, network, incumbents, chains);
        return cutWith(windows.nearTheirPlaces())
                .or(() -> windows.withinTheCap().flatMap(this::cutWith));
    }

    /** Sorting by anchor turns a conflict round only where a hole or the cap has moved an anchor. */
    private Optional<Cut> cutWith(List<SiteWindows.Slot> slots) {
        BandOrder order = new RunConstraints(
                        rules,
                        network,
                        incumbents,
                        slots.stream()
                                .sorted(Comparator.comparingInt(SiteWindows.Slot::anchor))
                                .toList())
                .toOrder();
        BoundsPropagation room = new BoundsPropagation(order.constraints());
        boolean everySiteCanWin = room.isFeasible()
                && IntStream.range(0, order.size())
                        .allMatch(site -> order.windowOf(site).isEmpty()
                                || room.least(BandOrder.startOf(site)) < room.greatest(BandOrder.endOf(site)));
        return everySiteCanWin
                ? Optional.of(new Cut(List.of(Tile.of(rules, network, order)), new int[0]))
                : Optional.empty();
    }
}
