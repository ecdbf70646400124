package dev.bandlot.mechanism.auto;

import dev.bandlot.interference.ChannelSet;
import dev.bandlot.mechanism.exact.Allocation;
import dev.bandlot.mechanism.exact.TileOptima;
import dev.bandlot.mechanism.tile.BandOrder;
import dev.bandlot.mechanism.tile.Tile;
import dev.bandlot.mechanism.tile.TileSizeModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * One tile of one cut, with what is known of its optima and its weight in the division of the work budget. The weight
 * is what a solve of the tile is likely to take, judged from its conflict graph and never from the bids.
 */
final class BudgetedTile {

    /** An ordered range is solved in about linear time. */
    private static final double SECONDS_PER_CONSTRAINT = 2e-5;

    private final Tile tile;
    private final TileOptima optima;
    private final double weight;

    BudgetedTile(Tile tile, BidSource bids) {
        long degrees = IntStream.range(0, tile.size())
                .mapToLong(site -> tile.conflicts().neighbours(site).length)
                .sum();
        int[] payers = Arrays.stream(tile.sites()).map(bids::payerOf).toArray();
        this.tile = tile;
        optima = new TileOptima(tile, bids.valuationsIn(tile), payers);
        BandOrder order = tile.order();
        weight = order == null
                ? TileSizeModel.seconds(tile.size(), (double) degrees / tile.size())
                : SECONDS_PER_CONSTRAINT * order.constraints().size();
    }

    /** Their numbers in the network, by their numbers in the tile. */
    int[] sites() {
        return tile.sites();
    }

    TileOptima optima() {
        return optima;
    }

    /** The weight of W here. */
    double weight() {
        return weight;
    }

    /** The tiles in which each broker has a site, in the order given. */
    static Map<Integer, List<BudgetedTile>> byPayer(List<BudgetedTile> tiles) {
        Map<Integer, List<BudgetedTile>> byPayer = new TreeMap<>();
        for (BudgetedTile tile : tiles) {
            tile.optima
                    .payers()
                    .forEach(payer -> byPayer.computeIfAbsent(payer, unused -> new ArrayList<>())
                            .add(tile));
        }
        return byPayer;
    }

    /** The weight of one broker's W₋ᵦ here. */
    double weightWithoutOne() {
        return weight * TileSizeModel.shareOfOneBroker(optima.payers().size());
    }

    /**
     * The part of that which is for the broker's {@link FloorSearch}. It is all of it among few brokers. Among many, a cold
     * start cannot get far on one broker's share, so most is left for warm starts.
     */
    double weightOfFloor() {
        return weightWithoutOne()
                * TileSizeModel.shareOfOneBroker(optima.payers().size());
    }

    /** Of W and all the W₋ᵦ. */
    double totalWeight() {
        return weight + optima.payers().size() * weightWithoutOne();
    }

    boolean hasPreferences() {
        return Arrays.stream(tile.sites())
                .anyMatch(site -> !tile.network().preferred(site).isEmpty());
    }

    boolean isProvedWithout(int payer) {
        return optima.intervalWithout(payer).isProved();
    }

    boolean othersGainWithout(int payer) {
        return optima.intervalWithout(payer).reached() > optima.interval().reached() - optima.valueOf(payer);
    }

    /** Adds what each site holds in the allocation behind W₋ᵦ, by its number in the network. */
    void addBundlesWithout(int payer, Map<Integer, ChannelSet> bundles) {
        Allocation allocation = optima.bestWithout(payer);
        for (int site = 0; site < tile.size(); site++) {
            bundles.put(tile.sites()[site], allocation.heldBy(site));
        }
    }
}
