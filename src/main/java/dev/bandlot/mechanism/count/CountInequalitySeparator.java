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
 * Finds neighbourhoods whose counts fit every clique and still cannot be coloured, as around a ring of five cliques.
 * With any weights on the sites, each channel carries at most the heaviest independent set; the prices of a
 * {@link FractionalColouring} are the weights under which the counts break that most.
 */
final class CountInequalitySeparator {

    private static final int MOST_SERVED = 40;
    /** Every fraction with a denominator up to 6 becomes whole. */
    private static final int PARTS = 60;

    private static final double LEAST_EXCESS = 2e-3;
    private static final double LEAST_COUNT = 1e-3;
    /** The sites this near to a centre start no search of their own. */
    private static final int CORE = 6;

    private final MulticolouringProblem demands;
    private final SplittableRandom random = new SplittableRandom(1);

    CountInequalitySeparator(MulticolouringProblem demands) {
        this.demands = demands;
    }

    List<CountInequality> brokenBy(double[] counts, Work work) {
        List<CountInequality> found = new ArrayList<>();
        double[] left = counts.clone();
        BitSet visited = new BitSet();
        int offset = random.nextInt(demands.size());
        for (int i = 0; i < demands.size() && !work.isSpent(); i++) {
            int centre = (offset + i) % demands.size();
            if (left[centre] > LEAST_COUNT && !visited.get(centre)) {
                int[] served = servedAround(centre, left);
                CountInequality limit = limitOn(served, left, work);
                if (limit == null) {
                    Arrays.stream(served)
                            .limit(served.length < MOST_SERVED ? served.length : CORE)
                            .forEach(visited::set);
                } else {
                    found.add(limit);
                    // With these counts cut back, the next search finds the next worst place and not this one again.
                    double factor = 1 / (1 + limit.excessAt(left));
                    Arrays.stream(limit.sites()).forEach(site -> left[site] *= factor);
                }
            }
        }
        return found;
    }

    /** Grows from the centre by the site with channels that has the most neighbours inside already. */
    private int[] servedAround(int centre, double[] counts) {
        Map<Integer, Double> pulls = new TreeMap<>(Map.of(centre, 1.0));
        Set<Integer> inside = new LinkedHashSet<>();
        while (inside.size() < MOST_SERVED && !pulls.isEmpty()) {
            int next = Collections.max(pulls.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
            pulls.remove(next);
            inside.add(next);
            for (int other : demands.graph()[next]) {
                if (counts[other] > LEAST_COUNT && !inside.contains(other)) {
                    pulls.merge(other, 1.0 / (3 + inside.size()), Double::sum);
                }
            }
        }
        return inside.stream().mapToInt(Integer::intValue).toArray();
    }

    private @Nullable CountInequality limitOn(int[] served, double[] counts, Work work) {
        double[] prices = new FractionalColouring(
                        new BitsetGraph(demands.graph(), served),
                        Arrays.stream(served).mapToDouble(site -> counts[site]).toArray())
                .pricesBeyond(demands.channels(), work);
        work.spend(100_000);
        if (prices == null) {
            return null;
        }
        int[] weighted = IntStream.range(0, served.length)
                .filter(i -> Math.round(PARTS * prices[i]) > 0)
                .toArray();
        CountInequality limit = lifted(
                Arrays.stream(weighted).map(i -> served[i]).toArray(),
                Arrays.stream(weighted)
                        .mapToDouble(i -> (double) Math.round(PARTS * prices[i]))
                        .toArray(),
                work);
        return limit.excessAt(counts) > LEAST_EXCESS ? limit : null;
    }

    /** Gives the sites around the core, one by one, the most weight that leaves the heaviest set as it is. */
    private CountInequality lifted(int[] core, double[] coreWeights, Work work) {
        Map<Integer, Integer> contacts = new TreeMap<>();
        Arrays.stream(core)
                .flatMap(site -> Arrays.stream(demands.graph()[site]))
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
        BitsetGraph graph = new BitsetGraph(demands.graph(), sites);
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
                Math.max(1, (long) heaviest) * demands.channels());
    }
}
