package dev.bandlot.mechanism.count;

import dev.bandlot.mechanism.solver.Work;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The weighted fractional chromatic number of a small graph: the fewest channels, allowing fractions, that give each
 * vertex its count. It is solved by column generation over independent sets, in a revised simplex method with an
 * explicit inverse. Pricing is greedy first, and exact if that fails.
 *
 * <p>The dual values only suggest the weights of a cut. {@link CountInequalitySeparator} computes the cut's right side
 * exactly, so rounding errors here cannot make it invalid.
 */
final class FractionalColouring {

    private static final double TOLERANCE = 1e-7;
    private static final int PIVOTS_PER_VERTEX = 30;

    private final BitsetGraph graph;
    private final int size;
    private final double[][] inverse;
    /**
     * The channels given to each basic set. Subsets of independent sets are independent, so the rows are equalities.
     */
    private final double[] amounts;

    private final double[] prices;

    /** @param counts of the graph's first vertices; the others take no part */
    FractionalColouring(BitsetGraph graph, double[] counts) {
        this.graph = graph;
        size = counts.length;
        inverse = new double[size][size];
        amounts = new double[size];
        prices = new double[size];
        SplittableRandom noise = new SplittableRandom(1);
        for (int vertex = 0; vertex < size; vertex++) {
            inverse[vertex][vertex] = 1;
            // Perturb the counts, since integer ones are degenerate and would make the simplex method stall.
            amounts[vertex] = counts[vertex] - 1e-5 * noise.nextDouble();
            prices[vertex] = 1;
        }
    }

    /**
     * Dual values under which no independent set is worth more than 1, and the counts are worth more than the number of
     * channels. Null if the channels suffice, or if the pivots or the work run out.
     */
    double @Nullable [] pricesBeyond(int channels, Work work) {
        long all = BitsetGraph.firstVertices(size);
        for (int pivots = PIVOTS_PER_VERTEX * size; pivots > 0 && !work.isSpent(); pivots--) {
            if (Arrays.stream(amounts).sum() <= channels + 1e-3) {
                return null;
            }
            long positive = 0;
            for (int vertex = 0; vertex < size; vertex++) {
                positive |= prices[vertex] > -TOLERANCE ? 1L << vertex : 0;
            }
            long set = graph.grownGreedily(0, positive, prices);
            if (BitsetGraph.weightOf(set, prices) <= 1 + TOLERANCE) {
                set = graph.grownGreedily(graph.heaviestIndependent(all, prices), positive, prices);
            }
            work.spend(graph.drainSteps() + (long) size * size);
            if (BitsetGraph.weightOf(set, prices) <= 1 + TOLERANCE || !enter(set)) {
                return prices;
            }
        }
        return null;
    }

    private boolean enter(long set) {
        double[] column = new double[size];
        int leaving = -1;
        for (int row = 0; row < size; row++) {
            column[row] = BitsetGraph.weightOf(set, inverse[row]);
            if (column[row] > TOLERANCE
                    && (leaving < 0 || amounts[row] * column[leaving] < amounts[leaving] * column[row])) {
                leaving = row;
            }
        }
        if (leaving < 0) {
            return false;
        }
        double gain = BitsetGraph.weightOf(set, prices) - 1;
        double[] line = inverse[leaving];
        for (int j = 0; j < size; j++) {
            line[j] /= column[leaving];
        }
        amounts[leaving] /= column[leaving];
        for (int row = 0; row < size; row++) {
            if (row != leaving && column[row] != 0) {
                subtract(inverse[row], column[row], line);
                amounts[row] -= column[row] * amounts[leaving];
            }
        }
        subtract(prices, gain, line);
        return true;
    }

    private static void subtract(double[] target, double factor, double[] source) {
        for (int i = 0; i < target.length; i++) {
            target[i] -= factor * source[i];
        }
    }
}
