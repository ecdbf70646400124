package dev.bandlot.mechanism.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EdgeCliqueCoverTest {

    @Test
    void cliquesAreMaximalAndHoldEveryEdge() {
        for (int seed = 0; seed < 30; seed++) {
            Random random = new Random(seed);
            boolean[][] edge = new boolean[30][30];
            for (int i = 0; i < 30; i++) {
                for (int j = 0; j < i; j++) {
                    edge[i][j] = random.nextDouble() < seed / 29.0;
                    edge[j][i] = edge[i][j];
                }
            }
            boolean[][] covered = new boolean[30][30];
            for (int[] clique : EdgeCliqueCover.of(Arrays.stream(edge)
                    .map(row -> IntStream.range(0, 30).filter(i -> row[i]).toArray())
                    .toArray(int[][]::new))) {
                Arrays.stream(clique)
                        .forEach(one -> Arrays.stream(clique).forEach(other -> covered[one][other] = one != other));
                assertThat(IntStream.range(0, 30))
                        .noneMatch(outside -> Arrays.stream(clique).allMatch(member -> edge[outside][member]));
            }

            assertThat(covered).isDeepEqualTo(edge);
        }
    }

    /** The whole cover of this graph has 800 cliques of 401 vertices. */
    @Test
    void aLimitOnTheWorkLeavesAFewTrueCliquesThatStillHoldNearlyEveryVertex() {
        int size = 1200;
        int[][] band = new int[size][];
        Arrays.setAll(
                band,
                vertex -> IntStream.range(0, size)
                        .filter(other -> other != vertex && Math.abs(other - vertex) <= 400)
                        .toArray());

        for (long steps : new long[] {0, 10_000_000}) {
            List<int[]> cliques = EdgeCliqueCover.within(band, steps);

            assertThat(cliques).hasSizeBetween(3, 20).allSatisfy(clique -> {
                assertThat(clique).isSorted().doesNotHaveDuplicates();
                assertThat(clique[clique.length - 1] - clique[0]).isLessThanOrEqualTo(400);
            });
            assertThat(cliques.stream().flatMapToInt(Arrays::stream).distinct().count())
                    .isGreaterThan(size - 3);
        }
    }
}
