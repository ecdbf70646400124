package dev.bandlot.mechanism.count;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.interference.ChannelSet;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResidueClassBoundTest {
    private static final int SITES = 6;

    @ParameterizedTest
    @CsvSource({"3, 2", "4, 2", "5, 2", "4, 3", "6, 3", "7, 3", "4, 4", "5, 4", "7, 4"})
    void itBoundsTheBestOfAllRunsAndMeetsItWhereTheWidestRunsFillTheBand(int channels, int widest) {
        for (int seed = 0; seed < 10; seed++) {
            MulticolouringProblem problem = random(channels, widest, new Random(1000L * seed + 10 * channels + widest));
            ResidueClassBound residues = new ResidueClassBound(problem);
            long best = bestOfAllRuns(problem, new int[SITES], 0);

            long bound = residues.classesBySize().entrySet().stream()
                    .mapToLong(classes -> classes.getValue()
                            * bestOfAllRuns(residues.classProblem(classes.getKey()), new int[SITES], 0))
                    .sum();

            assertThat(bound).as("seed %d", seed).isBetween(best, channels % widest == 0 ? best : Long.MAX_VALUE);
        }
    }

    private static MulticolouringProblem random(int channels, int widest, Random random) {
        boolean[][] meets = new boolean[SITES][SITES];
        for (int site = 0; site < SITES; site++) {
            for (int other = 0; other < site; other++) {
                meets[site][other] = random.nextInt(10) < 7;
                meets[other][site] = meets[site][other];
            }
        }
        ChannelSet[] open = new ChannelSet[SITES];
        Arrays.fill(open, ChannelSet.range(0, channels));
        return new MulticolouringProblem(
                Arrays.stream(meets)
                        .map(row -> IntStream.range(0, SITES)
                                .filter(other -> row[other])
                                .toArray())
                        .toArray(int[][]::new),
                channels,
                open,
                random.longs(SITES, 10, 14)
                        .mapToObj(price -> LongStream.rangeClosed(0, widest)
                                .map(width -> width * price)
                                .toArray())
                        .toArray(long[][]::new));
    }

    /** @param held the channels of the sites before this one, as bits */
    private static long bestOfAllRuns(MulticolouringProblem problem, int[] held, int site) {
        if (site == SITES) {
            return 0;
        }
        int taken = 0;
        for (int other : problem.graph()[site]) {
            taken |= other < site ? held[other] : 0;
        }
        held[site] = 0;
        long best = bestOfAllRuns(problem, held, site + 1);
        for (int width = 1; width <= problem.most(site); width++) {
            for (int start = 0; start + width <= problem.channels(); start++) {
                held[site] = ((1 << width) - 1) << start;
                if ((held[site] & taken) == 0) {
                    best = Math.max(best, problem.values()[site][width] + bestOfAllRuns(problem, held, site + 1));
                }
            }
        }
        return best;
    }
}
