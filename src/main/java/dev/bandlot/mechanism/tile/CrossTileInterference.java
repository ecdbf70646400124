package dev.bandlot.mechanism.tile;

import dev.bandlot.interference.Network;
import dev.bandlot.interference.Weights;
import dev.bandlot.mechanism.solver.Work;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * Makes the tiles of a fenced cut independent under additive interference. Each receiver is charged the weight of every
 * admitted site of the other tiles, as if all were transmitting, and each incumbent's room is divided among the tiles
 * beforehand. Any feasible allocations of the tiles are then feasible together. The cost is quadratic in the sites.
 */
final class CrossTileInterference {

    /**
     * The largest share of a receiver's tolerance that other tiles may take. Above it the receiver, or its strongest
     * interferer in another tile, is shut out.
     */
    private static final double MOST_CHARGE = 0.8;

    private static final double MOST_CHARGE_IF_PROTECTED = 0.95;
    /** A safety factor against rounding errors in the sums. */
    private static final double SAFETY = 1 + 1e-9;

    private final int[] sites;
    private final int[] tiles;
    private final Map<Integer, Integer> positions = new HashMap<>();
    private final Map<Weights, double[]> charges = new LinkedHashMap<>();
    /** By layer and incumbent, the total weight that the admitted sites could put on the incumbent. */
    private final Map<List<Object>, Double> claims = new ConcurrentHashMap<>();

    /**
     * @param tiles each site's tile, or {@link VertexSeparator#SHUT_OUT}. This changes the array, shutting out further
     *     sites until no charge is too high, protected ones last.
     */
    CrossTileInterference(Network network, int[] sites, int[] tiles, BitSet isProtected) {
        this.sites = sites;
        this.tiles = tiles;
        Arrays.stream(sites).forEach(site -> positions.put(site, positions.size()));
        for (Network.Layer layer : network.layers()) {
            double[] onLayer = new double[sites.length];
            Arrays.setAll(onLayer, receiver -> sumOn(receiver, layer.weights()));
            charges.put(layer.weights(), onLayer);
        }
        charges.forEach((weights, onLayer) -> IntStream.range(0, sites.length)
                .boxed()
                .sorted(Comparator.comparingDouble(receiver -> -onLayer[receiver]))
                .toList()
                .forEach(receiver -> relieve(receiver, weights, onLayer, isProtected)));
    }

    private double sumOn(int receiver, Weights weights) {
        Work.stopIfCancelled();
        double sum = 0;
        for (int sender = 0; sender < sites.length; sender++) {
            sum += across(sender, receiver, weights);
        }
        return sum;
    }

    private double across(int sender, int receiver, Weights weights) {
        boolean apart = tiles[sender] != tiles[receiver]
                && tiles[sender] != VertexSeparator.SHUT_OUT
                && tiles[receiver] != VertexSeparator.SHUT_OUT;
        return apart && weights.usable(sites[sender]) && weights.usable(sites[receiver])
                ? Math.min(1, weights.weight(sites[sender], sites[receiver]))
                : 0;
    }

    private void relieve(int receiver, Weights weights, double[] onLayer, BitSet isProtected) {
        double most = isProtected.get(receiver) ? MOST_CHARGE_IF_PROTECTED : MOST_CHARGE;
        while (tiles[receiver] != VertexSeparator.SHUT_OUT && onLayer[receiver] > most) {
            int loudest = receiver;
            double loudness = 0;
            for (int sender = 0; sender < sites.length; sender++) {
                double weight = isProtected.get(sender) ? 0 : across(sender, receiver, weights);
                loudest = weight > loudness ? sender : loudest;
                loudness = Math.max(loudness, weight);
            }
            boolean spared = isProtected.get(receiver)
                    || (onLayer[receiver] - loudness <= most && onLayer[loudest] > onLayer[receiver] - loudness);
            shutOut(spared ? loudest : receiver);
        }
    }

    private void shutOut(int sender) {
        Work.stopIfCancelled();
        charges.forEach((weights, onLayer) ->
                Arrays.setAll(onLayer, receiver -> onLayer[receiver] - across(sender, receiver, weights)));
        tiles[sender] = VertexSeparator.SHUT_OUT;
    }

    double chargeOn(int site, Weights weights) {
        return SAFETY
                * Math.max(
                        0, Objects.requireNonNull(charges.get(weights))[Objects.requireNonNull(positions.get(site))]);
    }

    /**
     * The share of an incumbent's room that the tile of these sites gets, in proportion to the weight that they could
     * put on it.
     */
    double shareOf(int incumbent, Weights weights, int[] members) {
        double all = claims.computeIfAbsent(
                List.of(weights, incumbent),
                unused -> claimOf(
                        IntStream.range(0, sites.length)
                                .filter(i -> tiles[i] != VertexSeparator.SHUT_OUT)
                                .map(i -> sites[i]),
                        incumbent,
                        weights));
        return all == 0 ? 1 : claimOf(Arrays.stream(members), incumbent, weights) / all / SAFETY;
    }

    private static double claimOf(IntStream senders, int incumbent, Weights weights) {
        return senders.mapToDouble(sender -> weights.weight(sender, incumbent))
                .filter(weight -> weight < 1)
                .sum();
    }
}
