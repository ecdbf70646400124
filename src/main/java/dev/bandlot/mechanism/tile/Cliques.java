package dev.bandlot.mechanism.tile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Maximal cliques of a graph that between them hold every edge. It lists them by Bron and Kerbosch's method with
 * pivoting, up to a few for each vertex, and covers what that leaves out greedily.
 */
public final class Cliques {

    private static final int STEPS_PER_VERTEX = 300;
    private static final int CLIQUES_PER_VERTEX = 12;

    private final int[][] graph;
    private final BitSet[] covered;
    private final int[] positions;
    private final List<int[]> found = new ArrayList<>();

    private int centre;
    private BitSet[] adjacent = new BitSet[0];
    private int stepsLeft;
    private int mostFound;

    private Cliques(int[][] graph) {
        this.graph = graph;
        this.covered = new BitSet[graph.length];
        this.positions = new int[graph.length];
        Arrays.setAll(covered, vertex -> new BitSet());
    }

    /** @param graph each vertex's neighbours in increasing order */
    public static List<int[]> of(int[][] graph) {
        Cliques cliques = new Cliques(graph);
        for (int vertex = 0; vertex < graph.length; vertex++) {
            if (graph[vertex].length > 0 && !cliques.liesInOneFoundClique(vertex)) {
                cliques.searchAround(vertex);
            }
        }
        return cliques.found;
    }

    /** Spares a large complete graph a search around each of its vertices. */
    private boolean liesInOneFoundClique(int vertex) {
        int[] last = found.isEmpty() ? new int[0] : found.get(found.size() - 1);
        return last.length == graph[vertex].length + 1 && Arrays.binarySearch(last, vertex) >= 0;
    }

    private void searchAround(int vertex) {
        centre = vertex;
        int[] around = graph[vertex];
        BitSet candidates = new BitSet();
        BitSet excluded = new BitSet();
        for (int at = 0; at < around.length; at++) {
            positions[around[at]] = at + 1;
            (comesBefore(around[at], vertex) ? excluded : candidates).set(at);
        }
        adjacent = new BitSet[around.length];
        for (int at = 0; at < around.length; at++) {
            adjacent[at] = new BitSet(around.length);
            for (int far : graph[around[at]]) {
                if (positions[far] > 0) {
                    adjacent[at].set(positions[far] - 1);
                }
            }
        }
        Arrays.stream(around).forEach(neighbour -> positions[neighbour] = 0);
        stepsLeft = STEPS_PER_VERTEX;
        mostFound = found.size() + CLIQUES_PER_VERTEX;
        extend(new BitSet(), (BitSet) candidates.clone(), excluded);
        for (int at = candidates.nextSetBit(0); at >= 0; at = candidates.nextSetBit(at + 1)) {
            if (!covered[vertex].get(at)) {
                growFrom(at);
            }
        }
    }

    /** Each clique is found from its vertex of least degree, where the search is smallest. */
    private boolean comesBefore(int first, int second) {
        return graph[first].length < graph[second].length
                || (graph[first].length == graph[second].length && first < second);
    }

    private void extend(BitSet clique, BitSet candidates, BitSet excluded) {
        if (candidates.isEmpty() && excluded.isEmpty()) {
            report(clique);
        }
        if (candidates.isEmpty()) {
            return;
        }
        BitSet branches = (BitSet) candidates.clone();
        branches.andNot(adjacent[pivot(candidates, excluded)]);
        for (int at = branches.nextSetBit(0);
                at >= 0 && --stepsLeft >= 0 && found.size() < mostFound;
                at = branches.nextSetBit(at + 1)) {
            clique.set(at);
            extend(clique, among(candidates, at), among(excluded, at));
            clique.clear(at);
            candidates.clear(at);
            excluded.set(at);
        }
    }

    private int pivot(BitSet candidates, BitSet excluded) {
        int best = -1;
        int most = -1;
        for (BitSet set : List.of(excluded, candidates)) {
            for (int at = set.nextSetBit(0); at >= 0; at = set.nextSetBit(at + 1)) {
                int shared = among(candidates, at).cardinality();
                if (shared > most) {
                    most = shared;
                    best = at;
                }
            }
        }
        return best;
    }

    private void growFrom(int first) {
        BitSet clique = new BitSet();
        BitSet candidates = (BitSet) adjacent[first].clone();
        for (int at = first; at >= 0; ) {
            clique.set(at);
            candidates.and(adjacent[at]);
            BitSet uncovered = (BitSet) candidates.clone();
            uncovered.andNot(covered[centre]);
            at = (uncovered.isEmpty() ? candidates : uncovered).nextSetBit(0);
        }
        report(clique);
    }

    private BitSet among(BitSet set, int at) {
        BitSet shared = (BitSet) set.clone();
        shared.and(adjacent[at]);
        return shared;
    }

    private void report(BitSet clique) {
        int[] members = IntStream.concat(IntStream.of(centre), clique.stream().map(at -> graph[centre][at]))
                .sorted()
                .toArray();
        found.add(members);
        for (int member : members) {
            int at = 0;
            for (int other : members) {
                if (other != member) {
                    while (graph[member][at] < other) {
                        at++;
                    }
                    covered[member].set(at);
                }
            }
        }
    }
}
