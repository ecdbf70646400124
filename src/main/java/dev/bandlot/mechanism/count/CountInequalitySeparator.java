package dev.bandlot.mechanism.count;

import dev.bandlot.mechanism.solver.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Separates inequalities that cut off counts which satisfy every clique but still cannot be coloured, as on an odd
 * cycle.
 *
 * <p>For any weights on the sites, the holders of one channel weigh at most as much as a maximum-weight independent
 * set. So the weighted sum of the counts is at most that weight times the number of channels. The separator grows a
 * small subgraph around each site, takes the dual values of its {@link FractionalColouring} as weights, rounds them to
 * integers, and lifts the inequality to nearby sites. The right side is computed exactly, so every inequality is valid.
 * The choice of subgraphs is heuristic, so violated ones may be missed.
 */
final class CountInequalitySeparator {

    private static final int MOST_SUBGRAPH_SITES = 40;
    /** Dual values are multiplied by this and rounded, which is exact for every denominator up to 6. */
    private static final int WEIGHT_SCALE = 60;

    private static final double LEAST_EXCESS = 2e-3;
    private static final double LEAST_COUNT = 1e-3;
    /** When a subgraph of the largest size yields nothing, this many of its first sites are skipped as centres. */
    private static final int CORE = 6;

    private final MulticolouringProblem problem;
    private final SplittableRandom random = new SplittableRandom(1);

    CountInequalitySeparator(MulticolouringProblem problem) {
        this.problem = problem;
    }

    List<CountInequality> violatedBy(double[] counts, Work work) {
        List<CountInequality> found = new ArrayList<>();
        double[] left = counts.clone();
        BitSet visited = new BitSet();
        int offset = random.nextInt(problem.size());
        for (int i = 0; i < problem.size() && !work.isSpent(); i++) {
            int centre = (offset + i) % problem.size();
            if (left[centre] > LEAST_COUNT && !visited.get(centre)) {
                int[] subgraph = subgraphAround(centre, left);
                CountInequality inequality = inequalityOn(subgraph, left, work);
                if (inequality == null) {
                    Arrays.stream(subgraph)
                            .limit(subgraph.length < MOST_SUBGRAPH_SITES ? subgraph.length : CORE)
                            .forEach(visited::set);
                } else {
                    found.add(inequality);
                    // Scale these counts down until the inequality holds, so that later searches find other ones.
                    double factor = 1 / (1 + inequality.excessAt(left));
                    Arrays.stream(inequality.sites()).forEach(site -> left[site] *= factor);
                }
            }
        }
        return found;
    }

    /**
     * Grows a subgraph of sites with positive counts. It adds the site with the most neighbours inside, where
     * neighbours that joined earlier count for more.
     */
    private int[] subgraphAround(int centre, double[] counts) {
        Map<Integer, Double> attachments = new TreeMap<>(Map.of(centre, 1.0));
        Set<Integer> inside = new LinkedHashSet<>();
        while (inside.size() < MOST_SUBGRAPH_SITES && !attachments.isEmpty()) {
            int next = Collections.max(attachments.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
            attachments.remove(next);
            inside.add(next);
            for (int other : problem.graph()[next]) {
                if (counts[other] > LEAST_COUNT && !inside.contains(other)) {
                    attachments.merge(other, 1.0 / (3 + inside.size()), Double::sum);
                }
            }
        }
        return inside.stream().mapToInt(Integer::intValue).toArray();
    }

    private @Nullable CountInequality inequalityOn(int[] subgraph, double[] counts, Work work) {
        double[] prices = new FractionalColouring(
                        new BitsetGraph(problem.graph(), subgraph),
                        Arrays.stream(subgraph)
                                .mapToDouble(site -> counts[site])
                                .toArray())
                .pricesBeyond(problem.channels(), work);
        work.spend(100_000);
        if (prices == null) {
            return null;
        }
        int[] weighted = IntStream.range(0, subgraph.length)
                .filter(i -> Math.round(WEIGHT_SCALE * prices[i]) > 0)
                .toArray();
        CountInequality inequality = lifted(
                Arrays.stream(weighted).map(i -> subgraph[i]).toArray(),
                Arrays.stream(weighted)
                        .mapToDouble(i -> (double) Math.round(WEIGHT_SCALE * prices[i]))
                        .toArray(),
                work);
        return inequality.excessAt(counts) > LEAST_EXCESS ? inequality : null;
    }

    /** Sequential lifting: each site next to the core gets the largest weight that leaves the right side unchanged. */
    private CountInequality lifted(int[] core, double[] coreWeights, Work work) {
        Map<Integer, Integer> contacts = new TreeMap<>();
        Arrays.stream(core)
                .flatMap(site -> Arrays.stream(problem.graph()[site]))
                .forEach(other -> contacts.merge(other, 1, Integer::sum));
        Arrays.stream(core).forEach(contacts::remove);
        int[] sites = IntStream.concat(
                        Arrays.stream(core),
                        contacts.entrySet().stream()
                                .filter(contact -> contact.getValue() > 1)
                                .sorted(Map.Entry.<Integer, Integer>comparingByValue()
                                        .reversed())
                                .mapToInt(Map.Entry::getKey))
                .limit(BitsetGraph.MOST_VERTICES)
                .toArray();
        BitsetGraph graph = new BitsetGraph(problem.graph(), sites);
        double[] weights = Arrays.copyOf(coreWeights, sites.length);
        long all = BitsetGraph.firstVertices(sites.length);
        double heaviest = BitsetGraph.weightOf(graph.heaviestIndependent(all, weights), weights);
        for (int i = core.length; i < sites.length && !work.isSpent(); i++) {
            weights[i] = heaviest
                    - BitsetGraph.weightOf(graph.heaviestIndependent(all & ~graph.neighbours(i), weights), weights);
            work.spend(graph.drainSteps());
        }
        int[] kept =
                IntStream.range(0, sites.length).filter(i -> weights[i] > 0).toArray();
        return new CountInequality(
                Arrays.stream(kept).map(i -> sites[i]).toArray(),
                Arrays.stream(kept).mapToLong(i -> (long) weights[i]).toArray(),
                Math.max(1, (long) heaviest) * problem.channels());
    }
}
