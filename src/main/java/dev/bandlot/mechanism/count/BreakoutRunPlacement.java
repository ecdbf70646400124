package dev.bandlot.mechanism.count;

import dev.bandlot.interference.ChannelSet;
import dev.bandlot.mechanism.solver.Work;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Looks for a conflict-free position for each site's run of contiguous channels, given the runs' widths. It uses the
 * breakout method (Morris, 1993), a weighted min-conflicts search: a site in conflict moves to the position where its
 * conflicts weigh least, and each conflict that remains gains weight. It is a heuristic, and stops when no conflict is
 * left or the work runs out.
 */
public final class BreakoutRunPlacement {

    private final int[][] graph;
    private final int[] widths;
    /** By site, the channels at which its run may start. */
    private final int[][] places;

    private final int[] starts;
    /** The weight of each conflict, by site and by the neighbour's position in that site's list. */
    private final int[][] weights;

    private final int[] clashes;
    private final long[] costs;
    private final SplittableRandom random;
    private final Deque<Integer> conflicted = new ArrayDeque<>();
    private final boolean[] queued;
    private long clashCount;

    /** @param runs by site and channel, the widest run that may start there */
    private BreakoutRunPlacement(MulticolouringProblem problem, int[][] runs, int[] targets, long seed) {
        graph = problem.graph();
        random = new SplittableRandom(seed);
        widths = new int[graph.length];
        Arrays.setAll(
                widths,
                site -> Math.min(targets[site], Arrays.stream(runs[site]).max().orElse(0)));
        places = new int[graph.length][];
        Arrays.setAll(
                places,
                site -> IntStream.range(0, problem.channels())
                        .filter(start -> runs[site][start] >= widths[site])
                        .toArray());
        starts = new int[graph.length];
        weights = Arrays.stream(graph)
                .map(around -> IntStream.generate(() -> 1).limit(around.length).toArray())
                .toArray(int[][]::new);
        clashes = new int[graph.length];
        costs = new long[problem.channels() + 1];
        queued = new boolean[graph.length];
        Arrays.fill(starts, -problem.channels());
        IntStream.range(0, graph.length).filter(site -> widths[site] > 0).forEach(this::move);
    }

    /** Each site's channels, free of conflicts. Where runs still overlap, the more valuable run keeps the channels. */
    public static ChannelSet[] of(MulticolouringProblem problem, int[][] runs, int[] targets, Work work) {
        BreakoutRunPlacement search = new BreakoutRunPlacement(problem, runs, targets, work.left());
        int[] best = search.fewestClashes(work);
        ChannelSet[] held = new ChannelSet[best.length];
        Arrays.fill(held, ChannelSet.EMPTY);
        IntStream.range(0, best.length)
                .filter(site -> search.widths[site] > 0)
                .boxed()
                .sorted(Comparator.comparingLong(site -> -problem.values()[site][search.widths[site]]))
                .forEach(site -> held[site] = Arrays.stream(search.graph[site])
                        .mapToObj(other -> held[other])
                        .reduce(ChannelSet.range(best[site], best[site] + search.widths[site]), ChannelSet::without));
        return held;
    }

    private int[] fewestClashes(Work work) {
        int[] best = starts.clone();
        long fewest = clashCount;
        while (clashCount > 0 && !work.isSpent()) {
            int site = random.nextBoolean() ? conflicted.removeFirst() : conflicted.removeLast();
            queued[site] = false;
            if (clashes[site] > 0) {
                move(site);
                work.spend(50 + 12L * graph[site].length + 6L * costs.length);
            }
            if (clashCount < fewest) {
                fewest = clashCount;
                best = starts.clone();
            }
        }
        return best;
    }

    private void move(int site) {
        int chosen = cheapestPlace(site);
        for (int at = 0; at < graph[site].length; at++) {
            int other = graph[site][at];
            boolean after = overlaps(site, chosen, other);
            boolean before = starts[site] >= 0 && overlaps(site, starts[site], other);
            int change = (after ? 1 : 0) - (before ? 1 : 0);
            clashes[site] += change;
            clashes[other] += change;
            clashCount += change;
            if (after) {
                weights[site][at]++;
                weights[other][Arrays.binarySearch(graph[other], site)]++;
                enqueue(other);
                enqueue(site);
            }
        }
        starts[site] = chosen;
    }

    private int cheapestPlace(int site) {
        Arrays.fill(costs, 0);
        for (int at = 0; at < graph[site].length; at++) {
            int other = graph[site][at];
            if (starts[other] >= 0) {
                costs[Math.max(0, starts[other] - widths[site] + 1)] += weights[site][at];
                costs[starts[other] + widths[other]] -= weights[site][at];
            }
        }
        for (int start = 1; start < costs.length; start++) {
            costs[start] += costs[start - 1];
        }
        int[] own = places[site];
        int offset = random.nextInt(own.length);
        int chosen = own[offset];
        for (int i = 1; i < own.length; i++) {
            int start = own[(offset + i) % own.length];
            chosen = costs[start] < costs[chosen] ? start : chosen;
        }
        return chosen;
    }

    private boolean overlaps(int site, int start, int other) {
        return starts[other] >= 0 && start < starts[other] + widths[other] && starts[other] < start + widths[site];
    }

    private void enqueue(int site) {
        if (!queued[site]) {
            queued[site] = true;
            conflicted.add(site);
        }
    }
}
