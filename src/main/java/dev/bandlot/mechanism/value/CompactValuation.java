package dev.bandlot.mechanism.value;

import dev.bandlot.auction.Bid;
import dev.bandlot.auction.Limits;
import dev.bandlot.interference.ChannelSet;
import dev.bandlot.mechanism.tile.BundleSpace;
import dev.bandlot.mechanism.tile.ChannelClasses;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The valuation of a by-count or an additive bid: a value for the bundle's width plus a value for each channel in it.
 * By-count bids have only the first, and additive bids only the second. Bundles are not listed in advance: a demand
 * query costs one partial sort of the channels, or one pass over the contiguous bundles.
 */
public final class CompactValuation implements Valuation {

    /** Prices for contiguous bundles. A bundle's price need not be the sum of prices for its channels. */
    @FunctionalInterface
    public interface RunPrices {
        double of(int start, int width);
    }

    private final BundleSpace space;
    private final long reserve;
    private final long[] ofChannel;
    private final long[] ofWidth;
    /** The widths worth winning, in increasing order. */
    private final int[] widths;
    /**
     * The open channels or, for an additive bid, those with a positive value of at least the reserve. A contiguous
     * bundle starts and ends on one of these, but may include others in between.
     */
    private final ChannelSet wanted;

    private final int[] runs;
    private final int widest;

    private CompactValuation(
            BundleSpace space, long reserve, long[] ofChannel, long[] ofWidth, int[] widths, ChannelSet wanted) {
        this.space = space;
        this.reserve = reserve;
        this.ofChannel = ofChannel;
        this.ofWidth = ofWidth;
        this.widths = widths;
        this.wanted = wanted;
        this.runs = space.runs();
        this.widest = widths.length == 0 ? 0 : widths[widths.length - 1];
    }

    static CompactValuation of(Bid.ByCount bid, BundleSpace space, long reserve) {
        long[] ofWidth = new long[space.widest() + 1];
        IntStream.Builder widths = IntStream.builder();
        long bestNet = -1;
        for (int width = 1; width <= Math.min(space.widest(), bid.values().size()); width++) {
            ofWidth[width] = bid.values().get(width - 1);
            if (ofWidth[width] > 0 && ofWidth[width] - reserve * width > bestNet) {
                bestNet = ofWidth[width] - reserve * width;
                widths.add(width);
            }
        }
        return new CompactValuation(
                space,
                reserve,
                new long[space.channels().count()],
                ofWidth,
                widths.build().toArray(),
                space.open());
    }

    static CompactValuation of(Bid.Additive bid, BundleSpace space, long reserve) {
        long[] ofChannel = new long[space.channels().count()];
        bid.values().forEach((channel, value) -> ofChannel[space.channels().indexOf(channel)] = value);
        ChannelSet wanted = space.open().filter(channel -> ofChannel[channel] >= Math.max(1, reserve));
        return new CompactValuation(
                space,
                reserve,
                ofChannel,
                new long[space.widest() + 1],
                IntStream.rangeClosed(1, space.widest()).toArray(),
                wanted);
    }

    public int[] widths() {
        return widths;
    }

    public ChannelSet wanted() {
        return wanted;
    }

    public long valueOfWidth(int width) {
        return ofWidth[width];
    }

    public long netOfChannel(int channel) {
        return ofChannel[channel] - reserve;
    }

    public Offer offerFor(ChannelSet bundle) {
        long value = ofWidth[bundle.size()];
        for (int channel : bundle.toArray()) {
            value += ofChannel[channel];
        }
        return Offer.of(bundle, value, reserve);
    }

    /** Whether all open channels have the same value, so that only a bundle's width matters. */
    public boolean mindsOnlyTheCount() {
        return Arrays.stream(space.open().toArray())
                        .mapToLong(channel -> ofChannel[channel])
                        .distinct()
                        .count()
                <= 1;
    }

    @Override
    public BundleSpace space() {
        return space;
    }

    @Override
    public ChannelSet named() {
        return widest == 0 ? ChannelSet.EMPTY : space.contiguous() ? space.open() : wanted;
    }

    @Override
    public @Nullable Offer bestWithin(ChannelSet channels, int count) {
        double[] prices = new double[ofChannel.length];
        Arrays.setAll(prices, channel -> channels.contains(channel) ? 0 : 2.0 * Limits.MONEY);
        return bestWidths(prices, widths.length).stream()
                .filter(offer -> offer.channels().length <= count && channels.containsAll(offer.bundle()))
                .findFirst()
                .orElse(null);
    }

    @Override
    public long[] bestByCount() {
        return Offer.bestByCount(bestWidths(new double[ofChannel.length], widths.length));
    }

    @Override
    public @Nullable Offer demand(double[] prices) {
        List<Offer> best = bestWidths(prices, 1);
        return best.isEmpty() ? null : best.get(0);
    }

    @Override
    public @Nullable Offer best() {
        return demand(new double[ofChannel.length]);
    }

