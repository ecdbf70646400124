package dev.bandlot.mechanism.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LinearSolverTest {

    private static final int GROUPS = 40;
    private static final int ROWS = 160;

    private static List<LinearProgram.Column> columns(int count, Random random, boolean ties) {
        var builder = new ColumnBuilder(ROWS);
        return Stream.generate(() -> {
                    random.ints(6, GROUPS, ROWS)
                            .forEach(row -> builder.add(row, ties ? 1 : 0.25 + random.nextDouble()));
                    return builder.finish(
                            random.nextInt(GROUPS), ties ? 1 + random.nextInt(2) : 1 + random.nextInt(100_000));
                })
                .limit(count)
                .toList();
    }

    private static double[] limits() {
        double[] limits = new double[ROWS];
        Arrays.fill(limits, 1);
        return limits;
    }

    /** Straight on the simplex, so that GLOP cannot stand in for it. */
    private static double objective(Simplex simplex, LinearProgram program, BitSet barred) {
        simplex.optimise(new Work(Work.SECOND));
        return LinearSolution.certified(program, barred, simplex.amounts(), simplex.prices())
                .objective();
    }

    @Test
    void theSimplexAgreesWithGlopColdWithoutAGroupAndWithMoreColumns() {
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            var program = new LinearProgram(limits(), columns(150, random, seed % 2 == 0));
            LinearProgram wider = program.with(columns(60, random, seed % 2 == 0));
            var simplex = new Simplex(program);

            assertThat(objective(simplex, program, new BitSet()))
                    .isCloseTo(Glop.solve(program, new BitSet()).objective(), within(1e-4));
            for (BitSet group : Stream.of(1L, 2L, 13L)
                    .map(bits -> BitSet.valueOf(new long[] {bits}))
                    .toList()) {
                assertThat(objective(new Simplex(simplex, program, group), program, group))
                        .isCloseTo(Glop.solve(program, group).objective(), within(1e-4));
                assertThat(objective(new Simplex(simplex, wider, group), wider, group))
                        .isCloseTo(Glop.solve(wider, group).objective(), within(1e-4));
            }
        }
    }

    @Test
    void theCertificateRefusesAnAnswerThatIsInfeasibleOrNotTheBest() {
        var builder = new ColumnBuilder(1);
        var program = new LinearProgram(new double[] {1}, List.of(builder.finish(0, 5), builder.finish(0, 3)));

        assertThat(LinearSolution.certified(program, new BitSet(), new double[] {1, 0}, new double[] {5})
                        .objective())
                .isEqualTo(5);
        assertThatThrownBy(() -> LinearSolution.certified(program, new BitSet(), new double[] {1, 1}, new double[] {8}))
                .hasMessageContaining("breaks a row");
        assertThatThrownBy(() -> LinearSolution.certified(program, new BitSet(), new double[] {0, 1}, new double[] {3}))
                .hasMessageContaining("proved optimal");
    }
}
