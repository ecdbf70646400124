package dev.bandlot.mechanism.exact;

import dev.bandlot.auction.Bid;
import dev.bandlot.auction.Limits;
import dev.bandlot.interference.ChannelSet;
import dev.bandlot.mechanism.solver.BranchAndCut;
import dev.bandlot.mechanism.solver.Work;
import dev.bandlot.mechanism.value.CompactValuation;
import dev.bandlot.mechanism.value.Offer;
import dev.bandlot.mechanism.value.Valuation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Among the allocations of one value, looks for one in which many sites keep their {@code preferredChannels}. Whatever it returns
 * lies in the range and has the value that it was given, so it only breaks a tie and cannot make a lie pay.
 */
final class Renewals {
    /** Of the work, the part for ties between different winners. */
    private static final double TIE_SHARE = 0.5;

    private static final long STEPS_PER_BID = 20_000;

    private final WinnerDetermination problem;
    private final ChannelSet[] preferred;

    private Renewals(WinnerDetermination problem) {
        this.problem = problem;
        preferred = Arrays.stream(problem.tile().sites())
                .mapToObj(problem.tile().network()::preferred)
                .toArray(ChannelSet[]::new);
    }

    /** @param proved whether no allocation is worth more, without which it is not worth looking for other winners */
    static Allocation keepingChannels(WinnerDetermination problem, Allocation best, boolean proved, Work work) {
        Renewals renewals = new Renewals(problem);
        if (Arrays.stream(renewals.preferred).allMatch(ChannelSet::isEmpty)) {
            return best;
        }
        if (problem.isOrdered()) {
            return new OrderedSearch(problem).moved(best, site -> renewals.preferred[site]);
        }
        Allocation winners =
                proved ? renewals.solvedAgain(best, renewals::favouringWidth, work.share(TIE_SHARE)) : best;
        Allocation placed = renewals.placedKeepersFirst(winners, work);
        boolean allKeep = Arrays.stream(problem.sites())
                .allMatch(site -> renewals.keptOffer(site, placed) == null
                        || placed.heldBy(site).equals(renewals.preferred[site]));
        return allKeep ? placed : renewals.solvedAgain(placed, site -> renewals.favouringBundle(site, placed), work);
    }

    /** The site's offer for its preferred channels, if that is worth as much as what it wins. */
    private @Nullable Offer keptOffer(int site, Allocation won) {
        Offer offer = problem.valuation(site).bestWithin(preferred[site], preferred[site].size());
        return offer != null
                        && won.offerOf(site) != null
                        && offer.bundle().equals(preferred[site])
                        && offer.net() == won.valueOf(site)
                ? offer
                : null;
    }

    /**
     * Places those who can keep their channels, and then the other winners around them. A winner that finds no place of its value
     * is pinned where it was, and all begins again.
     */
    private Allocation placedKeepersFirst(Allocation won, Work work) {
        int[] winners = problem.byFallingValueIn(won);
        BitSet pinned = new BitSet();
        for (int attempt = 0; attempt == 0 || !work.isSpent(); attempt++) {
            MutableAllocation placed = new MutableAllocation(
                    problem, Allocation.of(problem.size(), site -> pinned.get(site) ? won.offerOf(site) : null), work);
            for (int site : winners) {
                Offer kept = pinned.get(site) ? null : keptOffer(site, won);
                if (kept != null && placed.fits(site, kept)) {
                    placed.set(site, kept, freed -> {});
                }
            }
            int[] homeless = Arrays.stream(winners)
                    .filter(site -> placed.offerOf(site) == null && !place(site, won, placed))
                    .toArray();
            if (homeless.length == 0) {
                return placed.snapshot();
            }
            Arrays.stream(homeless).forEach(pinned::set);
        }
        return won;
    }

    /** Gives the site what it won, or the lowest free channels that are worth as much. */
    private boolean place(int site, Allocation won, MutableAllocation placed) {
        Offer own = Objects.requireNonNull(won.offerOf(site));
        Offer offer = placed.fits(site, own)
                ? own
                : problem.valuation(site).bestWithin(placed.unblocked(site), own.channels().length);
        boolean found = offer != null && offer.net() == own.net() && placed.fits(site, offer);
        placed.set(site, found ? offer : null, freed -> {});
        return found;
    }

    /** A unit of money outweighs the preferences of all the sites together. */
    private long scale() {
        return problem.size() + 1L;
    }

    /** The site's bid with a point added for its preferred bundle. A bid by count gets it for that width, and so stays one. */
    private @Nullable Bid favouringWidth(int site) {
        if (!(problem.valuation(site) instanceof CompactValuation compact) || !compact.mindsOnlyTheCount()) {
            return listed(site, offer -> true, offer -> scale() * offer.net());
        }
        long[] values = compact.bestByCount();
        return new Bid.ByCount(
                "",
                IntStream.range(1, values.length)
                        .mapToObj(count -> values[count] == values[count - 1]
                                ? 0
                                : scale() * values[count] + (count == preferred[site].size() ? 1 : 0))
                        .toList());
    }

    /** Only the offers that are worth what the site wins, with a point added for its preferred bundle. */
    private @Nullable Bid favouringBundle(int site, Allocation won) {
        return won.offerOf(site) == null
                ? new Bid.Xor("", List.of())
                : listed(site, offer -> offer.net() == won.valueOf(site), offer -> scale());
    }

    private @Nullable Bid listed(int site, Predicate<Offer> kept, ToLongFunction<Offer> value) {
        List<Offer> offers = problem.valuation(site).list(BranchAndCut.MOST_ITEMS);
        return offers == null
                ? null
                : new Bid.Xor(
                        "",
                        offers.stream()
                                .filter(kept)
                                .map(offer -> new Bid.Offer(
                                        problem.tile().channels().numbersOf(offer.bundle()),
                                        value.applyAsLong(offer)
                                                + (offer.bundle().equals(preferred[site]) ? 1 : 0)))
                                .toList());
    }

    /** Searches from this allocation under other bids. It stays as it is if one of them cannot be written, or no tie is found. */
    private Allocation solvedAgain(Allocation start, IntFunction<@Nullable Bid> bids, Work work) {
        List<Valuation> valuations = new ArrayList<>();
        for (int site = 0; site < problem.size(); site++) {
            Bid bid = problem.bestNet(site) < Limits.MONEY / scale() && work.tryToSpend(STEPS_PER_BID)
                    ? bids.apply(site)
                    : null;
            if (bid == null) {
                return start;
            }
            valuations.add(Valuation.of(bid, problem.valuation(site).space(), 0));
        }
        WinnerDetermination other = new WinnerDetermination(problem.tile(), valuations);
        PrimalDualBounds bounds = other.bounds(valuedIn(other, start));
        Portfolio.narrow(other, bounds, Portfolio.Goal.SMALL_GAP, work);
        Allocation found = valuedIn(problem, bounds.best());
        return found.value() == start.value() ? found : start;
    }

    private static Allocation valuedIn(WinnerDetermination other, Allocation allocation) {
        return Allocation.of(
                other.size(),
                site -> other.valuation(site)
                        .bestWithin(
                                allocation.heldBy(site), allocation.heldBy(site).size()));
    }
}