    /**
     * The offer of largest surplus (net value less prices) for each width, best first, and at most {@code count} of
     * them.
     */
    public List<Offer> bestWidths(double[] prices, int count) {
        if (space.contiguous()) {
            double[] sums = new double[prices.length + 1];
            for (int channel = 0; channel < prices.length; channel++) {
                sums[channel + 1] = sums[channel] + prices[channel];
            }
            return bestWidths((start, width) -> sums[start + width] - sums[start], count);
        }
        int[] ranked = cheapestFirst(prices);
        double[] surpluses = noSurpluses();
        double sum = 0;
        for (int width = 1; width <= ranked.length; width++) {
            sum += (double) netOfChannel(ranked[width - 1]) - prices[ranked[width - 1]];
            surpluses[width] = sum + (double) ofWidth[width];
        }
        return top(surpluses, count, width -> ChannelSet.of(Arrays.copyOf(ranked, width)));
    }

    public List<Offer> bestWidths(RunPrices prices, int count) {
        double[] surpluses = noSurpluses();
        int[] starts = new int[surpluses.length];
        for (int start : wanted.toArray()) {
            long sum = 0;
            for (int width = 1; width <= Math.min(widest, runs[start]); width++) {
                sum += netOfChannel(start + width - 1);
                double surplus = (double) (sum + ofWidth[width]) - prices.of(start, width);
                if (surplus > surpluses[width] && sum + ofWidth[width] >= 0 && wanted.contains(start + width - 1)) {
                    surpluses[width] = surplus;
                    starts[width] = start;
                }
            }
        }
        return top(surpluses, count, width -> ChannelSet.range(starts[width], starts[width] + width));
    }

    /** The wanted channels in decreasing order of value less price, up to the width of the widest bundle. */
    private int[] cheapestFirst(double[] prices) {
        int[] channels = wanted.toArray();
        int[] ranked = new int[Math.min(channels.length, widest)];
        double[] costs = new double[ranked.length];
        for (int i = 0; i < channels.length; i++) {
            double cost = prices[channels[i]] - (double) ofChannel[channels[i]];
            int place = Math.min(i, ranked.length);
            for (; place > 0 && cost < costs[place - 1]; place--) {
                if (place < ranked.length) {
                    ranked[place] = ranked[place - 1];
                    costs[place] = costs[place - 1];
                }
            }
            if (place < ranked.length) {
                ranked[place] = channels[i];
                costs[place] = cost;
            }
        }
        return ranked;
    }

    private double[] noSurpluses() {
        double[] surpluses = new double[ofWidth.length];
        Arrays.fill(surpluses, Double.NEGATIVE_INFINITY);
        return surpluses;
    }

    /** Among equal surpluses the wider bundle comes first, so that a channel bid at the reserve is sold. */
    private List<Offer> top(double[] surpluses, int count, IntFunction<ChannelSet> bundleOfWidth) {
        List<Offer> offers = new ArrayList<>();
        while (offers.size() < count) {
            int best = 0;
            for (int width : widths) {
                best = surpluses[width] > Double.NEGATIVE_INFINITY && surpluses[width] >= surpluses[best]
                        ? width
                        : best;
            }
            if (best == 0) {
                break;
            }
            offers.add(offerFor(bundleOfWidth.apply(best)));
            surpluses[best] = Double.NEGATIVE_INFINITY;
        }
        return offers;
    }

    @Override
    public @Nullable List<Offer> list(int limit) {
        List<Offer> offers = new ArrayList<>();
        int[] channels = wanted.toArray();
        for (int width : widths) {
            if (space.contiguous()) {
                Arrays.stream(channels)
                        .filter(start -> runs[start] >= width && wanted.contains(start + width - 1))
                        .mapToObj(start -> offerFor(ChannelSet.range(start, start + width)))
                        .filter(Offer::canWin)
                        .forEach(offers::add);
            } else {
                addSubsets(channels, new int[width], 0, 0, offers, limit);
            }
            if (offers.size() > limit) {
                return null;
            }
        }
        offers.sort(Offer::compare);
        return offers;
    }

    private void addSubsets(int[] channels, int[] chosen, int filled, int from, List<Offer> offers, int limit) {
        if (filled == chosen.length) {
            offers.add(offerFor(ChannelSet.of(chosen)));
            return;
        }
        for (int i = from; i <= channels.length - (chosen.length - filled) && offers.size() <= limit; i++) {
            chosen[filled] = channels[i];
            addSubsets(channels, chosen, filled + 1, i + 1, offers, limit);
        }
    }

    @Override
    public long workPerDemand() {
        return (long) wanted.size() * (widest + 2) / (space.contiguous() ? 1 : 2);
    }

    @Override
    public void separate(ChannelClasses classes) {
        classes.separate(wanted);
        Arrays.stream(ofChannel)
                .distinct()
                .forEach(value -> classes.separate(wanted.filter(channel -> ofChannel[channel] == value)));
    }
}
