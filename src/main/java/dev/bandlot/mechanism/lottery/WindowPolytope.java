package dev.bandlot.mechanism.lottery;

import dev.bandlot.interference.ChannelSet;
import dev.bandlot.mechanism.tile.BundleSpace;
import dev.bandlot.mechanism.tile.Tile;
import dev.bandlot.mechanism.value.CompactValuation;
import dev.bandlot.mechanism.value.Offer;
import dev.bandlot.mechanism.value.Valuation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The tight range for contiguous bundles. A <em>window</em> is one of a site's widest bundles. For each site and
 * window: the site's total probability, plus that of the earlier sites' columns that conflict with the window, is at
 * most 1. Every bundle lies in a window, so these rows imply those for narrower bundles.
 */
final class WindowPolytope implements Polytope {

    /** A site's widest bundles, and for each channel the first of them that holds it and the one after the last. */
    private record Windows(BundleMixture[] all, int[] firsts, int[] ends) {

        static Windows of(BundleSpace space) {
            BundleMixture[] all =
                    space.windows().stream().map(BundleMixture::of).toArray(BundleMixture[]::new);
            int[] firsts = new int[space.channels().count()];
            int[] ends = new int[firsts.length];
            for (int window = 0; window < all.length; window++) {
                for (int channel : all[window].channels()) {
                    firsts[channel] = ends[channel] == 0 ? window : firsts[channel];
                    ends[channel] = window + 1;
                }
            }
            return new Windows(all, firsts, ends);
        }

        /** @param shut in increasing order */
        void addLoad(int[] shut, double amount, double[] loads) {
            int window = 0;
            for (int channel : shut) {
                for (window = Math.max(window, firsts[channel]); window < ends[channel]; window++) {
                    loads[window] += amount;
                }
            }
        }
    }

    private final Tile tile;
    private final LoadGraph links;
    private final Windows[] windows;

    WindowPolytope(Tile tile, LoadGraph links) {
        this.tile = tile;
        this.links = links;
        windows = new Windows[tile.size()];
        Map<ChannelSet, Map<Integer, Windows>> known = new HashMap<>();
        for (int site = 0; site < tile.size(); site++) {
            BundleSpace space = tile.spaces()[site];
            windows[site] = known.computeIfAbsent(space.open(), open -> new HashMap<>())
                    .computeIfAbsent(space.widest(), widest -> Windows.of(space));
        }
    }

    @Override
    public LoadGraph links() {
        return links;
    }

    @Override
    public double limit() {
        return 1;
    }

    @Override
    public boolean countsOwnColumns() {
        return true;
    }

    @Override
    public boolean hasWholeColumns() {
        return false;
    }

    @Override
    public double coefficient(LoadGraph.Link link, BundleMixture held, BundleMixture row) {
        return link.forward().shutBy(held.sure()).intersects(row.sure()) ? 1 : 0;
    }

    @Override
    public @Nullable Violation separate(int site, RestrictedMaster program, int most) {
        Windows own = windows[site];
        double[] loads = new double[own.all().length];
        for (LoadGraph.Link link : links.incoming()[site]) {
            for (RestrictedMaster.Column column : program.columnsOf(link.sender())) {
                double amount = program.level(column.number());
                if (amount > 0) {
                    BundleMixture held = column.share().channels();
                    ChannelSet shut = link.forward().shutBy(held.sure());
                    own.addLoad(shut.equals(held.sure()) ? held.channels() : shut.toArray(), amount, loads);
                }
            }
        }
        return MostViolatedRows.above(1 - program.totalOf(site), loads, most, site, window -> own.all()[window]);
    }

    @Override
    public @Nullable List<Offer> listed(Valuation valuation) {
        return valuation instanceof CompactValuation ? null : valuation.list(Integer.MAX_VALUE);
    }

    /** A bundle pays a window's dual value once, however many channels conflict, so prices are by start and width. */
    @Override
    public List<RangeColumn> demand(int site, Valuation valuation, RestrictedMaster program, int count) {
        int widest = tile.spaces()[site].widest();
        double[] prices = new double[tile.channels().count() * widest];
        for (LoadGraph.Link link : links.outgoing()[site]) {
            for (RestrictedMaster.Row row : program.rowsOf(link.receiver())) {
                double price = program.level(row.number());
                if (price > 0) {
                    chargeFirstContact(link.backward().shutBy(row.channels().sure()), price, widest, prices);
                }
            }
        }
        for (int start = 0; start < prices.length; start += widest) {
            for (int extra = 1; extra < widest; extra++) {
                prices[start + extra] += prices[start + extra - 1];
            }
        }
        List<RangeColumn> shares = new ArrayList<>();
        for (Offer offer : ((CompactValuation) valuation)
                .bestWidths((start, width) -> prices[start * widest + width - 1], count)) {
            shares.add(RangeColumn.of(site, offer, false));
        }
        return shares;
    }

    /**
     * For each start, adds the price at the least width that reaches a conflicting channel. Prefix sums do the rest.
     */
    private static void chargeFirstContact(ChannelSet touching, double price, int widest, double[] prices) {
        int start = 0;
        for (int channel : touching.toArray()) {
            for (start = Math.max(start, channel - widest + 1); start <= channel; start++) {
                prices[start * widest + channel - start] += price;
            }
        }
    }
}
