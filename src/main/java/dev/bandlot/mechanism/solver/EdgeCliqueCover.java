package dev.bandlot.mechanism.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An edge clique cover: maximal cliques of a graph that together contain every edge. It is not a smallest one. Around
 * each vertex it runs the Bron–Kerbosch algorithm with pivoting, limited in branches and in cliques found, and then
 * covers the vertex's remaining edges with greedily grown cliques. So its time is polynomial.
 */
public final class EdgeCliqueCover {

    /** How far a search lets {@link #within} run past {@link #stepsFor}, which is too low for a dense graph. */
    public static final long GRACE_STEPS = Work.SECOND;

    private static final int BRANCHES_PER_VERTEX = 300;
    private static final int CLIQUES_PER_VERTEX = 12;
    private static final long STEPS_PER_PAIR = 3;
    private static final int DEGREE_RATIO_FOR_BINARY_SEARCH = 16;

    private final int[][] graph;
    /** For each vertex, the positions of the neighbours with which it already shares a found clique. */
    private final long[][] covered;

    private final int[] positions;
    private final List<int[]> found = new ArrayList<>();

    /** The search runs among the neighbours of this vertex, which are numbered by their position in its list. */
    private int centre;

    private long[][] adjacent = new long[0][];
    private int branchesLeft;
    private int mostFound;
    private long stepsLeft;

    private EdgeCliqueCover(int[][] graph, long mostSteps) {
        this.stepsLeft = mostSteps;
        this.graph = graph;
        this.covered = new long[graph.length][];
        this.positions = new int[graph.length];
        Arrays.setAll(covered, vertex -> Bits.empty(graph[vertex].length));
    }

    /** The approximate cost of {@link #of}, in steps of {@link Work}. A complete graph needs only one search. */
    public static long stepsFor(int vertices, long edges) {
        return edges * (2 * edges == (long) vertices * (vertices - 1) ? 50 : 1500);
    }

    /** @param graph each vertex's neighbours in increasing order */
    public static List<int[]> of(int[][] graph) {
        return within(graph, Long.MAX_VALUE);
    }

    /**
     * For a bound, which any cliques give. On a dense graph the cover takes time cubic in the vertices, so this stops after
     * about so many steps. The vertices that no clique has reached by then are partitioned greedily, in near-linear time.
     */
    public static List<int[]> within(int[][] graph, long mostSteps) {
        EdgeCliqueCover cliques = new EdgeCliqueCover(graph, mostSteps);
        for (int vertex = 0; vertex < graph.length && cliques.stepsLeft > 0; vertex++) {
            if (graph[vertex].length > 0 && !cliques.liesInOneFoundClique(vertex)) {
                Work.stopIfCancelled();
                cliques.searchAround(vertex);
            }
        }
        if (cliques.stepsLeft <= 0) {
            cliques.partitionTheRest();
        }
        return cliques.found;
    }

    private void partitionTheRest() {
        BitSet taken = new BitSet();
        found.forEach(clique -> Arrays.stream(clique).forEach(taken::set));
        for (int first = taken.nextClearBit(0); first < graph.length; first = taken.nextClearBit(first + 1)) {
            IntStream.Builder clique = IntStream.builder().add(first);
            taken.set(first);
            int[] candidates = Arrays.stream(graph[first])
                    .filter(vertex -> !taken.get(vertex))
                    .toArray();
            while (candidates.length > 0) {
                int next = candidates[0];
                clique.add(next);
                taken.set(next);
                candidates = Arrays.stream(candidates)
                        .filter(vertex -> Arrays.binarySearch(graph[next], vertex) >= 0)
                        .toArray();
            }
            int[] members = clique.build().toArray();
            if (members.length > 1) {
                found.add(members);
            }
        }
    }

    /**
     * Whether the last clique is the vertex and all its neighbours. If so, a search around it would find nothing new.
     */
    private boolean liesInOneFoundClique(int vertex) {
        int[] last = found.isEmpty() ? new int[0] : found.get(found.size() - 1);
        return last.length == graph[vertex].length + 1 && Arrays.binarySearch(last, vertex) >= 0;
    }

