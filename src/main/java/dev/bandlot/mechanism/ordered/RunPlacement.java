package dev.bandlot.mechanism.ordered;

import dev.bandlot.interference.ChannelSet;
import dev.bandlot.mechanism.tile.BandOrder;
import dev.bandlot.mechanism.tile.BoundsPropagation;
import dev.bandlot.mechanism.tile.DifferenceConstraints;
import dev.bandlot.mechanism.value.Offer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The greedy steps over an ordered range: giving idle channels to those who bid for them, and choosing where each winner lies. */
public final class RunPlacement {
    private RunPlacement() {}

    /**
     * Each site, highest bid first, widens its run as far as the others leave room, and takes its best offer there. An offer
     * that adds nothing beyond the reserve is taken too, so that a bid of exactly the reserve can win.
     */
    public static @Nullable Offer[] filled(OrderedProblem problem, @Nullable Offer[] start) {
        @Nullable Offer[] offers = start.clone();
        BoundsPropagation room = problem.order().around(site -> bundleOf(offers[site]));
        for (int site : byFallingValue(problem)) {
            Offer wider = bestAround(problem, site, offers[site], room);
            if (wider != null) {
                offers[site] = wider;
                BandOrder.reserve(room, site, wider.bundle());
            }
        }
        return offers;
    }

    /** Only runs that hold the site's own bundle are tried, since the room has been reserved for that. Null if none is better. */
    private static @Nullable Offer bestAround(
            OrderedProblem problem, int site, @Nullable Offer own, BoundsPropagation room) {
        int from = room.least(BandOrder.startOf(site));
        int to = room.greatest(BandOrder.endOf(site));
        int longest = Math.min(problem.longestRun(site), to - from);
        if (longest <= bundleOf(own).size()) {
            return null;
        }
        int first = Math.max(from, room.least(BandOrder.endOf(site)) - longest);
        int last = problem.mindsOnlyTheWidth(site)
                ? first
                : Math.min(to - longest, room.greatest(BandOrder.startOf(site)));
        Offer best = null;
        long toBeat = own == null ? 0 : own.value();
        for (int start = first; start <= Math.min(last, room.greatest(BandOrder.startOf(site))); start++) {
            Offer offer = problem.bestIn(site, start, start + longest);
            if (offer != null && offer.value() > toBeat) {
                best = offer;
                toBeat = offer.value();
            }
        }
        return best;
    }

    /**
     * Slides the winners along the band, each with its width and so with its value. Those that can have exactly the channels that
     * they wish for get them, highest bid first, and then the others come as near as they can.
     *
     * @param wishes empty for a site that has no wish, which then stays as near as it can to where it is
     */
    public static @Nullable Offer[] moved(
            OrderedProblem problem, @Nullable Offer[] start, IntFunction<ChannelSet> wishes) {
        BoundsPropagation room = roomToSlide(problem, start);
        @Nullable Offer[] offers = start.clone();
        int[] movable = Arrays.stream(byFallingValue(problem))
                .filter(site -> start[site] != null && problem.mindsOnlyTheWidth(site))
                .toArray();
        for (boolean onlyExactly : new boolean[] {true, false}) {
            for (int site : movable) {
                Offer offer = Objects.requireNonNull(offers[site]);
                ChannelSet wish = wishes.apply(site);
                int wanted = (wish.isEmpty() ? offer.bundle() : wish).toArray()[0];
                int first = Math.max(
                        room.least(BandOrder.startOf(site)), Math.min(room.greatest(BandOrder.startOf(site)), wanted));
                ChannelSet run = ChannelSet.range(first, first + offer.channels().length);
                if (!onlyExactly || run.equals(wish)) {
                    room.restrict(BandOrder.startOf(site), first, first);
                    offers[site] = offer.movedTo(run);
                }
            }
        }
        return offers;
    }

    /** Every winner keeps its width, and one that minds which channels it gets keeps those. */
    private static BoundsPropagation roomToSlide(OrderedProblem problem, @Nullable Offer[] offers) {
        DifferenceConstraints.Builder keepingWidths = problem.order().constraints().toBuilder();
        for (int site = 0; site < offers.length; site++) {
            keepingWidths.add(
                    BandOrder.startOf(site),
                    BandOrder.endOf(site),
                    -bundleOf(offers[site]).size());
        }
        BoundsPropagation room = new BoundsPropagation(keepingWidths.build());
        IntStream.range(0, offers.length)
                .filter(site -> !problem.mindsOnlyTheWidth(site))
                .forEach(site -> BandOrder.reserve(room, site, bundleOf(offers[site])));
        return room;
    }

    private static int[] byFallingValue(OrderedProblem problem) {
        return IntStream.range(0, problem.size())
                .boxed()
                .sorted(Comparator.comparingLong(site -> -problem.bestValue(site)))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static ChannelSet bundleOf(@Nullable Offer offer) {
        return offer == null ? ChannelSet.EMPTY : offer.bundle();
    }
}
