package dev.bandlot.mechanism.lottery;

import dev.bandlot.interference.ChannelSet;
import dev.bandlot.mechanism.tile.BundleSpace;
import dev.bandlot.mechanism.tile.Tile;
import dev.bandlot.mechanism.value.CompactValuation;
import dev.bandlot.mechanism.value.Offer;
import dev.bandlot.mechanism.value.Valuation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A polytope in which each row limits the total load on some of a site's channels. It serves the paper's range, and the
 * tight range for bundles of any shape. The rows' dual values add up to a price for each channel, so the pricing
 * problem is the paper's demand query.
 */
final class LoadPolytope implements Polytope {

    private static final int MOST_LISTED = 64;

    private final LoadGraph links;
    /** For each site, the channels whose loads count and how many of them one row sums. */
    private final BundleSpace[] rows;

    private final double limit;
    private final boolean tight;

    private LoadPolytope(LoadGraph links, BundleSpace[] rows, double limit, boolean tight) {
        this.links = links;
        this.rows = rows;
        this.limit = limit;
        this.tight = tight;
    }

    /** The paper's LP (1), and its weighted form: the load on each site and channel is at most ρ. */
    static LoadPolytope ofThePaper(Tile tile, LoadGraph links, double rho) {
        BundleSpace[] rows = new BundleSpace[tile.size()];
        Arrays.fill(rows, new BundleSpace(tile.channels(), tile.channels().all(), 1, false));
        return new LoadPolytope(links, rows, rho, false);
    }

    /**
     * The tight range for bundles of any shape. For each site that may hold s channels: its total probability, plus the
     * s largest loads on its channels, plus the probabilities of its earlier neighbours' <em>whole</em> columns, is at
     * most 1.
     *
     * <p>A bundle can be a column in two ways: one counts by its loads, and the other, the whole one, counts once
     * against every later neighbour. Both bound the probability of a conflict, so the LP may choose. Narrow bundles do
     * better by loads, and wide ones whole.
     */
    static LoadPolytope ofAnyShape(Tile tile, LoadGraph links) {
        return new LoadPolytope(links, tile.spaces(), 1, true);
    }

    @Override
    public LoadGraph links() {
        return links;
    }

    @Override
    public double limit() {
        return limit;
    }

    @Override
    public boolean countsOwnColumns() {
        return tight;
    }

    @Override
    public boolean hasWholeColumns() {
        return tight;
    }

    @Override
    public double coefficient(LoadGraph.Link link, BundleMixture held, BundleMixture row) {
        return link.weight()
                * (held.channels().length <= row.channels().length
                        ? link.forward().load(held, row)
                        : link.backward().load(row, held));
    }

    @Override
    public @Nullable Violation separate(int site, RestrictedMaster program, int most) {
        BundleSpace space = rows[site];
        if (space.widest() == 0) {
            return null;
        }
        double[] loads = new double[space.channels().count()];
        double room = limit - (tight ? program.totalOf(site) : 0);
        for (LoadGraph.Link link : links.incoming()[site]) {
            for (RestrictedMaster.Column column : program.columnsOf(link.sender())) {
                double amount = program.level(column.number());
                if (column.share().whole()) {
                    room -= amount;
                } else if (amount > 0) {
                    link.forward().addLoads(column.share().channels(), amount * link.weight(), loads);
                }
            }
        }
        for (int channel = 0; channel < loads.length; channel++) {
            loads[channel] = space.open().contains(channel) ? loads[channel] : Double.NEGATIVE_INFINITY;
        }
        return space.widest() == 1 && links.crossChannels()
                ? MostViolatedRows.above(room, loads, most, site, channel -> BundleMixture.of(ChannelSet.of(channel)))
                : heaviest(site, loads, room, space.widest() == 1 ? most : 1);
    }

