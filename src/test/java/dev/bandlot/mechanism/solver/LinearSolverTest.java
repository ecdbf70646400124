package dev.bandlot.mechanism.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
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

    private static IncrementalLinearProgram loaded(List<LinearProgram.Column> columns) {
        return new LinearSolver(new LinearProgram(limits(), columns)).loaded();
    }

    private static Work work() {
        return new Work(10 * Work.SECOND);
    }

    private static double byGlop(List<LinearProgram.Column> columns, Set<Integer> fixed) {
        IncrementalLinearProgram program = loaded(columns.stream()
                .filter(column -> !fixed.contains(column.group()))
                .toList());
        program.solveByLibrary(RowAndColumnOracle.NONE, work());
        return program.objective();
    }

    private static void add(IncrementalLinearProgram program, LinearProgram.Column column) {
        program.addColumn(column.value(), entriesOf(column));
    }

    private static SparseVector entriesOf(LinearProgram.Column column) {
        var entries = new SparseVector();
        for (int i = 0; i < column.rows().length; i++) {
            entries.add(column.rows()[i], column.coefficients()[i]);
        }
        return entries;
    }

    @Test
    void theSimplexAgreesWithGlopColdWithoutAGroupAndWithMoreColumns() {
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            List<LinearProgram.Column> all = columns(460, random, seed % 2 == 0);
            List<LinearProgram.Column> first = all.subList(0, 400);
            IncrementalLinearProgram program = loaded(first);
            program.solve(RowAndColumnOracle.NONE, work());
            assertThat(program.usedLibrary()).isFalse();
            assertThat(program.objective()).isCloseTo(byGlop(first, Set.of()), within(1e-4));
            IncrementalLinearProgram copy = program.copy();
            for (Set<Integer> fixed : List.of(Set.of(0), Set.of(1), Set.of(0, 2, 3))) {
                fixed.stream().sorted().forEach(copy::fixAtZero);
                copy.solve(RowAndColumnOracle.NONE, work());
                assertThat(copy.objective()).isCloseTo(byGlop(first, fixed), within(1e-4));
                all.stream()
                        .skip(first.size())
                        .filter(column -> !fixed.contains(column.group()))
                        .forEach(column -> add(copy, column));
                copy.solve(RowAndColumnOracle.NONE, work());
                assertThat(copy.objective()).isCloseTo(byGlop(all, fixed), within(1e-4));
                assertThat(copy.usedLibrary()).isFalse();
                copy.revert();
            }
        }
    }

    /** Adds all its columns at the first pricing call, and counts the calls made at one of PDLP's solutions. */
    private static final class RemainingColumns implements RowAndColumnOracle {
        private final IncrementalLinearProgram program;
        private final List<LinearProgram.Column> columns;
        private boolean added;
        private int approximateSolutions;

        RemainingColumns(IncrementalLinearProgram program, List<LinearProgram.Column> columns) {
            this.program = program;
            this.columns = columns;
        }

        @Override
        public boolean addRows() {
            approximateSolutions += program.usedLibrary() ? 1 : 0;
            return false;
        }

        @Override
        public boolean addColumns() {
            boolean adds = !added && !columns.isEmpty();
            if (adds) {
                columns.forEach(column -> add(program, column));
            }
            added = true;
            return adds;
        }
    }

    @Test
    void aSolveWarmStartedByPdlpEndsAtTheSameOptimumAndSoDoItsReSolves() {
        for (int seed = 0; seed < 10; seed++) {
            List<LinearProgram.Column> all = columns(460, new Random(seed), seed % 2 == 0);
            IncrementalLinearProgram program = loaded(all.subList(0, 300));
            var oracle = new RemainingColumns(program, all.subList(300, all.size()));
            long stepsBeforeHandover = 20_000L * seed;

            program.solve(oracle, work(), (entries, near) -> stepsBeforeHandover);

            assertThat(oracle.approximateSolutions).isPositive();
            assertThat(program.usedLibrary()).as("the simplex finished it").isFalse();
            assertThat(program.objective()).isCloseTo(byGlop(all, Set.of()), within(1e-4));
            IncrementalLinearProgram copy = program.copy();
            for (Set<Integer> fixed : List.of(Set.of(0, 1, 2, 3, 4, 5, 6, 7), Set.of(8, 9, 10, 11))) {
                var none = new RemainingColumns(copy, List.of());
                fixed.stream().sorted().forEach(copy::fixAtZero);
                copy.solve(none, work(), (entries, near) -> 0);
                assertThat(none.approximateSolutions).isPositive();
                assertThat(copy.usedLibrary()).isFalse();
                assertThat(copy.objective()).isCloseTo(byGlop(all, fixed), within(1e-4));
                copy.revert();
            }
            assertThat(without(12, copy)).isEqualTo(without(12, program.copy()));
        }
    }

    @Test
    void thereIsNoHandoverBesideAValueThatDwarfsTheRest() {
        IncrementalLinearProgram program = loaded(columns(300, new Random(4), false));
        var builder = new ColumnBuilder(ROWS);
        builder.add(GROUPS, 1);
        add(program, builder.finish(0, 1e12));
        var oracle = new RemainingColumns(program, List.of());

        program.solve(oracle, work(), (entries, near) -> 0);

        assertThat(oracle.approximateSolutions).isZero();
        assertThat(program.objective()).isGreaterThan(1e12);
    }

    @Test
    void crossingOverToAnOptimumFindsItsBasis() {
        List<LinearProgram.Column> columns = columns(460, new Random(5), false);
        IncrementalLinearProgram cold = loaded(columns);
        cold.solve(RowAndColumnOracle.NONE, work());
        double[] optimum =
                IntStream.range(0, cold.size()).mapToDouble(cold::level).toArray();
        BasicSolution solution = new BasicSolution(cold.size());
        var entries = new SparseVector();
        IntStream.range(0, ROWS).forEach(row -> solution.add(true, 1, entries));
        columns.forEach(column -> solution.add(false, column.value(), entriesOf(column)));

        Crossover.move(solution, optimum, 50_000, work());

        for (int column = ROWS; column < optimum.length; column++) {
            assertThat(solution.values[column]).isCloseTo(optimum[column], within(1e-7));
        }
    }

    /** Threads take whichever copy is free, so what a copy solved before must leave no trace. */
    @Test
    void aReSolveHasTheSameBitsAndWorkWhateverCameBefore() {
        IncrementalLinearProgram program = loaded(columns(400, new Random(1), true));
        program.solve(RowAndColumnOracle.NONE, work());
        IncrementalLinearProgram used = program.copy();
        for (int group = 0; group < GROUPS; group++) {
            assertThat(without(group, used)).isEqualTo(without(group, program.copy()));
        }
    }

    private static List<Double> without(int group, IncrementalLinearProgram copy) {
        Work work = work();
        copy.fixAtZero(group);
        copy.solve(RowAndColumnOracle.NONE, work);
        List<Double> trace = Stream.concat(
                        Stream.of((double) work.left()),
                        IntStream.range(0, copy.size()).mapToObj(copy::level))
                .toList();
        copy.revert();
        return trace;
    }

    @Test
    void aProgramThatGlopSolvedCanBeReSolved() {
        List<LinearProgram.Column> columns = columns(150, new Random(2), false);
        IncrementalLinearProgram program = loaded(columns);
        program.solveByLibrary(RowAndColumnOracle.NONE, work());
        IncrementalLinearProgram copy = program.copy();
        for (int group = 0; group < 3; group++) {
            copy.fixAtZero(group);
            copy.solve(RowAndColumnOracle.NONE, work());
            assertThat(copy.objective()).isCloseTo(byGlop(columns, Set.of(group)), within(1e-4));
            copy.revert();
        }
    }

    @Test
    void allSolversStopWhenTheirWorkRunsOut() {
        List<LinearProgram.Column> columns = columns(400, new Random(3), false);
        Work little = new Work(50_000);
        assertThatThrownBy(() -> loaded(columns).solve(RowAndColumnOracle.NONE, little))
                .isInstanceOf(SolverException.class);
        assertThat(little.isSpent()).isTrue();
        Work enoughToLoad = new Work(2_500_000);
        assertThatThrownBy(() -> loaded(columns).solveByLibrary(RowAndColumnOracle.NONE, enoughToLoad))
                .isInstanceOf(SolverException.class);
        assertThat(enoughToLoad.isSpent()).isTrue();

        Work forAFewSteps = new Work(2_500_000);
        IncrementalLinearProgram handedOver = loaded(columns);
        assertThatThrownBy(() -> handedOver.solve(
                        new RemainingColumns(handedOver, List.of()), forAFewSteps, (entries, near) -> 0))
                .isInstanceOf(SolverException.class);
        assertThat(forAFewSteps.isSpent()).isTrue();
    }

    private static double certified(double... priceAndAmounts) {
        var builder = new ColumnBuilder(1);
        IncrementalLinearProgram program = new LinearSolver(
                        new LinearProgram(new double[] {1}, List.of(builder.finish(0, 5), builder.finish(0, 3))))
                .loaded();
        program.certify(priceAndAmounts, work());
        return program.objective();
    }

    @Test
    void theCertificateRefusesAnAnswerThatIsInfeasibleOrNotTheBest() {
        assertThat(certified(5, 1, 0)).isEqualTo(5);
        assertThatThrownBy(() -> certified(8, 1, 1)).hasMessageContaining("breaks a row");
        assertThatThrownBy(() -> certified(3, 0, 1)).hasMessageContaining("proved optimal");
    }
}
