package dev.bandlot.mechanism.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
                    .filter(item -> owners[item] != without)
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
    void theDirectSearchAgreesWithBruteForce(long base) {
        for (int seed = 0; seed < 40; seed++) {
            Packing packing = Packing.random(seed, base);
            var search = new PackingSearch(packing.values(), packing.owners(), packing.conflicts(), Sharing.NONE);
            int[] best = search.best(100_000);

            assertThat(Arrays.stream(best)
                            .mapToLong(item -> packing.values()[item])
                            .sum())
                    .isEqualTo(packing.bruteForce(-1));
            assertThat(Arrays.stream(best))
                    .noneMatch(one -> Arrays.stream(best).anyMatch(packing.conflicts()[one]::get));
            for (int owner = 0; owner < OWNERS; owner++) {
                assertThat(search.valueWithout(owner, 100_000)).isEqualTo(packing.bruteForce(owner));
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
            assertThat(program.valueOf(solver.solve(program, new BitSet(), 1_000_000)))
                    .isEqualTo(packing.bruteForce(-1));
        }
    }

    @Test
    void noSolverReturnsWhatItHasNotProved() {
        Packing packing = Packing.random(3, 0);

        assertThat(new PackingSearch(packing.values(), packing.owners(), packing.conflicts(), Sharing.NONE).best(0))
                .isNull();
        for (IntegerSolver solver : List.of(new Scip(), new CpSat())) {
            assertThatThrownBy(() -> solver.solve(packing.program(), new BitSet(), 1))
                    .isInstanceOfSatisfying(
                            SolverException.class,
                            failure -> assertThat(failure.isOutOfBudget()).isTrue());
        }
    }
}
