package dev.bandlot.mechanism.exact;

import dev.bandlot.auction.Limits;
import dev.bandlot.interference.ChannelSet;
import dev.bandlot.interference.ConflictGraph;
import dev.bandlot.mechanism.solver.Work;
import dev.bandlot.mechanism.tile.DisjointSets;
import dev.bandlot.mechanism.tile.Tile;
import dev.bandlot.mechanism.value.CompactValuation;
import dev.bandlot.mechanism.value.Offer;
import dev.bandlot.mechanism.value.Valuation;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One instance of the winner determination problem: a tile and its sites' bids, whose most valuable allocation is sought. */
public final class WinnerDetermination {

    /** What building a subproblem costs for each site and conflict. */
    private static final long STEPS_TO_BUILD = 150;

    private final Tile tile;
    private final List<Valuation> valuations;
    private final ConflictGraph pairs;
    private final List<BidSummary> summaries;

    public WinnerDetermination(Tile tile, List<Valuation> valuations) {
        this(
                tile,
                valuations,
                tile.pairwiseConflicts(),
                valuations.stream().map(BidSummary::of).toList());
    }

    private WinnerDetermination(
            Tile tile, List<Valuation> valuations, ConflictGraph pairs, List<BidSummary> summaries) {
        this.tile = tile;
        this.valuations = valuations;
        this.pairs = pairs;
        this.summaries = summaries;
    }

    Tile tile() {
        return tile;
    }

    int size() {
        return tile.size();
    }

    int[] sites() {
        return IntStream.range(0, size()).toArray();
    }

    Valuation valuation(int site) {
        return valuations.get(site);
    }

    List<Valuation> valuations() {
        return valuations;
    }

    /** See {@link Tile#pairwiseConflicts}. */
    ConflictGraph pairs() {
        return pairs;
    }

    /** Whether sites that fit in pairs may still not fit together. */
    boolean isWeighted() {
        return !tile.layers().isEmpty();
    }

    /** Whether its range is ordered, so that only an {@link OrderedSearch} may make its allocations. */
    boolean isOrdered() {
        return tile.order() != null;
    }

    /** Whether a broker's cap could bind here. The methods that know only conflicts then solve a relaxation. */
    boolean isCapped() {
        return !tile.cap().isEmpty();
    }

    WinnerDetermination withoutCap() {
        return new WinnerDetermination(tile.withoutCap(), valuations, pairs, summaries);
    }

    /** The most valuable winners first, as far as each keeps to the cap. */
    Allocation keptToCap(Allocation uncapped) {
        ChannelSet[] held = new ChannelSet[size()];
        Arrays.fill(held, ChannelSet.EMPTY);
        for (int site : byFallingValueIn(uncapped)) {
            if (tile.cap().brokenBy(site, uncapped.heldBy(site), other -> held[other]) == null) {
                held[site] = uncapped.heldBy(site);
            }
        }
        return Allocation.of(size(), site -> held[site].isEmpty() ? null : uncapped.offerOf(site));
    }

