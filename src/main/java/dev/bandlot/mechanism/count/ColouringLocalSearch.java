package dev.bandlot.mechanism.count;

import dev.bandlot.interference.ChannelSet;
import dev.bandlot.mechanism.solver.Work;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Local search for a valuable multicolouring: tabu search towards given counts ({@link #reach}), and simulated
 * annealing on the values ({@link #anneal}). A move gives a site one channel and takes it from the site's neighbours,
 * so the colouring is always proper. Both are heuristics, and prove no bound.
 */
public final class ColouringLocalSearch {

    /** As a fraction of the mean value of a held channel. */
    private static final double FIRST_TEMPERATURE = 0.12;

    private static final double LAST_TEMPERATURE = 0.01;

    private final MulticolouringProblem problem;
    private final int[][] graph;
    private final int channels;
    /** By site and channel. */
    private final boolean[][] holds;
    /** By site and channel, how many neighbours hold it, plus 1 if it is not open to the site. */
    private final int[][] rivals;

    private final int[] counts;
    /** By site, how many more channels it could take without displacing a neighbour. */
    private final int[] vacancies;

    private final SplittableRandom random;
    private long value;
    private long bestValue = -1;
    private ChannelSet[] best = new ChannelSet[0];

    public ColouringLocalSearch(MulticolouringProblem problem, long seed) {
        this.problem = problem;
        graph = problem.graph();
        channels = problem.channels();
        holds = new boolean[graph.length][channels];
        rivals = new int[graph.length][channels];
        counts = new int[graph.length];
        vacancies = new int[graph.length];
        random = new SplittableRandom(seed);
        for (int site = 0; site < graph.length; site++) {
            vacancies[site] = problem.open()[site].size();
            for (int channel = 0; channel < channels; channel++) {
                rivals[site][channel] = problem.open()[site].contains(channel) ? 0 : 1;
            }
        }
        keepIfBest();
    }

    /** Each site's channels in the most valuable colouring met. */
    public ChannelSet[] best() {
        return best;
    }

    /**
     * Tabu search over partial colourings (after Blöchliger and Zufferey) for one with the target counts. A site that
     * lacks a channel takes the one whose holders weigh least, and gains weight whenever it has to displace any.
     * Returns whether every site reached its target.
     */
    public boolean reach(int[] targets, Work work) {
        int[] lacking = IntStream.range(0, graph.length)
                .flatMap(site -> IntStream.range(counts[site], targets[site]).map(unit -> site))
                .toArray();
        int count = lacking.length;
        lacking = Arrays.copyOf(lacking, Arrays.stream(targets).sum() + graph.length * channels);
        long[] weights = new long[graph.length];
        long[][] tabuUntil = new long[graph.length][channels];
        Arrays.fill(weights, 1);
        for (long move = 1; count > 0 && !work.isSpent(); move++) {
            int position = random.nextInt(count);
            int site = lacking[position];
            int channel = leastDisplacing(site, weights, tabuUntil[site], move);
            work.spend(60 + (long) graph[site].length * channels + 5L * channels);
            if (channel >= 0) {
                lacking[position] = lacking[--count];
                weights[site] += rivals[site][channel] > 0 ? 1 : 0;
                for (int other : graph[site]) {
                    if (holds[other][channel]) {
                        flip(other, channel);
                        lacking[count++] = other;
                        tabuUntil[other][channel] = move + count + random.nextInt(2 * count + 4);
                    }
                }
                flip(site, channel);
                if (count <= 1 + graph.length / 50) {
                    keepIfBest();
                }
            }
        }
        keepIfBest();
        return count == 0;
    }

    private int leastDisplacing(int site, long[] weights, long[] tabuUntil, long move) {
        int chosen = -1;
        long least = Long.MAX_VALUE;
        int offset = random.nextInt(channels);
        for (int i = 0; i < channels && least > 0; i++) {
            int channel = (offset + i) % channels;
            if (!holds[site][channel]
                    && (tabuUntil[channel] < move || rivals[site][channel] == 0)
                    && problem.open()[site].contains(channel)) {
                long displaced = 0;
                for (int other : graph[site]) {
                    displaced += holds[other][channel] ? weights[other] : 0;
                }
                if (displaced < least) {
                    least = displaced;
                    chosen = channel;
                }
            }
        }
        return chosen;
    }

    /** Simulated annealing on the values. It cools geometrically over the given work, and stops early at the bound. */
    public void anneal(long bound, Work work) {
        double scale = (double) value / Math.max(1, Arrays.stream(counts).sum());
        double total = (double) work.left();
        while (!work.isSpent() && bestValue < bound) {
            double temperature = scale
                    * LAST_TEMPERATURE
                    * StrictMath.pow(FIRST_TEMPERATURE / LAST_TEMPERATURE, (double) work.left() / total);
            long steps = 0;
            for (int site = 0; site < graph.length; site++) {
                steps += tryEachChannel(site, -temperature * StrictMath.log(1 - random.nextDouble()));
            }
            keepIfBest();
            work.spend(steps);
        }
    }

    /** Makes the first move for this site that loses no more than the given value. Returns the steps taken. */
    private long tryEachChannel(int site, double acceptedLoss) {
        long steps = 60;
        long[] values = problem.values()[site];
        int offset = random.nextInt(channels);
        for (int i = 0; i < channels && values.length > 1; i++) {
            int channel = offset + i < channels ? offset + i : offset + i - channels;
            if (holds[site][channel] || !problem.open()[site].contains(channel)) {
                continue;
            }
            boolean full = counts[site] == values.length - 1;
            double slack = acceptedLoss + (double) (full ? 0 : values[counts[site] + 1] - values[counts[site]]);
            steps += 8 + graph[site].length;
            if (harmOfTaking(site, channel, slack) <= slack) {
                take(site, channel, full);
                return steps + 40L * graph[site].length + 5L * channels;
            }
        }
        return steps;
    }

    /**
     * The value that the neighbours would lose; one that can move to a vacant channel loses none. The sum stops early
     * once it exceeds the slack.
     */
    private double harmOfTaking(int site, int channel, double slack) {
        double harm = 0;
        int left = rivals[site][channel];
        for (int at = 0; left > 0 && harm <= slack; at++) {
            int other = graph[site][at];
            if (holds[other][channel]) {
                left--;
                long[] values = problem.values()[other];
                harm += vacancies[other] > 0 ? 0 : (double) (values[counts[other]] - values[counts[other] - 1]);
            }
        }
        return harm;
    }

    private void take(int site, int channel, boolean inExchange) {
        if (inExchange) {
            flip(site, anyChannel(candidate -> holds[site][candidate]));
        }
        flip(site, channel);
        for (int other : graph[site]) {
            if (holds[other][channel]) {
                flip(other, channel);
                if (vacancies[other] > 0) {
                    flip(other, anyChannel(candidate -> rivals[other][candidate] == 0 && !holds[other][candidate]));
                }
            }
        }
    }

    private int anyChannel(IntPredicate wanted) {
        int channel = random.nextInt(channels);
        while (!wanted.test(channel)) {
            channel = channel + 1 == channels ? 0 : channel + 1;
        }
        return channel;
    }

    private void flip(int site, int channel) {
        int sign = holds[site][channel] ? -1 : 1;
        holds[site][channel] = sign > 0;
        value += problem.values()[site][counts[site] + sign] - problem.values()[site][counts[site]];
        counts[site] += sign;
        vacancies[site] -= rivals[site][channel] == 0 ? sign : 0;
        for (int other : graph[site]) {
            int before = rivals[other][channel];
            rivals[other][channel] = before + sign;
            vacancies[other] -= (before == 0 || before + sign == 0) && !holds[other][channel] ? sign : 0;
        }
    }

    private void keepIfBest() {
        if (value > bestValue) {
            bestValue = value;
            best = new ChannelSet[graph.length];
            Arrays.setAll(best, site -> problem.open()[site].filter(channel -> holds[site][channel]));
        }
    }
}
