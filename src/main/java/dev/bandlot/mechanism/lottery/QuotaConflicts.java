package dev.bandlot.mechanism.lottery;

import dev.bandlot.mechanism.solver.Work;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** For each quota, the conflicting quotas of other sites in increasing order, and the weight w̄ of each conflict. */
record QuotaConflicts(int[][] others, double[][] weights) {

    private static final long STEPS_PER_PAIR = 60;

    static QuotaConflicts among(List<TicketQuota> quotas, PaperGraph graph, Work work) {
        int[] firstOfSite = new int[graph.size() + 1];
        quotas.forEach(quota -> firstOfSite[quota.site() + 1]++);
        Arrays.parallelPrefix(firstOfSite, Integer::sum);
        int[][] others = new int[quotas.size()][];
        double[][] weights = new double[quotas.size()][];
        for (int site = 0; site < graph.size(); site++) {
            int[] near = Arrays.stream(graph.neighbours(site))
                    .flatMap(other -> IntStream.range(firstOfSite[other], firstOfSite[other + 1]))
                    .toArray();
            for (int i = firstOfSite[site]; i < firstOfSite[site + 1]; i++) {
                work.spendOrThrow(STEPS_PER_PAIR * near.length);
                TicketQuota quota = quotas.get(i);
                double[] all = Arrays.stream(near)
                        .mapToObj(quotas::get)
                        .mapToDouble(other -> graph.between(
                                quota.site(),
                                quota.offer().bundle(),
                                other.site(),
                                other.offer().bundle()))
                        .toArray();
                others[i] = IntStream.range(0, near.length)
                        .filter(at -> all[at] > 0)
                        .map(at -> near[at])
                        .toArray();
                weights[i] = Arrays.stream(all).filter(weight -> weight > 0).toArray();
            }
        }
        return new QuotaConflicts(others, weights);
    }

    /** The weight between a quota and a set of others. */
    double load(int quota, BitSet on) {
        double load = 0;
        for (int at = 0; at < others[quota].length; at++) {
            load += on.get(others[quota][at]) ? weights[quota][at] : 0;
        }
        return load;
    }
}
