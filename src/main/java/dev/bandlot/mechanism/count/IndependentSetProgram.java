package dev.bandlot.mechanism.count;

import dev.bandlot.interference.ChannelSet;
import dev.bandlot.mechanism.solver.IntegerProgram;
import dev.bandlot.mechanism.solver.IntegerSolver;
import dev.bandlot.mechanism.solver.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Solves multicolouring exactly on a small, dense graph, which has few maximal independent sets. It lists them all, and
 * an integer program chooses how many channels each set gets. That formulation has no symmetry among channels, and its
 * LP relaxation is as strong as fractional colouring.
 */
public final class IndependentSetProgram {

    private static final int MOST_SETS = 6000;

    /**
     * An independent set, and the variable for how many it gets of a class of channels that are open to the same sites.
     */
    private record Option(ChannelSet channels, long sites, int variable) {}

    private final MulticolouringProblem problem;
    private final IntegerProgram program = new IntegerProgram();
    private final List<Option> options = new ArrayList<>();

    private IndependentSetProgram(MulticolouringProblem problem) {
        this.problem = problem;
    }

    /** The best colouring and bound that the work allows, or null if the graph has too many sites or sets. */
    public static @Nullable MulticolouringResult solve(MulticolouringProblem problem, Work work) {
        IndependentSetProgram solver = new IndependentSetProgram(problem);
        return problem.size() <= BitsetGraph.MOST_VERTICES && solver.listOptions(work) ? solver.solve(work) : null;
    }

    private boolean listOptions(Work work) {
        BitsetGraph graph = new BitsetGraph(
                problem.graph(), IntStream.range(0, problem.size()).toArray());
        Map<Long, ChannelSet> classes = new TreeMap<>();
        for (int channel = 0; channel < problem.channels(); channel++) {
            long users = 0;
            for (int site = 0; site < problem.size(); site++) {
                users |= problem.most(site) > 0 && problem.open()[site].contains(channel) ? 1L << site : 0;
            }
            classes.merge(users, ChannelSet.of(channel), ChannelSet::or);
        }
        for (Map.Entry<Long, ChannelSet> alike : classes.entrySet()) {
            List<Long> sets = graph.maximalIndependentSets(alike.getKey(), MOST_SETS - options.size());
            work.spend(graph.drainSteps());
            if (sets == null) {
                return false;
            }
            int first = options.size();
            int size = alike.getValue().size();
            sets.forEach(set -> options.add(new Option(alike.getValue(), set, program.addVariable(0, size))));
            program.addRow(IntegerProgram.Row.atMost(
                    size, IntStream.range(first, options.size()).toArray()));
        }
        return true;
    }

    private MulticolouringResult solve(Work work) {
        for (int site = 0; site < problem.size(); site++) {
            addCoveringRow(site);
        }
        IntegerSolver.Answer answer = IntegerSolver.suitedTo(program)
                .solve(program, new int[program.values().size()], work);
        ChannelSet[] held = new ChannelSet[problem.size()];
        Arrays.fill(held, ChannelSet.EMPTY);
        ChannelSet used = ChannelSet.EMPTY;
        for (Option option : options) {
            int amount = answer.amounts()[option.variable()];
            ChannelSet given =
                    ChannelSet.of(Arrays.copyOf(option.channels().without(used).toArray(), amount));
            used = used.or(given);
            Arrays.setAll(held, site -> ((option.sites() >>> site) & 1) == 0 ? held[site] : held[site].or(given));
        }
        return new MulticolouringResult(held, answer.bound());
    }

    /** The count that a site chooses is at most the channels of the sets that hold it. */
    private void addCoveringRow(int site) {
        int[] choices = problem.addChoices(site, program);
        int[] counts = IntStream.range(0, choices.length)
                .filter(count -> choices[count] >= 0)
                .toArray();
        int[] holding = options.stream()
                .filter(option -> ((option.sites() >>> site) & 1) != 0)
                .mapToInt(Option::variable)
                .toArray();
        program.addRow(new IntegerProgram.Row(
                IntStream.concat(Arrays.stream(counts).map(count -> choices[count]), Arrays.stream(holding))
                        .toArray(),
                LongStream.concat(
                                Arrays.stream(counts).asLongStream(),
                                Arrays.stream(holding).mapToLong(variable -> -1))
                        .toArray(),
                0));
    }
}
