package dev.bandlot.mechanism.exact;

import dev.bandlot.interference.ChannelSet;
import dev.bandlot.interference.Channels;
import dev.bandlot.interference.ConflictGraph;
import dev.bandlot.mechanism.solver.EdgeCliqueCover;
import dev.bandlot.mechanism.solver.Work;
import dev.bandlot.mechanism.tile.ChannelClasses;
import dev.bandlot.mechanism.value.Offer;
import dev.bandlot.mechanism.value.Valuation;
import java.util.Arrays;
import java.util.List;

/**
 * An upper bound on every allocation, by Lagrangian relaxation of the clique constraints: each clique of the conflict
 * graph holds each channel at most once. For any non-negative multipliers, or prices, the bound is their sum plus each
 * site's best surplus at those prices.
 *
 * <p>A projected subgradient method with momentum lowers the bound towards the optimum of the clique LP. The bound is
 * valid after any number of steps. A step makes one demand query for each site, and one pass over the cliques for each
 * channel, so offers are never listed.
 */
public final class LagrangianCliqueBound {

    private static final double FIRST_STEP = 0.25;
    private static final double LAST_STEP = 0.001;
    private static final double MOMENTUM = 0.8;
    private static final int MOST_EXCESS = 3;

    /** Channels with the same graph, its cliques, and each site's cliques among them. */
    private record Layer(int[] channels, int[][] cliques, int[][] cliquesOf) {}

    private final List<Valuation> valuations;
    private final Layer[] layerOf;
    private final double[] valuesPerChannel;
    private double workPerStep;
    private long workForWideOffers;

    /** @param cliqueSteps the most work for finding the cliques of all channels */
    public LagrangianCliqueBound(
            Channels channels, ConflictGraph conflicts, List<Valuation> valuations, long cliqueSteps) {
        this.valuations = valuations;
        layerOf = new Layer[channels.count()];
        valuesPerChannel = new double[valuations.size()];
        for (int site = 0; site < valuesPerChannel.length; site++) {
            BidSummary summary = BidSummary.of(valuations.get(site));
            Offer best = summary.best();
            workForWideOffers += summary.workPerDemand() - valuations.get(site).workPerDemand();
            valuesPerChannel[site] = best == null ? 0 : (double) best.value() / best.channels().length;
            workPerStep += 8.0 * (double) valuations.get(site).workPerDemand();
        }
        List<ChannelSet> classes =
                new ChannelClasses(channels).separateBySharing(conflicts).classes();
        for (ChannelSet alike : classes) {
            List<int[]> cliques =
                    EdgeCliqueCover.within(conflicts.onChannel(alike.toArray()[0]), cliqueSteps / classes.size());
            Layer layer =
                    new Layer(alike.toArray(), cliques.toArray(new int[0][]), memberships(cliques, valuations.size()));
            for (int channel : layer.channels()) {
                layerOf[channel] = layer;
            }
            for (int[] ofSite : layer.cliquesOf()) {
                workPerStep += (double) alike.size() * (ofSite.length + 1);
            }
        }
    }

    private static int[][] memberships(List<int[]> cliques, int sites) {
        int[] counts = new int[sites];
        for (int[] clique : cliques) {
            for (int site : clique) {
                counts[site]++;
            }
        }
        int[][] cliquesOf = new int[sites][];
        for (int site = 0; site < sites; site++) {
            cliquesOf[site] = new int[counts[site]];
        }
        for (int clique = cliques.size() - 1; clique >= 0; clique--) {
            for (int site : cliques.get(clique)) {
                cliquesOf[site][--counts[site]] = clique;
            }
        }
        return cliquesOf;
    }

    public double workPerStep() {
        return workPerStep;
    }

    /** What one subgradient step is charged, in steps of {@link Work}. */
    public long chargePerStep() {
        return 2 * (long) workPerStep + 4 * workForWideOffers;
    }