    private void searchAround(int vertex) {
        centre = vertex;
        int[] around = graph[vertex];
        long[] candidates = Bits.empty(around.length);
        long[] excluded = Bits.empty(around.length);
        for (int at = 0; at < around.length; at++) {
            Bits.add(comesBefore(around[at], vertex) ? excluded : candidates, at);
        }
        if (Bits.next(candidates, 0) < 0) {
            return;
        }
        adjacent = adjacencyAmong(around);
        branchesLeft = BRANCHES_PER_VERTEX;
        mostFound = found.size() + CLIQUES_PER_VERTEX;
        extend(Bits.empty(around.length), candidates.clone(), excluded);
        for (int at = Bits.next(candidates, 0); at >= 0 && stepsLeft > 0; at = Bits.next(candidates, at + 1)) {
            if (!Bits.has(covered[vertex], at)) {
                growFrom(at);
            }
        }
    }

    private long[][] adjacencyAmong(int[] vertices) {
        for (int at = 0; at < vertices.length; at++) {
            positions[vertices[at]] = at + 1;
        }
        long[][] rows = new long[vertices.length][];
        for (int at = 0; at < vertices.length; at++) {
            rows[at] = Bits.empty(vertices.length);
            int[] theirs = graph[vertices[at]];
            // If the neighbour's list is far longer than ours, binary searches in it are quicker than a scan.
            boolean huge = theirs.length > DEGREE_RATIO_FOR_BINARY_SEARCH * vertices.length;
            stepsLeft -= STEPS_PER_PAIR * (huge ? vertices : theirs).length;
            for (int far : huge ? vertices : theirs) {
                if (positions[far] > 0 && (!huge || Arrays.binarySearch(theirs, far) >= 0)) {
                    Bits.add(rows[at], positions[far] - 1);
                }
            }
        }
        for (int vertex : vertices) {
            positions[vertex] = 0;
        }
        return rows;
    }

    /** Each clique is found from its vertex of least degree, where the search is smallest. */
    private boolean comesBefore(int first, int second) {
        return graph[first].length < graph[second].length
                || (graph[first].length == graph[second].length && first < second);
    }

    private void extend(long[] clique, long[] candidates, long[] excluded) {
        if (Bits.next(candidates, 0) < 0) {
            if (Bits.next(excluded, 0) < 0) {
                report(clique);
            }
            return;
        }
        long[] branches = candidates.clone();
        Bits.removeAll(branches, adjacent[pivot(candidates, excluded)]);
        for (int at = Bits.next(branches, 0);
                at >= 0 && --branchesLeft >= 0 && found.size() < mostFound;
                at = Bits.next(branches, at + 1)) {
            Bits.add(clique, at);
            extend(clique, among(candidates, at), among(excluded, at));
            Bits.remove(clique, at);
            Bits.remove(candidates, at);
            Bits.add(excluded, at);
        }
    }

    private int pivot(long[] candidates, long[] excluded) {
        int best = -1;
        int most = -1;
        for (long[] set : new long[][] {excluded, candidates}) {
            for (int at = Bits.next(set, 0); at >= 0; at = Bits.next(set, at + 1)) {
                int shared = Bits.countShared(candidates, adjacent[at]);
                if (shared > most) {
                    most = shared;
                    best = at;
                }
            }
        }
        return best;
    }

    private void growFrom(int first) {
        long[] clique = Bits.empty(adjacent.length);
        long[] candidates = adjacent[first].clone();
        for (int at = first; at >= 0; ) {
            Bits.add(clique, at);
            Bits.retainAll(candidates, adjacent[at]);
            long[] uncovered = candidates.clone();
            Bits.removeAll(uncovered, covered[centre]);
            at = Bits.next(Bits.next(uncovered, 0) < 0 ? candidates : uncovered, 0);
        }
        report(clique);
    }

    private long[] among(long[] set, int at) {
        long[] shared = set.clone();
        Bits.retainAll(shared, adjacent[at]);
        return shared;
    }

    private void report(long[] clique) {
        int[] members = new int[Bits.countShared(clique, clique) + 1];
        int count = 0;
        for (int at = Bits.next(clique, 0); at >= 0; at = Bits.next(clique, at + 1)) {
            members[count++] = graph[centre][at];
        }
        for (; count > 0 && members[count - 1] > centre; count--) {
            members[count] = members[count - 1];
        }
        members[count] = centre;
        found.add(members);
        stepsLeft -= STEPS_PER_PAIR * members.length * members.length;
        for (int member : members) {
            cover(member, members);
        }
    }

    private void cover(int member, int[] clique) {
        int at = 0;
        for (int other : clique) {
            if (other != member) {
                at = graph[member][at] == other
                        ? at
                        : Arrays.binarySearch(graph[member], at, graph[member].length, other);
                Bits.add(covered[member], at++);
            }
        }
    }
}