    /** The winners alone. */
    int[] byFallingValueIn(Allocation allocation) {
        return IntStream.range(0, size())
                .filter(site -> allocation.offerOf(site) != null)
                .boxed()
                .sorted(Comparator.comparingLong(site -> -allocation.valueOf(site)))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    long conflictCount() {
        return IntStream.range(0, size())
                        .mapToLong(site -> pairs.neighbours(site).length)
                        .sum()
                / 2;
    }

    BidSummary summary(int site) {
        return summaries.get(site);
    }

    long bestNet(int site) {
        Offer best = summary(site).best();
        return best == null ? 0 : best.net();
    }

    /** What is known before any search: no site brings more than its best offer. */
    PrimalDualBounds bounds(Allocation known) {
        PrimalDualBounds bounds = new PrimalDualBounds(
                known, IntStream.range(0, size()).mapToLong(this::bestNet).sum());
        if (size() == 1 && !isOrdered() && !isCapped()) {
            bounds.offer(Allocation.of(1, site -> summary(site).best()));
        }
        return bounds;
    }

    /** @param sites in increasing order; the result numbers them by their position */
    WinnerDetermination among(int[] sites) {
        return sites.length == size()
                ? this
                : new WinnerDetermination(
                        tile.among(sites),
                        Arrays.stream(sites).mapToObj(valuations::get).toList(),
                        pairs.among(sites),
                        Arrays.stream(sites).mapToObj(summaries::get).toList());
    }

    /**
     * As {@link #among}, charging the work for it. Null if the work would not also cover the greedy allocation with which
     * every search begins, however little is left. It reads no bid of the other sites.
     */
    @Nullable
    WinnerDetermination amongIfAffordable(int[] sites, Work work) {
        long greedy = Arrays.stream(sites)
                .mapToLong(site -> summary(site).workPerDemand())
                .sum();
        return work.left() >= greedy && work.tryToSpend(STEPS_TO_BUILD * (conflictCount() + size()))
                ? among(sites)
                : null;
    }

    /** The sets of sites whose optimum depends on no others, given the channels that they name. The smallest come first. */
    List<int[]> independentParts() {
        if (isWeighted() || isOrdered() || size() == 1) {
            return size() == 0 ? List.of() : List.of(sites());
        }
        ChannelSet[] named = valuations.stream().map(Valuation::named).toArray(ChannelSet[]::new);
        DisjointSets parts = new DisjointSets(size());
        for (int site = 0; site < size(); site++) {
            int[] around = pairs.neighbours(site);
            for (int at = 0; at < around.length && around[at] < site; at++) {
                if (pairs.ruleAt(site, at).clash(named[site], named[around[at]])) {
                    parts.join(site, around[at]);
                }
            }
        }
        tile.cap()
                .groups()
                .forEach(group -> Arrays.stream(group.members()).forEach(site -> parts.join(site, group.members()[0])));
        return parts.split(sites()).stream()
                .sorted(Comparator.comparingInt(part -> part.length))
                .toList();
    }

    /** Whether the site, which holds nothing, could take the bundle beside the others. */
    boolean fits(Allocation others, int site, ChannelSet bundle) {
        int[] around = pairs.neighbours(site);
        for (int at = 0; at < around.length; at++) {
            if (pairs.ruleAt(site, at).clash(bundle, others.heldBy(around[at]))) {
                return false;
            }
        }
        return tile.cap().brokenBy(site, bundle, others::heldBy) == null
                && tile.layers().stream()
                        .allMatch(weighted -> Arrays.stream(
                                        bundle.and(weighted.channels()).toArray())
                                .allMatch(channel -> tile.canShare(
                                        weighted,
                                        IntStream.concat(IntStream.of(site), Arrays.stream(others.holdersOf(channel)))
                                                .sorted()
                                                .toArray())));
    }

    /** An offer of exactly the reserve adds nothing, so adding it where it fits is one way of breaking a tie. */
    Allocation withOffersAtReserve(Allocation optimum) {
        if (isOrdered()) {
            return withOrderedOffersAtReserve(optimum);
        }
        Allocation result = optimum;
        for (int site : sites()) {
            List<Offer> offers = result.offerOf(site) == null && mayBidTheReserve(site)
                    ? valuation(site).list(Limits.OFFERS_PER_BID)
                    : null;
            for (Offer offer : Objects.requireNonNullElse(offers, List.<Offer>of())) {
                if (offer.net() == 0 && fits(result, site, offer.bundle())) {
                    result = result.with(new int[] {site}, Allocation.of(1, only -> offer));
                    break;
                }
            }
        }
        return result;
    }

    /** An unproved optimum could gain by the same step, and is then left alone, since the prices rest on its value. */
    private Allocation withOrderedOffersAtReserve(Allocation optimum) {
        Allocation filled = Arrays.stream(sites()).anyMatch(this::mayBidTheReserve)
                ? new OrderedSearch(this).filled(optimum)
                : optimum;
        return filled.value() == optimum.value() ? filled : optimum;
    }

    /** Avoids listing the thousands of offers of a compact bid where none of them equals the reserve. */
    private boolean mayBidTheReserve(int site) {
        return !(valuation(site) instanceof CompactValuation compact)
                || Arrays.stream(compact.wanted().toArray())
                        .mapToLong(compact::netOfChannel)
                        .distinct()
                        .anyMatch(net -> Arrays.stream(compact.widths())
                                .anyMatch(width -> compact.valueOfWidth(width) + width * net == 0));
    }
}
