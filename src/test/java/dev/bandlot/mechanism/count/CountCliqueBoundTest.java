package dev.bandlot.mechanism.count;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.interference.ChannelSet;
import dev.bandlot.mechanism.solver.Work;
import java.util.Arrays;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class CountCliqueBoundTest {
    private static MulticolouringProblem problem(
            int sites, int channels, BiPredicate<Integer, Integer> adjacent, IntFunction<long[]> values) {
        int[][] graph = new int[sites][];
        Arrays.setAll(
                graph,
                site -> IntStream.range(0, sites)
                        .filter(other -> other != site && adjacent.test(Math.min(site, other), Math.max(site, other)))
                        .toArray());
        ChannelSet[] open = new ChannelSet[sites];
        Arrays.fill(open, ChannelSet.range(0, channels));
        return new MulticolouringProblem(
                graph,
                channels,
                open,
                IntStream.range(0, sites).mapToObj(values).toArray(long[][]::new));
    }

    private static long bruteForce(MulticolouringProblem problem, int site, int[] held) {
        if (site == problem.size()) {
            return 0;
        }
        int shut = Arrays.stream(problem.graph()[site])
                .filter(other -> other < site)
                .map(other -> held[other])
                .reduce(0, (a, b) -> a | b);
        long best = 0;
        for (held[site] = 0; held[site] < 1 << problem.channels(); held[site]++) {
            if ((held[site] & shut) == 0 && Integer.bitCount(held[site]) <= problem.most(site)) {
                best = Math.max(
                        best,
                        problem.values()[site][Integer.bitCount(held[site])] + bruteForce(problem, site + 1, held));
            }
        }
        return best;
    }

    @Test
    void itNeverFallsBelowTheOptimumHoweverLittleItWorks() {
        Random random = new Random(1);
        for (int round = 0; round < 60; round++) {
            long edges = random.nextLong();
            MulticolouringProblem problem = problem(
                    6,
                    3,
                    (first, second) -> (edges >> (6 * first + second) & 1) == 1,
                    site -> LongStream.concat(
                                    LongStream.of(0),
                                    random.longs(random.nextInt(4), 1, 1000).sorted())
                            .toArray());

            assertThat(CountCliqueBound.of(problem, new Work(1L << random.nextInt(24)))
                                    .bound()
                            + 1e-6)
                    .isGreaterThanOrEqualTo(bruteForce(problem, 0, new int[6]));
        }
    }

    /** Four networks of three sites, all of which meet: one site of each is a clique, so the best two networks take all. */
    @Test
    void amongNetworksItComesNearTheOptimum() {
        long[] worth = {900, 100, 500, 300};
        MulticolouringProblem problem = problem(12, 4, (first, second) -> first % 4 != second % 4, site ->
                new long[] {0, worth[site % 4], 2 * worth[site % 4]});

        assertThat(CountCliqueBound.of(problem, new Work(Work.SECOND)).bound()).isBetween(8399.99, 8400 * 1.01);
    }
}
