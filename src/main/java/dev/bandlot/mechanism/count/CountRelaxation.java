package dev.bandlot.mechanism.count;

import dev.bandlot.interference.ChannelSet;
import dev.bandlot.mechanism.solver.ColumnBuilder;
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
 * The relaxation of multicolouring that chooses how many channels each site gets, but not which. Its constraints are
 * valid for every colouring: one for each of the given cliques, and the cuts that
 * {@link CountInequalitySeparator} finds. So its optimum is an upper bound, and integer counts that reach it are
 * optimal if they can be coloured. It can be solved as an LP or as an integer program.
 */
final class CountRelaxation {

    /** Counts, perhaps fractional, and a bound on the value of every colouring. */
    record Relaxed(double[] counts, double bound) {}

    private static final long STEPS_PER_ENTRY = 100;

    /**
     * The largest LP that is built. It is below the simplex solver's own limit on a small heap, so the heap's size
     * never decides a bound and no bid can exhaust the memory.
     */
    private static final long MOST_ENTRIES = 4_000_000;

    private final MulticolouringProblem problem;
    private final List<CountInequality> inequalities = new ArrayList<>();
    private final CountInequalitySeparator separator;

    CountRelaxation(MulticolouringProblem problem, List<int[]> cliques) {
        this.problem = problem;
        separator = new CountInequalitySeparator(problem);
        for (int[] clique : cliques) {
            int room = Arrays.stream(clique)
                    .mapToObj(site -> problem.open()[site])
                    .reduce(ChannelSet.EMPTY, ChannelSet::or)
                    .size();
            if (Arrays.stream(clique).map(problem::most).sum() > room) {
                inequalities.add(new CountInequality(
                        clique, Arrays.stream(clique).mapToLong(site -> 1).toArray(), room));
            }
        }
    }

    /** Adds cuts that these counts violate, and returns whether it found any. */
    boolean tighten(double[] counts, Work work) {
        return inequalities.addAll(separator.violatedBy(counts, work));
    }

    /** Solves the LP. Null if the work does not suffice, or the program is too large. */
    @Nullable
    Relaxed solveFractionally(Work work) {
        try {
            return work.isSpent() || entryCount() > MOST_ENTRIES ? null : solveProgram(work);
        } catch (SolverException unfinished) {
            return null;
        }
    }

    private long entryCount() {
        long[] choices = IntStream.range(0, problem.size())
                .mapToLong(site -> IntStream.rangeClosed(1, problem.most(site))
                        .filter(count -> problem.isWorthHaving(site, count))
                        .count())
                .toArray();
        return inequalities.stream()
                .flatMapToInt(inequality -> Arrays.stream(inequality.sites()))
                .mapToLong(site -> choices[site])
                .sum();
    }

    private Relaxed solveProgram(Work work) {
        int sites = problem.size();
        List<List<int[]>> places = placesBySite();
        double[] ones = new double[sites + inequalities.size()];
        Arrays.fill(ones, 1);
        ColumnBuilder builder = new ColumnBuilder(ones.length);
        List<LinearProgram.Column> columns = new ArrayList<>();
        List<Integer> countOfColumn = new ArrayList<>();
        for (int site = 0; site < sites; site++) {
            for (int count = 1; count <= problem.most(site); count++) {
                if (problem.isWorthHaving(site, count)) {
                    for (int[] place : places.get(site)) {
                        CountInequality inequality = inequalities.get(place[0]);
                        builder.add(
                                sites + place[0],
                                (double) (count * inequality.weights()[place[1]]) / (double) inequality.limit());
                    }
                    columns.add(builder.finish(site, (double) problem.values()[site][count]));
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

    /** Solves the integer program with a native solver, and returns the best counts and bound that the work allows. */
    Relaxed solveInIntegers(Work work) {
        IntegerProgram program = new IntegerProgram();
        int[][] choices = new int[problem.size()][];
        Arrays.setAll(choices, site -> problem.addChoices(site, program));
        for (CountInequality inequality : inequalities) {
            IntStream.Builder variables = IntStream.builder();
            LongStream.Builder coefficients = LongStream.builder();
            for (int i = 0; i < inequality.sites().length; i++) {
                int[] byCount = choices[inequality.sites()[i]];
                for (int count = 1; count < byCount.length; count++) {
                    if (byCount[count] >= 0) {
                        variables.add(byCount[count]);
                        coefficients.add(count * inequality.weights()[i]);
                    }
                }
            }
            program.addRow(new IntegerProgram.Row(
                    variables.build().toArray(), coefficients.build().toArray(), inequality.limit()));
        }
        IntegerSolver.Answer answer = IntegerSolver.suitedTo(program)
                .solve(program, new int[program.values().size()], work);
        double[] counts = new double[problem.size()];
        Arrays.setAll(
                counts,
                site -> IntStream.range(1, choices[site].length)
                        .filter(count -> choices[site][count] >= 0 && answer.amounts()[choices[site][count]] > 0)
                        .sum());
        return new Relaxed(counts, (double) answer.bound());
    }

    /** Rounds the counts down, and then adds 1 to each that the inequalities leave room for, largest fraction first. */
    int[] rounded(double[] counts) {
        double[] whole =
                Arrays.stream(counts).map(count -> Math.floor(count + 1e-6)).toArray();
        List<List<int[]>> places = placesBySite();
        List<Integer> order = IntStream.range(0, counts.length)
                .boxed()
                .sorted(Comparator.comparingDouble(site -> whole[site] - counts[site]))
                .toList();
        for (int site : order) {
            whole[site]++;
            if (whole[site] > problem.most(site)
                    || places.get(site).stream()
                            .anyMatch(place -> inequalities.get(place[0]).excessAt(whole) > 1e-9)) {
                whole[site]--;
            }
        }
        return Arrays.stream(whole).mapToInt(count -> (int) count).toArray();
    }

    /** For each site, the pairs of an inequality's index and the site's position in that inequality. */
    private List<List<int[]>> placesBySite() {
        List<List<int[]>> places = Stream.<List<int[]>>generate(ArrayList::new)
                .limit(problem.size())
                .toList();
        for (int index = 0; index < inequalities.size(); index++) {
            int[] sites = inequalities.get(index).sites();
            for (int i = 0; i < sites.length; i++) {
                places.get(sites[i]).add(new int[] {index, i});
            }
        }
        return places;
    }
}
