package dev.bandlot.mechanism.lottery;

import dev.bandlot.interference.ChannelSet;
import dev.bandlot.interference.ConflictGraph;
import dev.bandlot.mechanism.solver.ColumnBuilder;
import dev.bandlot.mechanism.tile.Tile;
import dev.bandlot.mechanism.value.CompactValuation;
import dev.bandlot.mechanism.value.Offer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * The tight range for contiguous bundles. For each site and each of its widest bundles: the site's total probability,
 * plus that of the earlier shares that clash with the bundle, is at most 1.
 */
final class WindowPolytope implements Polytope {

    private final Tile tile;
    private final ConflictGraph conflicts;
    /** Empty for a site with no earlier neighbour. */
    private final ChannelSet[][] windows;

    private final int[] firstRows;

    WindowPolytope(Tile tile, ConflictGraph conflicts) {
        this.tile = tile;
        this.conflicts = conflicts;
        windows = new ChannelSet[tile.size()][];
        firstRows = new int[tile.size() + 1];
        firstRows[0] = tile.size();
        for (int site = 0; site < tile.size(); site++) {
            int[] around = conflicts.neighbours(site);
            boolean follows = around.length > 0 && around[0] < site;
            windows[site] = follows ? tile.spaces()[site].windows().toArray(ChannelSet[]::new) : new ChannelSet[0];
            firstRows[site + 1] = firstRows[site] + windows[site].length;
        }
    }

    @Override
    public double[] limits() {
        double[] limits = new double[firstRows[tile.size()]];
        Arrays.fill(limits, 1);
        return limits;
    }

    @Override
    public void enter(int site, ChannelSet bundle, ColumnBuilder column) {
        for (int row = firstRows[site]; row < firstRows[site + 1]; row++) {
            column.add(row, 1);
        }
        int[] around = conflicts.neighbours(site);
        for (int at = around.length - 1; at >= 0 && around[at] > site; at--) {
            ChannelSet shut = conflicts.ruleAt(site, at).shutBy(bundle);
            for (int window = 0; window < windows[around[at]].length; window++) {
                if (shut.intersects(windows[around[at]][window])) {
                    column.add(firstRows[around[at]] + window, 1);
                }
            }
        }
    }

    /** A bundle pays a window's price once, however many channels they share. */
    @Override
    public List<Offer> demand(int site, CompactValuation valuation, double[] rowPrices, int count) {
        int widest = tile.spaces()[site].widest();
        double[][] prices = new double[tile.channels().count()][widest];
        for (int later : conflicts.neighbours(site)) {
            for (int window = 0; later > site && window < windows[later].length; window++) {
                double price = rowPrices[firstRows[later] + window];
                if (price > 0) {
                    chargeFirstContact(
                            Objects.requireNonNull(conflicts.rule(later, site)).shutBy(windows[later][window]),
                            price,
                            prices);
                }
            }
        }
        for (double[] fromStart : prices) {
            for (int extra = 1; extra < widest; extra++) {
                fromStart[extra] += fromStart[extra - 1];
            }
        }
        return valuation.bestWidths((start, width) -> prices[start][width - 1], count);
    }

    private static void chargeFirstContact(ChannelSet touching, double price, double[][] prices) {
        int start = 0;
        for (int channel : touching.toArray()) {
            for (start = Math.max(start, channel - prices[0].length + 1); start <= channel; start++) {
                prices[start][channel - start] += price;
            }
        }
    }
}