    /** The lowest bound that so many steps reach. */
    public double lowestBound(int steps) {
        Descent descent = new Descent();
        double lowest = descent.bound();
        double step = FIRST_STEP;
        double decay = StrictMath.pow(LAST_STEP / FIRST_STEP, 1.0 / steps);
        for (int i = 0; i < steps && descent.move(step); i++, step *= decay) {
            Work.stopIfCancelled();
            lowest = Math.min(lowest, descent.bound());
        }
        return lowest;
    }

    /**
     * The state of the subgradient method. Its arrays, other than the sites' prices, are by channel and then clique.
     */
    private final class Descent {

        private final double[][] prices = byChannelAndClique();
        private final double[][] demands = byChannelAndClique();
        private final double[][] velocities = byChannelAndClique();
        private final double[][] scales = new double[layerOf.length][];
        private final double[][] sitePrices = new double[valuations.size()][layerOf.length];
        private double sumOfPrices;

        Descent() {
            for (int channel = 0; channel < layerOf.length; channel++) {
                Layer layer = layerOf[channel];
                scales[channel] = layer.channels()[0] < channel
                        ? scales[layer.channels()[0]]
                        : Arrays.stream(layer.cliques())
                                .mapToDouble(clique -> scaleOf(clique, layer))
                                .toArray();
            }
        }

        /**
         * A clique's step size: its sites' mean value per channel, reduced where they lie in many cliques, since a
         * site's price is the sum of the steps of all of them.
         */
        private double scaleOf(int[] clique, Layer layer) {
            double value = 0;
            double overlap = 0;
            for (int site : clique) {
                value += valuesPerChannel[site];
                overlap += layer.cliquesOf()[site].length;
            }
            return value / clique.length / Math.sqrt(overlap / clique.length);
        }

        private double[][] byChannelAndClique() {
            double[][] entries = new double[layerOf.length][];
            Arrays.setAll(entries, channel -> new double[layerOf[channel].cliques().length]);
            return entries;
        }

        /**
         * The bound at the current prices. It also counts the demand for each clique and channel, for the next step.
         */
        double bound() {
            double bound = sumOfPrices;
            for (int site = 0; site < sitePrices.length; site++) {
                bound += countDemand(site);
            }
            return bound;
        }

        /** Returns the site's best surplus. */
        private double countDemand(int site) {
            Offer offer = valuations.get(site).demand(sitePrices[site]);
            double surplus = offer == null ? 0 : offer.surplus(sitePrices[site]);
            if (offer == null || surplus <= 0) {
                return 0;
            }
            for (int channel : offer.channels()) {
                for (int clique : layerOf[channel].cliquesOf()[site]) {
                    demands[channel][clique]++;
                }
            }
            return surplus;
        }

        /**
         * Takes one step. Returns false if the subgradient shows the prices to be optimal: no clique has excess demand,
         * and every priced one is demanded exactly once.
         */
        boolean move(double step) {
            boolean improvable = false;
            sumOfPrices = 0;
            for (double[] ofSite : sitePrices) {
                Arrays.fill(ofSite, 0);
            }
            for (int channel = 0; channel < prices.length; channel++) {
                improvable |= move(channel, step);
            }
            return improvable;
        }

        private boolean move(int channel, double step) {
            int[][] cliques = layerOf[channel].cliques();
            double[] price = prices[channel];
            double[] demand = demands[channel];
            double[] velocity = velocities[channel];
            double[] scale = scales[channel];
            boolean improvable = false;
            double sum = sumOfPrices;
            for (int clique = 0; clique < price.length; clique++) {
                double excess = demand[clique] > MOST_EXCESS ? MOST_EXCESS : demand[clique] - 1;
                demand[clique] = 0;
                if (excess > 0 || price[clique] > 0) {
                    improvable |= excess != 0;
                    velocity[clique] = MOMENTUM * velocity[clique] + (1 - MOMENTUM) * excess;
                    double moved = price[clique] + step * scale[clique] * velocity[clique];
                    price[clique] = 0;
                    if (moved > 0) {
                        price[clique] = moved;
                        sum += moved;
                        for (int site : cliques[clique]) {
                            sitePrices[site][channel] += moved;
                        }
                    }
                }
            }
            sumOfPrices = sum;
            return improvable;
        }
    }
}
