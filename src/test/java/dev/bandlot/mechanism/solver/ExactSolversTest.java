package dev.bandlot.mechanism.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExactSolversTest {

    private static final int ITEMS = 36;
    private static final int OWNERS = 12;
    private static final int GROUPS = 8;

    private static Work plenty() {
        return new Work(100 * Work.SECOND);
    }

    private record Packing(long[] values, int[] owners, BitSet[] conflicts) {

        static Packing random(int seed, long base) {
            Random random = new Random(seed);
            long[] values = random.longs(ITEMS, 1, seed % 2 == 0 ? 4 : 10_000)
                    .map(value -> value + (random.nextBoolean() ? base : 0))
                    .toArray();
            BitSet[] conflicts = Stream.generate(BitSet::new).limit(ITEMS).toArray(BitSet[]::new);
            for (int i = 0; i < ITEMS; i++) {
                for (int j = 0; j < i; j++) {
                    if (i % OWNERS == j % OWNERS || random.nextDouble() < 0.2) {
                        conflicts[i].set(j);
                        conflicts[j].set(i);
                    }
                }
            }
            return new Packing(
                    values, IntStream.range(0, ITEMS).map(item -> item % OWNERS).toArray(), conflicts);
        }

        long bruteForce(int without) {
            return best(IntStream.range(0, ITEMS)
                    .filter(item -> owners[item] % GROUPS != without)
                    .mapToLong(item -> 1L << item)
                    .sum());
        }

        private long best(long open) {
            int item = Long.numberOfTrailingZeros(open);
            long rest = open & (open - 1);
            return open == 0
                    ? 0
                    : Math.max(
                            best(rest),
                            values[item] + best(rest & ~conflicts[item].toLongArray()[0]));
        }

        BranchAndCut search() {
            return new BranchAndCut(
                    values,
                    owners,
                    IntStream.range(0, OWNERS).map(owner -> owner % GROUPS).toArray(),
                    conflicts,
                    ResourceConstraints.NONE,
                    plenty());
        }

        IntegerProgram program() {
            var program = new IntegerProgram();
            Arrays.stream(values).forEach(program::addVariable);
            IntStream.range(0, ITEMS)
                    .forEach(i -> conflicts[i].get(0, i).stream()
                            .forEach(j -> program.addRow(IntegerProgram.Row.atMost(1, i, j))));
            return program;
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 800_000_000_000L})
    void branchAndCutAgreesWithBruteForce(long base) {
        for (int seed = 0; seed < 40; seed++) {
            Packing packing = Packing.random(seed, base);
            var search = packing.search();
            assertThat(search.searchWithout(BranchAndCut.NOBODY, 100_000, plenty()))
                    .isEqualTo(packing.bruteForce(-1));
            int[] best = search.best();

            assertThat(Arrays.stream(best)
                            .mapToLong(item -> packing.values()[item])
                            .sum())
                    .isEqualTo(packing.bruteForce(-1));
            assertThat(Arrays.stream(best))
                    .noneMatch(one -> Arrays.stream(best).anyMatch(packing.conflicts()[one]::get));
            for (int group = 0; group < GROUPS; group++) {
                assertThat(search.searchWithout(group, 100_000, plenty()))
                        .isEqualTo(search.bestValueWithout(group))
                        .isEqualTo(packing.bruteForce(group));
            }
        }
    }

    @Test
    void scipTakesOrdinaryValuesAndCpSatHugeOnesAndBothAgreeWithBruteForce() {
        for (int seed = 0; seed < 12; seed++) {
            Packing packing = Packing.random(seed, seed < 6 ? 0 : 999_999_000_000L);
            IntegerProgram program = packing.program();
            IntegerSolver solver = IntegerSolver.suitedTo(program);

            assertThat(solver).isInstanceOf(seed < 6 ? Scip.class : CpSat.class);
            var answer = solver.solve(program, new int[ITEMS], plenty());
            assertThat(program.valueOf(answer.amounts()))
                    .isEqualTo(answer.bound())
                    .isEqualTo(packing.bruteForce(-1));
        }
    }

    @Test
    void aSolverCutShortStillGivesValidBounds() {
        int unproved = 0;
        for (int seed = 0; seed < 40; seed++) {
            Packing packing = Packing.random(seed, 0);
            BranchAndCut search = packing.search();
            long bound = search.searchWithout(BranchAndCut.NOBODY, seed % 4, plenty());

            assertThat(packing.bruteForce(-1)).isBetween(search.bestValueWithout(BranchAndCut.NOBODY), bound);
            unproved += bound > search.bestValueWithout(BranchAndCut.NOBODY) ? 1 : 0;
        }
        assertThat(unproved).isGreaterThan(10);
        Packing packing = Packing.random(3, 0);
        for (IntegerSolver solver : List.of(new Scip(), new CpSat())) {
            var answer = solver.solve(packing.program(), new int[ITEMS], new Work(1));
            assertThat(packing.bruteForce(-1))
                    .isStrictlyBetween(packing.program().valueOf(answer.amounts()), answer.bound());
        }
    }

    @Test
    void theSinkhornRelaxationBoundsTheOptimumAndRoundsToAPacking() {
        for (int seed = 0; seed < 20; seed++) {
            Packing packing = Packing.random(seed, 0);
            int[][] owned = IntStream.range(0, OWNERS)
                    .mapToObj(owner -> new int[] {owner, owner + OWNERS, owner + 2 * OWNERS})
                    .toArray(int[][]::new);
            long sumOfBest = Stream.of(owned)
                    .mapToLong(items -> Arrays.stream(items)
                            .mapToLong(item -> packing.values()[item])
                            .max()
                            .orElseThrow())
                    .sum();
            var relaxation = new SinkhornRelaxation(
                    packing.values(),
                    owned,
                    Stream.of(packing.conflicts())
                            .map(set -> set.stream().toArray())
                            .toArray(int[][]::new),
                    plenty());
            int[] rounded = relaxation.rounded();

            assertThat(relaxation.bound()).isBetween(packing.bruteForce(-1) - 1e-6, (double) sumOfBest);
            assertThat(Arrays.stream(rounded))
                    .isNotEmpty()
                    .noneMatch(one -> Arrays.stream(rounded).anyMatch(packing.conflicts()[one]::get));
        }
    }
}
