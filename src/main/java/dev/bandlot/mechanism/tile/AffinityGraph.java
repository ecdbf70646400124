package dev.bandlot.mechanism.tile;

import dev.bandlot.interference.ConflictGraph;
import dev.bandlot.interference.Network;
import dev.bandlot.interference.Weights;
import dev.bandlot.mechanism.solver.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The graph that is partitioned into tiles. Its vertices are a component's sites, numbered by their position in it, and
 * an edge's strength is the cost of putting its two sites in different tiles: 1 for a binary conflict or a meeting under a cap, and otherwise
 * the interference weight in both directions, averaged over the channels.
 */
record AffinityGraph(int[][] neighbours, double[][] strengths) {

    /** How many of a site's strongest interferers get an edge, since additive interference may link every pair. */
    private static final int LOUDEST = 24;

    static AffinityGraph among(Network network, int[] component) {
        List<Map<Integer, Double>> edges = new ArrayList<>();
        Arrays.stream(component).forEach(site -> edges.add(new TreeMap<>()));
        for (Network.Layer layer : network.layers()) {
            double share = (double) layer.channels().size() / network.channels().count();
            for (int i = 0; i < component.length; i++) {
                Work.stopIfCancelled();
                for (Map.Entry<Integer, Double> loud : loudest(layer.weights(), component, i)) {
                    edges.get(i).merge(loud.getKey(), share * loud.getValue(), Double::sum);
                    edges.get(loud.getKey()).merge(i, share * loud.getValue(), Double::sum);
                }
            }
        }
        ConflictGraph conflicts = network.conflicts().among(component);
        ConflictGraph ownMeetings = network.ownMeetings().among(component);
        int[][] neighbours = new int[component.length][];
        double[][] strengths = new double[component.length][];
        for (int i = 0; i < component.length; i++) {
            int[] binary = union(conflicts.neighbours(i), ownMeetings.neighbours(i));
            neighbours[i] = IntStream.concat(
                            Arrays.stream(binary),
                            edges.get(i).keySet().stream().mapToInt(Integer::intValue))
                    .toArray();
            strengths[i] = new double[neighbours[i].length];
            Arrays.fill(strengths[i], 1);
            for (int at = binary.length; at < neighbours[i].length; at++) {
                strengths[i][at] = Objects.requireNonNull(edges.get(i).get(neighbours[i][at]));
            }
        }
        return new AffinityGraph(neighbours, strengths);
    }

    private static int[] union(int[] some, int[] more) {
        return more.length == 0
                ? some
                : IntStream.concat(Arrays.stream(some), Arrays.stream(more))
                        .sorted()
                        .distinct()
                        .toArray();
    }

    /** The same graph with its vertices in another order: the new vertex i is the old {@code order[i]}. */
    AffinityGraph reordered(int[] order) {
        int[] places = new int[order.length];
        IntStream.range(0, order.length).forEach(i -> places[order[i]] = i);
        int[][] moved = new int[order.length][];
        double[][] movedStrengths = new double[order.length][];
        for (int i = 0; i < order.length; i++) {
            int[] around = neighbours[order[i]];
            double[] pulls = strengths[order[i]];
            long[] sorted = IntStream.range(0, around.length)
                    .mapToLong(at -> ((long) places[around[at]] << Integer.SIZE) | at)
                    .sorted()
                    .toArray();
            moved[i] = Arrays.stream(sorted)
                    .mapToInt(entry -> (int) (entry >> Integer.SIZE))
                    .toArray();
            movedStrengths[i] = Arrays.stream(sorted)
                    .mapToDouble(entry -> pulls[(int) entry])
                    .toArray();
        }
        return new AffinityGraph(moved, movedStrengths);
    }

    /** The same graph, with the strength of every edge at one of these vertices multiplied by the factor. */
    AffinityGraph holdingTogether(BitSet vertices, double factor) {
        double[][] raised = new double[size()][];
        Arrays.setAll(
                raised,
                i -> IntStream.range(0, neighbours[i].length)
                        .mapToDouble(at ->
                                strengths[i][at] * (vertices.get(i) || vertices.get(neighbours[i][at]) ? factor : 1))
                        .toArray());
        return new AffinityGraph(neighbours, raised);
    }

    /** A random sample of the edges, with about this mean degree. It makes a dense graph cheaper to partition. */
    AffinityGraph thinnedTo(int degree, long seed) {
        double kept = (double) degree
                * size()
                / (double) Math.max(
                        1,
                        Arrays.stream(neighbours)
                                .mapToLong(around -> around.length)
                                .sum());
        int[][] fewer = new int[size()][];
        double[][] theirStrengths = new double[size()][];
        for (int i = 0; i < size(); i++) {
            int vertex = i;
            int[] positions = IntStream.range(0, neighbours[i].length)
                    .filter(at -> new SplittableRandom(seed
                                            + (long) Math.max(vertex, neighbours[vertex][at]) * size()
                                            + Math.min(vertex, neighbours[vertex][at]))
                                    .nextDouble()
                            < kept)
                    .toArray();
            fewer[i] =
                    Arrays.stream(positions).map(at -> neighbours[vertex][at]).toArray();
            theirStrengths[i] = Arrays.stream(positions)
                    .mapToDouble(at -> strengths[vertex][at])
                    .toArray();
        }
        return new AffinityGraph(fewer, theirStrengths);
    }

    /** The mean weighted degree, which under binary conflicts is the plain mean degree. */
    double meanDegree() {
        return Arrays.stream(strengths).flatMapToDouble(Arrays::stream).sum() / size();
    }

    int size() {
        return neighbours.length;
    }

    private static Collection<Map.Entry<Integer, Double>> loudest(Weights weights, int[] component, int position) {
        PriorityQueue<Map.Entry<Integer, Double>> loudest = new PriorityQueue<>(Map.Entry.comparingByValue());
        int next = 0;
        for (int other : weights.neighbours(component[position])) {
            // Skip the binary search if this neighbour is the component's next site, as it always
            // is when every pair interferes.
            int otherPosition =
                    next < component.length && component[next] == other ? next : Arrays.binarySearch(component, other);
            next = Math.max(next, otherPosition + 1);
            double strength = otherPosition < 0 ? 0 : Math.min(1, weights.weight(other, component[position]));
            if (strength > 0
                    && (loudest.size() < LOUDEST || strength > loudest.element().getValue())) {
                loudest.add(Map.entry(otherPosition, strength));
                if (loudest.size() > LOUDEST) {
                    loudest.remove();
                }
            }
        }
        return loudest;
    }
}
