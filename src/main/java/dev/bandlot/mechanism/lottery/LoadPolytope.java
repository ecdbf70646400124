package dev.bandlot.mechanism.lottery;

import dev.bandlot.interference.ChannelSet;
import dev.bandlot.mechanism.solver.ColumnBuilder;
import dev.bandlot.mechanism.value.CompactValuation;
import dev.bandlot.mechanism.value.Offer;
import java.util.Arrays;
import java.util.List;

/**
 * A range whose rows bound the load on each site and channel. Its prices add up over channels, so the paper's demand
 * query applies. Interchangeable channels share a row, which holds their mean load; see {@link Symmetry}.
 */
abstract class LoadPolytope implements Polytope {

    static final int NO_ROW = -1;

    final Symmetry symmetry;
    /** For each site and class of channels, the row that takes its load and the factor on it; null if there is none. */
    final int[][] loadRows;

    final double[][] factors;
    private final Loads loads;

    LoadPolytope(int sites, Loads loads, Symmetry symmetry) {
        this.loads = loads;
        this.symmetry = symmetry;
        this.loadRows = new int[sites][];
        this.factors = new double[sites][];
    }

    @Override
    public void enter(int site, ChannelSet bundle, ColumnBuilder column) {
        forEachEntry(site, bundle, column::add);
    }

    @Override
    public List<Offer> demand(int site, CompactValuation valuation, double[] rowPrices, int count) {
        double[] ofClass = new double[symmetry.classCount()];
        for (int i = 0; i < ofClass.length; i++) {
            int index = i;
            forEachEntry(
                    site,
                    ChannelSet.of(symmetry.members(index)[0]),
                    (row, amount) -> ofClass[index] += amount * rowPrices[row]);
        }
        double[] prices = new double[symmetry.channelCount()];
        Arrays.setAll(prices, channel -> ofClass[symmetry.classOf(channel)]);
        return valuation.bestWidths(prices, count);
    }

    private void forEachEntry(int site, ChannelSet bundle, Entries entries) {
        loads.forEach(site, bundle, (later, channel, amount) -> {
            int index = symmetry.classOf(channel);
            if (loadRows[later][index] != NO_ROW) {
                entries.accept(loadRows[later][index], amount * factors[later][index]);
            }
        });
    }

    @FunctionalInterface
    private interface Entries {
        void accept(int row, double amount);
    }
}
