package dev.bandlot.interference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The share of its tolerance that a bidding site keeps free for faint interferers in later tiles. Without it, an early
 * winner's tolerance could be used up entirely, and then no later site that adds any interference could use its
 * channel. The margin depends on the weights and on which sites entered, never on a bid.
 */
final class InterferenceMargin {

    private static final double MOST_KEPT = 0.7;
    private static final double FAINT = 0.1;

    /** By site, the faint weight from all sites that entered, and from those still to come. */
    private record Faint(Weights weights, double[] total, double[] toCome) {}

    private final List<Faint> layers = new ArrayList<>();
    private final @Nullable Faint[] byChannel;
    private final BitSet newcomers = new BitSet();

    InterferenceMargin(Network network, int[] toCome) {
        byChannel = new Faint[network.channels().count()];
        Arrays.stream(toCome).forEach(newcomers::set);
        for (Network.Layer layer : toCome.length == 0 ? List.<Network.Layer>of() : network.layers()) {
            double[] total = new double[network.layout().size()];
            addWeights(layer.weights(), toCome, 1, total);
            Faint faint = new Faint(layer.weights(), total, total.clone());
            layers.add(faint);
            Arrays.stream(layer.channels().toArray()).forEach(channel -> byChannel[channel] = faint);
        }
    }

    void release(int[] sites) {
        for (Faint faint : layers) {
            addWeights(faint.weights(), sites, -1, faint.toCome());
        }
    }

    /**
     * The margin that the site keeps on this channel. It shrinks in proportion as its faint interferers' tiles start,
     * and never exceeds the weight that the remaining ones could add.
     */
    double keptBy(int site, int channel) {
        Faint faint = byChannel[channel];
        return faint == null || !newcomers.get(site)
                ? 0
                : Math.max(0, faint.toCome()[site]) * MOST_KEPT / Math.max(MOST_KEPT, faint.total()[site]);
    }

    private static void addWeights(Weights weights, int[] senders, int sign, double[] sums) {
        for (int sender : senders) {
            for (int receiver : weights.neighbours(sender)) {
                double weight = weights.weight(sender, receiver);
                sums[receiver] += weight < FAINT ? sign * weight : 0;
            }
        }
    }
}