    /** Separates the row on the most loaded channels, then the row on the most loaded of the rest, and so on. */
    private @Nullable Violation heaviest(int site, double[] loads, double room, int most) {
        List<BundleMixture> violated = new ArrayList<>();
        double worst = 0;
        int[] top = new int[rows[site].widest()];
        while (violated.size() < most) {
            double[] left = loads.clone();
            double excess = -room;
            for (int i = 0; i < top.length; i++) {
                top[i] = MostViolatedRows.highest(left);
                excess += left[top[i]];
                left[top[i]] = Double.NEGATIVE_INFINITY;
            }
            if (excess <= TOLERANCE) {
                break;
            }
            double last = loads[top[top.length - 1]];
            BundleMixture row = BundleMixture.of(
                    ChannelSet.of(top),
                    rows[site].open().filter(channel -> Math.abs(loads[channel] - last) <= MostViolatedRows.TIE));
            violated.add(row);
            worst = Math.max(worst, excess);
            for (int channel : row.channels()) {
                loads[channel] = Double.NEGATIVE_INFINITY;
            }
        }
        return violated.isEmpty() ? null : new Violation(site, violated, worst);
    }

    /**
     * Compact bids are normally priced on demand, which yields mixtures over tied channels. Under rules across channels
     * no two channels tie, so there a compact bid with few offers is listed like any other.
     */
    @Override
    public @Nullable List<Offer> listed(Valuation valuation) {
        return valuation instanceof CompactValuation && !links.crossChannels() ? null : valuation.list(MOST_LISTED);
    }

    @Override
    public List<RangeColumn> demand(int site, Valuation valuation, RestrictedMaster program, int count) {
        double[] prices = new double[rows[site].channels().count()];
        for (LoadGraph.Link link : links.outgoing()[site]) {
            for (RestrictedMaster.Row row : program.rowsOf(link.receiver())) {
                double price = program.level(row.number());
                if (price > 0) {
                    link.backward().addLoads(row.channels(), price * link.weight(), prices);
                }
            }
        }
        List<RangeColumn> shares = new ArrayList<>();
        if (valuation instanceof CompactValuation compact) {
            for (Offer offer : compact.bestWidths(prices, count)) {
                shares.add(new RangeColumn(site, offer, mixtureOf(offer, compact, prices), false));
            }
        } else {
            bestListed(valuation, prices, count).forEach(offer -> shares.add(RangeColumn.of(site, offer, false)));
        }
        return shares;
    }

    /** Averages the offer over the channels that tie, in value and in price, with its least profitable channel. */
    private static BundleMixture mixtureOf(Offer offer, CompactValuation valuation, double[] prices) {
        if (valuation.space().contiguous()) {
            return BundleMixture.of(offer.bundle(), offer.channels());
        }
        int least = offer.channels()[0];
        for (int channel : offer.channels()) {
            double gain = (double) valuation.netOfChannel(channel) - prices[channel];
            least = gain < (double) valuation.netOfChannel(least) - prices[least] ? channel : least;
        }
        long net = valuation.netOfChannel(least);
        double price = prices[least];
        return BundleMixture.of(
                offer.bundle(),
                valuation
                        .wanted()
                        .filter(channel -> valuation.netOfChannel(channel) == net
                                && Math.abs(prices[channel] - price) <= 1e-14 * price));
    }

    private static List<Offer> bestListed(Valuation valuation, double[] prices, int count) {
        List<Offer> best = new ArrayList<>();
        double least = Double.NEGATIVE_INFINITY;
        for (Offer offer : Objects.requireNonNull(valuation.list(Integer.MAX_VALUE))) {
            if ((double) offer.net() <= least) {
                break;
            }
            if (offer.surplus(prices) > least) {
                best.add(offer);
                best.sort(Comparator.comparingDouble(kept -> -kept.surplus(prices)));
                if (best.size() > count) {
                    best.remove(count);
                    least = best.get(count - 1).surplus(prices);
                }
            }
        }
        return best;
    }
}
