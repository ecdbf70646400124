package dev.bandlot.mechanism.tile;

import dev.bandlot.mechanism.solver.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Partitions a graph into parts of bounded size, with little weight on the edges between parts. It is a heuristic:
 * agglomerative clustering by average linkage, then simulated annealing that moves single vertices, then clustering
 * again for parts that now fit together. The size limit always holds, but nothing bounds the weight that is cut. The
 * work is near linear in the edges.
 */
final class GraphPartitioner {

    private static final int SWEEPS = 60;
    private static final double FIRST_TEMPERATURE = 0.6;

    /** @param onlyChoice whether the second cluster is the first's only possible partner */
    private record Merge(double density, long tieBreak, int first, int second, int size, boolean onlyChoice) {}

    private final AffinityGraph graph;
    private final int limit;
    private final Random random;
    private final int[] labels;
    private final int[] sizes;

    private GraphPartitioner(AffinityGraph graph, int limit, Random random) {
        this.graph = graph;
        this.limit = limit;
        this.random = random;
        this.labels = IntStream.range(0, graph.size()).toArray();
        this.sizes = new int[graph.size()];
        Arrays.fill(sizes, 1);
    }

    /** Returns a label for each vertex. */
    static int[] of(AffinityGraph graph, int limit, Random random) {
        GraphPartitioner partition = new GraphPartitioner(graph, limit, random);
        partition.mergeWhileAnyFit();
        partition.anneal();
        partition.mergeWhileAnyFit();
        return partition.labels;
    }

    private void mergeWhileAnyFit() {
        boolean merged = true;
        while (merged) {
            merged = mergePairs();
        }
    }

    /**
     * One pass of clustering: each cluster proposes its most densely linked partner, and the denser half of the
     * proposals are carried out unless an earlier merge changed either cluster. Returns whether there was any proposal.
     */
    private boolean mergePairs() {
        List<Merge> merges = new ArrayList<>();
        double[] links = new double[labels.length];
        for (int[] cluster :
                DisjointSets.byLabel(IntStream.range(0, labels.length).toArray(), vertex -> labels[vertex])) {
            addBestMerges(cluster, links, merges);
        }
        merges.sort(Comparator.comparingDouble(Merge::density).reversed().thenComparingLong(Merge::tieBreak));
        DisjointSets groups = new DisjointSets(labels.length);
        for (Merge merge : merges.subList(0, (merges.size() + 1) / 2)) {
            int size = sizes[merge.first()] + sizes[merge.second()];
            // Clusters with only one possible partner may all join it in one pass. Otherwise a star
            // would need a pass for each leaf.
            boolean stillWanted = size == merge.size() || (merge.onlyChoice() && size <= limit);
            if (sizes[merge.first()] > 0 && sizes[merge.second()] > 0 && stillWanted) {
                groups.join(merge.second(), merge.first());
                sizes[merge.second()] = size;
                sizes[merge.first()] = 0;
            }
        }
        Arrays.setAll(labels, vertex -> groups.find(labels[vertex]));
        return !merges.isEmpty();
    }

    private void addBestMerges(int[] cluster, double[] links, List<Merge> merges) {
        int own = labels[cluster[0]];
        List<Integer> others = new ArrayList<>();
        for (int vertex : cluster) {
            for (int at = 0; at < graph.neighbours()[vertex].length; at++) {
                int other = labels[graph.neighbours()[vertex][at]];
                if (other != own && sizes[own] + sizes[other] <= limit) {
                    if (links[other] == 0) {
                        others.add(other);
                    }
                    links[other] += graph.strengths()[vertex][at];
                }
            }
        }
        Merge best = null;
        for (int other : others) {
            Merge merge = new Merge(
                    links[other] / ((double) sizes[own] * sizes[other]),
                    random.nextLong(),
                    own,
                    other,
                    sizes[own] + sizes[other],
                    others.size() == 1);
            if (best == null
                    || merge.density() > best.density()
                    || (merge.density() == best.density() && merge.tieBreak() < best.tieBreak())) {
                best = merge;
            }
            links[other] = 0;
        }
        if (best != null) {
            merges.add(best);
        }
    }

    /** Simulated annealing: each vertex tries to move to the part of a random neighbour. */
    private void anneal() {
        for (int sweep = SWEEPS - 1; sweep >= 0; sweep--) {
            Work.stopIfCancelled();
            double temperature = FIRST_TEMPERATURE * sweep / SWEEPS;
            for (int vertex = 0; vertex < labels.length; vertex++) {
                int[] around = graph.neighbours()[vertex];
                int from = labels[vertex];
                int to = around.length == 0 ? from : labels[around[random.nextInt(around.length)]];
                if (to == from || sizes[to] >= limit) {
                    continue;
                }
                double gain = 0;
                double total = 0;
                for (int at = 0; at < around.length; at++) {
                    double strength = graph.strengths()[vertex][at];
                    gain += labels[around[at]] == to ? strength : labels[around[at]] == from ? -strength : 0;
                    total += strength;
                }
                if (gain >= temperature * total / Math.sqrt(around.length) * StrictMath.log(1 - random.nextDouble())) {
                    labels[vertex] = to;
                    sizes[from]--;
                    sizes[to]++;
                }
            }
        }
    }
}
