package dev.bandlot.mechanism.tile;

import dev.bandlot.interference.ChannelSet;
import dev.bandlot.interference.Network;
import dev.bandlot.interference.Occupancy;
import dev.bandlot.interference.Weights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The additive interference inside a tile, for a set of channels on which it is identical.
 *
 * @param sites each site's index in the network, by its number in the tile
 * @param numbers the inverse of {@code sites}
 * @param rooms the interference weight that each site can still tolerate, after that from the holders
 * @param holders the incumbents and earlier winners on these channels that the tile reaches
 */
public record WeightedChannels(
        ChannelSet channels,
        Weights weights,
        int[] sites,
        Map<Integer, Integer> numbers,
        double[] rooms,
        List<Holder> holders) {

    /** A site of the network that is on the air, and the weight that it can still take. */
    public record Holder(int site, double room) {}

    /** Splits a layer into single channels where holders make them differ. */
    static List<WeightedChannels> of(Network.Layer layer, Occupancy occupancy, int[] sites) {
        Map<Integer, Integer> numbers = new HashMap<>();
        BitSet near = new BitSet();
        for (int site : sites) {
            numbers.put(site, numbers.size());
            Arrays.stream(occupancy.holdersNear(site, layer.weights(), layer.channels()))
                    .forEach(near::set);
        }
        double[][] loads = new double[sites.length][];
        Parallel.forEach(sites.length, site -> loads[site] = occupancy.loadOn(sites[site]));
        IntFunction<double[]> roomsOn = channel -> Arrays.stream(loads)
                .mapToDouble(load -> Weights.LIMIT - load[channel])
                .toArray();
        List<WeightedChannels> layers = new ArrayList<>();
        ChannelSet vacant = layer.channels();
        for (int channel : layer.channels().toArray()) {
            List<Holder> holders = near.stream()
                    .filter(holder -> occupancy.heldBy(holder).contains(channel))
                    .mapToObj(holder -> new Holder(holder, occupancy.roomOf(holder, channel)))
                    .toList();
            if (!holders.isEmpty()) {
                layers.add(new WeightedChannels(
                        ChannelSet.of(channel), layer.weights(), sites, numbers, roomsOn.apply(channel), holders));
                vacant = vacant.without(ChannelSet.of(channel));
            }
        }
        if (!vacant.isEmpty()) {
            layers.add(new WeightedChannels(
                    vacant, layer.weights(), sites, numbers, roomsOn.apply(vacant.toArray()[0]), List.of()));
        }
        return layers;
    }

    /** The same interference among only these sites, renumbered by their position in the array. */
    WeightedChannels among(int[] some) {
        int[] kept = Arrays.stream(some).map(site -> sites[site]).toArray();
        Map<Integer, Integer> renumbered = new HashMap<>();
        Arrays.stream(kept).forEach(site -> renumbered.put(site, renumbered.size()));
        return new WeightedChannels(
                channels,
                weights,
                kept,
                renumbered,
                Arrays.stream(some).mapToDouble(site -> rooms[site]).toArray(),
                holders);
    }

    /** @param totals by holder, the weight of all the tile's sites together; it is filled in as needed */
    WeightedChannels withoutSafeHolders(Map<Integer, Double> totals) {
        List<Holder> atRisk = holders.stream()
                .filter(holder -> {
                    double total = totals.computeIfAbsent(
                            holder.site(),
                            to -> Arrays.stream(sites)
                                    .mapToDouble(from -> weights.weight(from, to))
                                    .sum());
                    return total > 0 && total >= Weights.LIMIT * holder.room();
                })
                .toList();
        return new WeightedChannels(channels, weights, sites, numbers, rooms, atRisk);
    }

    /** A copy whose rooms are reduced by what the cut's other tiles may use. */
    WeightedChannels beside(CrossTileInterference crossTile) {
        double[] left = new double[sites.length];
        Arrays.setAll(left, site -> rooms[site] - crossTile.chargeOn(sites[site], weights));
        return new WeightedChannels(
                channels,
                weights,
                sites,
                numbers,
                left,
                holders.stream()
                        .map(holder -> new Holder(
                                holder.site(), holder.room() * crossTile.shareOf(holder.site(), weights, sites)))
                        .toList());
    }

    /** The share of the receiver's room that the sender takes, at most 1. */
    public double weight(int from, int to) {
        return from == to ? 0 : share(weights.weight(sites[from], sites[to]), rooms[to]);
    }

    public double weightOn(Holder holder, int from) {
        return share(weights.weight(sites[from], holder.site()), holder.room());
    }

    /** The other sites of the tile that may have weight to or from this one, in increasing order. */
    public int[] neighbours(int site) {
        int[] all = weights.neighbours(sites[site]);
        IntStream inTile = all.length >= sites.length
                ? IntStream.range(0, sites.length)
                : Arrays.stream(all)
                        .map(other -> numbers.getOrDefault(other, site))
                        .sorted();
        return inTile.filter(other -> other != site).toArray();
    }

    /** The candidates of least weight whose weights sum to less than 1. Ties go to the earlier site. */
    public static BitSet weakestThatFit(int[] candidates, IntToDoubleFunction weight) {
        double[] weights = Arrays.stream(candidates).mapToDouble(weight).toArray();
        BitSet fitting = new BitSet();
        double sum = 0;
        for (int position : IntStream.range(0, candidates.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> weights[i]))
                .toList()) {
            sum += weights[position];
            if (sum >= 1) {
                break;
            }
            fitting.set(candidates[position]);
        }
        return fitting;
    }

    private static double share(double weight, double room) {
        return weight == 0 ? 0 : weight < room ? weight / room : 1;
    }
}
