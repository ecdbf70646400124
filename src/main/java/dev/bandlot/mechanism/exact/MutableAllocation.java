package dev.bandlot.mechanism.exact;

import dev.bandlot.interference.ChannelRule;
import dev.bandlot.interference.ChannelSet;
import dev.bandlot.interference.ConflictGraph;
import dev.bandlot.mechanism.solver.Work;
import dev.bandlot.mechanism.tile.ChannelCap;
import dev.bandlot.mechanism.tile.WeightedChannels;
import dev.bandlot.mechanism.value.CompactValuation;
import dev.bandlot.mechanism.value.Offer;
import dev.bandlot.mechanism.value.Valuation;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The allocation that {@link SimulatedAnnealing} changes in place. It tracks which channels are blocked for each site.
 */
final class MutableAllocation {

    private static final long STEPS_PER_CAP_MEMBER = 15;

    private final WinnerDetermination problem;
    private final ConflictGraph pairs;
    private final Work work;
    private final @Nullable Offer[] held;
    /** By site and channel, how many neighbours block it. */
    private final int[][] blockers;

    private final @Nullable WeightedChannels[] weightsOn;
    private final BitSet[] holdersOf;
    private final long[] bestNets;
    private final double[] prices;
    private long value;

    MutableAllocation(WinnerDetermination problem, Allocation start, Work work) {
        this.problem = problem;
        this.pairs = problem.pairs();
        this.work = work;
        int channels = problem.tile().channels().count();
        held = new Offer[problem.size()];
        blockers = new int[problem.size()][channels];
        weightsOn = new WeightedChannels[channels];
        for (WeightedChannels weighted : problem.tile().layers()) {
            Arrays.stream(weighted.channels().toArray()).forEach(channel -> weightsOn[channel] = weighted);
        }
        holdersOf = Stream.generate(BitSet::new).limit(channels).toArray(BitSet[]::new);
        bestNets = IntStream.range(0, held.length).mapToLong(problem::bestNet).toArray();
        prices = new double[channels];
        start.forEach((offer, site) -> set(site, offer, freed -> {}));
    }

    long value() {
        return value;
    }

    @Nullable
    Offer offerOf(int site) {
        return held[site];
    }

    long bestNet(int site) {
        return bestNets[site];
    }

    Allocation snapshot() {
        work.spend(5L * held.length);
        return Allocation.of(held.length, site -> held[site]);
    }

    /** @param onFreed is told of each neighbour to which a channel has opened */
    void set(int site, @Nullable Offer offer, IntConsumer onFreed) {
        Offer before = held[site];
        held[site] = offer;
        if (offer != null) {
            count(site, offer, 1, onFreed);
        }
        if (before != null) {
            count(site, before, -1, onFreed);
        }
    }

    private void count(int site, Offer offer, int sign, IntConsumer onFreed) {
        value += sign * offer.net();
        for (int channel : offer.channels()) {
            holdersOf[channel].flip(site);
        }
        int[] around = pairs.neighbours(site);
        for (int at = 0; at < around.length; at++) {
            int[] counts = blockers[around[at]];
            boolean freed = false;
            for (int channel : shutBy(offer, pairs.ruleAt(site, at))) {
                counts[channel] += sign;
                freed |= counts[channel] == 0;
            }
            if (freed) {
                onFreed.accept(around[at]);
            }
        }
        work.spend(20 + around.length * (8L + 2L * offer.channels().length));
    }

    private static int[] shutBy(Offer offer, ChannelRule rule) {
        ChannelSet shut = rule.shutBy(offer.bundle());
        return shut.equals(offer.bundle()) ? offer.channels() : shut.toArray();
    }

    /** The site's best offer that displaces no one, or null if that is no better than what the site holds. */
    @Nullable
    Offer betterOffer(int site) {
        Offer own = held[site];
        long current = own == null ? 0 : own.net();
        double prohibitive = (double) bestNets[site] + 1;
        for (int channel = 0; channel < prices.length; channel++) {
            prices[channel] = blockers[site][channel] > 0 ? prohibitive : 0;
        }
        while (current < bestNets[site]) {
            Offer offer = demand(site, prices);
            if (offer == null || offer.surplus(prices) <= (double) current) {
                return null;
            }
            ChannelCap.Group broken = capBrokenBy(site, offer);
            int overfull = broken == null ? overfullChannel(site, offer) : channelAddedTo(broken, site, offer);
            if (overfull < 0) {
                return broken == null ? offer : null;
            }
            prices[overfull] = prohibitive;
        }
        return null;
    }

    @Nullable
    Offer demand(int site, double[] at) {
        Valuation valuation = problem.valuation(site);
        work.spend(2L * at.length
                + (valuation instanceof CompactValuation ? 400 : 30)
                + 4 * problem.summary(site).workPerDemand());
        return valuation.demand(at);
    }

    /** Whether the site, which holds nothing, can take the offer and displace no one. */
    boolean fits(int site, Offer offer) {
        return Arrays.stream(offer.channels()).allMatch(channel -> blockers[site][channel] == 0)
                && capBrokenBy(site, offer) == null
                && overfullChannel(site, offer) < 0;
    }

    /** The channels that no neighbour shuts. */
    ChannelSet unblocked(int site) {
        return problem.tile().channels().all().filter(channel -> blockers[site][channel] == 0);
    }

    ChannelCap.@Nullable Group capBrokenBy(int site, Offer offer) {
        ChannelCap cap = problem.tile().cap();
        cap.groupsOf(site).forEach(group -> work.spend(STEPS_PER_CAP_MEMBER * group.members().length));
        return cap.brokenBy(site, offer.bundle(), this::heldBy);
    }

    /** The offer's last channel that the rest of the group does not hold, or -1 if the group is past its limit without any. */
    private int channelAddedTo(ChannelCap.Group group, int site, Offer offer) {
        ChannelSet added = offer.bundle().without(group.leased());
        for (int member : group.members()) {
            added = member == site ? added : added.without(heldBy(member));
        }
        return Arrays.stream(added.toArray()).max().orElse(-1);
    }

    ChannelSet heldBy(int site) {
        Offer offer = held[site];
        return offer == null ? ChannelSet.EMPTY : offer.bundle();
    }

    /** A channel of the offer on which adding the site would make the cumulative interference too high, or -1. */
    int overfullChannel(int site, Offer offer) {
        for (int channel : offer.channels()) {
            WeightedChannels weighted = weightsOn[channel];
            if (weighted != null) {
                int[] sharing = IntStream.concat(IntStream.of(site), Arrays.stream(rivalsOn(channel, site)))
                        .sorted()
                        .toArray();
                work.spend(500
                        + 8L
                                * sharing.length
                                * (sharing.length + weighted.holders().size()));
                if (!problem.tile().canShare(weighted, sharing)) {
                    return channel;
                }
            }
        }
        return -1;
    }

    /** Of the channel's other holders, the one with the most weight to and from the site, or -1 if there is none. */
    int strongestInterferer(int site, int channel) {
        WeightedChannels weighted = Objects.requireNonNull(weightsOn[channel]);
        return Arrays.stream(rivalsOn(channel, site))
                .boxed()
                .max(Comparator.comparingDouble(other -> weighted.weight(other, site) + weighted.weight(site, other)))
                .orElse(-1);
    }

    private int[] rivalsOn(int channel, int site) {
        return holdersOf[channel].stream().filter(other -> other != site).toArray();
    }
}
