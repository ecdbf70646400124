package dev.bandlot.mechanism.count;

import dev.bandlot.interference.ChannelSet;
import dev.bandlot.mechanism.solver.ColumnBuilder;
import dev.bandlot.mechanism.solver.EdgeCliqueCover;
import dev.bandlot.mechanism.solver.IntegerProgram;
import dev.bandlot.mechanism.solver.IntegerSolver;
import dev.bandlot.mechanism.solver.LinearProgram;
import dev.bandlot.mechanism.solver.LinearSolution;
import dev.bandlot.mechanism.solver.LinearSolver;
import dev.bandlot.mechanism.solver.SolverException;
import dev.bandlot.mechanism.solver.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses counts without choosing channels, under limits that every colouring obeys: one for each clique, and those that
 * {@link CountInequalitySeparator} finds. Its optimum bounds the true one, and is the true one if the counts can be coloured.
 */
public final class CountRelaxation {

    /** Counts, perhaps fractional, and a bound on the value of every colouring. */
    public record Relaxed(double[] counts, double bound) {}

    private static final long STEPS_PER_ENTRY = 100;

    /** Below what the simplex refuses on a small heap, so that the heap decides no bound and no bid can fill it. */
    private static final long MOST_ENTRIES = 4_000_000;

    private final MulticolouringProblem demands;
    private final List<CountInequality> limits = new ArrayList<>();
    private final CountInequalitySeparator separator;

    public CountRelaxation(MulticolouringProblem demands) {
        this.demands = demands;
        separator = new CountInequalitySeparator(demands);
        for (int[] clique : EdgeCliqueCover.of(demands.graph())) {
            int room = Arrays.stream(clique)
                    .mapToObj(site -> demands.open()[site])
                    .reduce(ChannelSet.EMPTY, ChannelSet::or)
                    .size();
            if (Arrays.stream(clique).map(demands::most).sum() > room) {
                limits.add(new CountInequality(
                        clique, Arrays.stream(clique).mapToLong(site -> 1).toArray(), room));
            }
        }
    }

    /** Returns whether it found limits that these counts break. */
    public boolean tighten(double[] counts, Work work) {
        return limits.addAll(separator.brokenBy(counts, work));
    }

    /** Null if the work does not suffice, or the program is too large. */
    public @Nullable Relaxed solveFractionally(Work work) {
        try {
            return work.isSpent() || entryCount() > MOST_ENTRIES ? null : solveProgram(work);
        } catch (SolverException unfinished) {
            return null;
        }
    }

    private long entryCount() {
        long[] choices = IntStream.range(0, demands.size())
                .mapToLong(site -> IntStream.rangeClosed(1, demands.most(site))
                        .filter(count -> demands.isWorthHaving(site, count))
                        .count())
                .toArray();
        return limits.stream()
                .flatMapToInt(limit -> Arrays.stream(limit.sites()))
                .mapToLong(site -> choices[site])
                .sum();
    }

    private Relaxed solveProgram(Work work) {
        int sites = demands.size();
        List<List<int[]>> places = placesBySite();
        double[] ones = new double[sites + limits.size()];
        Arrays.fill(ones, 1);
        ColumnBuilder builder = new ColumnBuilder(ones.length);
        List<LinearProgram.Column> columns = new ArrayList<>();
        List<Integer> countOfColumn = new ArrayList<>();
        for (int site = 0; site < sites; site++) {
            for (int count = 1; count <= demands.most(site); count++) {
                if (demands.isWorthHaving(site, count)) {
                    for (int[] place : places.get(site)) {
                        CountInequality limit = limits.get(place[0]);
                        builder.add(
                                sites + place[0],
                                (double) (count * limit.weights()[place[1]]) / (double) limit.limit());
                    }
                    columns.add(builder.finish(site, (double) demands.values()[site][count]));
                    countOfColumn.add(count);
                }
            }
        }
        work.spend(STEPS_PER_ENTRY
                * columns.stream().mapToLong(column -> column.rows().length).sum());
        LinearSolution solution = new LinearSolver(new LinearProgram(ones, columns)).solve(work);
        double[] counts = new double[sites];
        for (int column = 0; column < columns.size(); column++) {
            counts[columns.get(column).group()] += countOfColumn.get(column) * solution.amounts()[column];
        }
        return new Relaxed(counts, solution.bound());
    }

    /** Its counts are whole, and the best that the work could find. */
    public Relaxed solveWhole(Work work) {
        IntegerProgram program = new IntegerProgram();
        int[][] choices = new int[demands.size()][];
        Arrays.setAll(choices, site -> demands.addChoices(site, program));
        for (CountInequality limit : limits) {
            IntStream.Builder variables = IntStream.builder();
            LongStream.Builder coefficients = LongStream.builder();
            for (int i = 0; i < limit.sites().length; i++) {
                int[] byCount = choices[limit.sites()[i]];
                for (int count = 1; count < byCount.length; count++) {
                    if (byCount[count] >= 0) {
                        variables.add(byCount[count]);
                        coefficients.add(count * limit.weights()[i]);
                    }
                }
            }
            program.addRow(new IntegerProgram.Row(
                    variables.build().toArray(), coefficients.build().toArray(), limit.limit()));
        }
        IntegerSolver.Answer answer = IntegerSolver.suitedTo(program)
                .solve(program, new int[program.values().size()], work);
        double[] counts = new double[demands.size()];
        Arrays.setAll(
                counts,
                site -> IntStream.range(1, choices[site].length)
                        .filter(count -> choices[site][count] >= 0 && answer.amounts()[choices[site][count]] > 0)
                        .sum());
        return new Relaxed(counts, (double) answer.bound());
    }

    /** Rounds down, and then up again wherever the limits have room, the largest fractions first. */
    public int[] rounded(double[] counts) {
        double[] whole =
                Arrays.stream(counts).map(count -> Math.floor(count + 1e-6)).toArray();
        List<List<int[]>> places = placesBySite();
        List<Integer> order = IntStream.range(0, counts.length)
                .boxed()
                .sorted(Comparator.comparingDouble(site -> whole[site] - counts[site]))
                .toList();
        for (int site : order) {
            whole[site]++;
            if (whole[site] > demands.most(site)
                    || places.get(site).stream()
                            .anyMatch(place -> limits.get(place[0]).excessAt(whole) > 1e-9)) {
                whole[site]--;
            }
        }
        return Arrays.stream(whole).mapToInt(count -> (int) count).toArray();
    }

    /** For each site, the limits that it stands in and its position in each. */
    private List<List<int[]>> placesBySite() {
        List<List<int[]>> places = Stream.<List<int[]>>generate(ArrayList::new)
                .limit(demands.size())
                .toList();
        for (int index = 0; index < limits.size(); index++) {
            int[] sites = limits.get(index).sites();
            for (int i = 0; i < sites.length; i++) {
                places.get(sites[i]).add(new int[] {index, i});
            }
        }
        return places;
    }
}
