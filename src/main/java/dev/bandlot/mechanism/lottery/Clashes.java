package dev.bandlot.mechanism.lottery;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** For each stake, the stakes of other sites that it clashes with, in order, and the weight w̄ of each clash. */
record Clashes(int[][] others, double[][] weights) {

    static Clashes among(List<Stake> stakes, PaperGraph graph) {
        int[] firstOfSite = new int[graph.size() + 1];
        stakes.forEach(stake -> firstOfSite[stake.site() + 1]++);
        Arrays.parallelPrefix(firstOfSite, Integer::sum);
        int[][] others = new int[stakes.size()][];
        double[][] weights = new double[stakes.size()][];
        for (int site = 0; site < graph.size(); site++) {
            int[] near = Arrays.stream(graph.neighbours(site))
                    .flatMap(other -> IntStream.range(firstOfSite[other], firstOfSite[other + 1]))
                    .toArray();
            for (int i = firstOfSite[site]; i < firstOfSite[site + 1]; i++) {
                Stake stake = stakes.get(i);
                double[] all = Arrays.stream(near)
                        .mapToObj(stakes::get)
                        .mapToDouble(other -> graph.between(
                                stake.site(),
                                stake.offer().bundle(),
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
        return new Clashes(others, weights);
    }

    /** The weight between a stake and a set of others. */
    double load(int stake, BitSet on) {
        double load = 0;
        for (int at = 0; at < others[stake].length; at++) {
            load += on.get(others[stake][at]) ? weights[stake][at] : 0;
        }
        return load;
    }
}
