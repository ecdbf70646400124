package dev.bandlot.mechanism.ordered;

import dev.bandlot.interference.ChannelSet;
import dev.bandlot.mechanism.tile.BandOrder;
import dev.bandlot.mechanism.tile.BundleSpace;
import dev.bandlot.mechanism.value.Offer;
import dev.bandlot.mechanism.value.Valuation;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Winner determination over an ordered range. Sites go by their position in the order, and money is net of the reserve. */
public final class OrderedProblem {
    private final BandOrder order;
    private final @Nullable Valuation[] valuations;
    private final long[][] bestByCount;
    private final int longestRun;

    /**
     * @param valuations null for a site whose bid is left out. Its run still takes part in the constraints.
     * @param longestRun the cap, or else the number of channels
     */
    public OrderedProblem(BandOrder order, @Nullable Valuation[] valuations, int longestRun) {
        this.order = order;
        this.valuations = valuations;
        this.longestRun = longestRun;
        bestByCount = new long[valuations.length][];
        Arrays.setAll(bestByCount, site -> {
            Valuation valuation = valuations[site];
            return valuation == null ? new long[1] : valuation.bestByCount();
        });
    }

    BandOrder order() {
        return order;
    }

    int size() {
        return order.size();
    }

    /** The best value with at most k channels, for each k from 0 up to the last that adds value. */
    long[] bestByCount(int site) {
        return bestByCount[site];
    }

    long bestValue(int site) {
        return bestByCount[site][bestByCount[site].length - 1];
    }

    /** Whether all runs of one width are alike to the site, as they are unless its own limits shut some of its window. */
    boolean mindsOnlyTheWidth(int site) {
        Valuation valuation = valuations[site];
        return valuation == null || valuation.space().open().equals(order.windowOf(site));
    }

    /** No longer run is of use to the site. A bundle of any shape may skip channels, and so span more than it holds. */
    int longestRun(int site) {
        Valuation valuation = valuations[site];
        if (valuation == null) {
            return 0;
        }
        return valuation.space().contiguous() || mindsOnlyTheWidth(site)
                ? valuation.space().widest()
                : longestRun;
    }

    /** How many runs of use to some site there are, at most. */
    long valueCount() {
        return IntStream.range(0, size())
                .mapToLong(site -> (order.windowOf(site).size() + 1L) * (longestRun(site) + 1))
                .sum();
    }

    /** The site's best offer within this run, or null if it has none. */
    @Nullable
    Offer bestIn(int site, int start, int end) {
        Valuation valuation = valuations[site];
        return valuation == null || start >= end
                ? null
                : valuation.bestWithin(ChannelSet.range(start, end), end - start);
    }

    /**
     * The value of each run from this start, by its width. A contiguous bundle is counted only from the start itself, since the
     * runs from later starts cover the rest.
     */
    long[] valuesFrom(int site, int start) {
        long[] values =
                new long[1 + Math.min(longestRun(site), order.constraints().highest(BandOrder.endOf(site)) - start)];
        int usable = 0;
        for (int width = 1; width < values.length; width++) {
            BundleSpace space = Objects.requireNonNull(valuations[site]).space();
            usable += space.open().contains(start + width - 1) && (!space.contiguous() || usable == width - 1) ? 1 : 0;
            values[width] = bestByCount[site][Math.min(usable, bestByCount[site].length - 1)];
        }
        return values;
    }

    /** Each site's best offer within its run in this solution of the constraints. */
    public @Nullable Offer[] offersIn(int[] solution) {
        @Nullable Offer[] offers = new Offer[size()];
        for (int site = 0; site < offers.length; site++) {
            offers[site] = bestIn(site, solution[BandOrder.startOf(site)], solution[BandOrder.endOf(site)]);
        }
        return offers;
    }
}
