package dev.bandlot.mechanism.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.mechanism.solver.pinned.PinnedSimplex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PinnedSimplexTest {

    private static final int QUOTAS = 120;
    private static final int ALLOCATIONS = 60;

    /** A program shaped like the dual of a convex decomposition's master problem, with many tied optima. */
    private static LinearProgram program(int seed) {
        Random random = new Random(seed);
        double[] limits = new double[QUOTAS + ALLOCATIONS];
        Arrays.fill(limits, 1);
        var builder = new ColumnBuilder(limits.length);
        List<LinearProgram.Column> columns = new ArrayList<>();
        for (int quota = 0; quota < QUOTAS; quota++) {
            for (int row = QUOTAS; row < limits.length; row++) {
                builder.add(row, random.nextInt(12) == 0 ? 1 : 0);
            }
            columns.add(builder.finish(quota, 7_365_695_637.0 * (1 + random.nextInt(3))));
        }
        return new LinearProgram(limits, columns);
    }

    /** The hashes are those of release 1.0.0's own solver. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            1, 1632768127, -665661512
            2, -686106791, -1202743857
            3, 1943679456, 1054935830
            """)
    void itsAnswersHaveTheReleasedBits(int seed, int prices, int amounts) {
        LinearProgram program = program(seed);
        Work work = new Work(Work.SECOND);

        LinearSolution solution = new LinearSolver(program).certifyOrSolve(PinnedSimplex.solve(program, work), work);

        assertThat(Arrays.hashCode(solution.prices())).isEqualTo(prices);
        assertThat(Arrays.hashCode(solution.amounts())).isEqualTo(amounts);
    }
}
