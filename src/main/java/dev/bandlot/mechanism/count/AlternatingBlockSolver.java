package dev.bandlot.mechanism.count;

import dev.bandlot.interference.ChannelSet;
import dev.bandlot.mechanism.solver.EdgeCliqueCover;
import dev.bandlot.mechanism.solver.IntegerProgram;
import dev.bandlot.mechanism.solver.IntegerSolver;
import dev.bandlot.mechanism.solver.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The exact optimum of runs of at most s channels at a price for each channel, where s leaves a remainder r of the band.
 * Then r of the {@link ResidueClassBound}' markets have one channel more than the others. In any allocation, the best market of each
 * kind can be copied over the rest of its kind, and the runs stay whole. So some optimum cuts the band into blocks of r and
 * s − r channels in turn, and gives a site one block or two that touch. That program is a fraction of the size.
 */
public final class AlternatingBlockSolver {

    /** Beyond this the program is large, and its blocks too many alike for a proof. */
    private static final int MOST_BLOCKS = 17;

    /** The blocks from {@code first} to {@code last}, which is the same or the next. */
    private record Run(int site, int first, int last, int variable) {

        boolean covers(int block) {
            return first == block || last == block;
        }

        boolean coversParity(int parity) {
            return first != last || first % 2 == parity;
        }
    }

    private final MulticolouringProblem demands;
    private final ResidueClassBound strides;
    private final int blocks;
    private final IntegerProgram program = new IntegerProgram();
    private final List<List<Run>> runsBySite = new ArrayList<>();

    private AlternatingBlockSolver(MulticolouringProblem demands, ResidueClassBound strides) {
        this.demands = demands;
        this.strides = strides;
        blocks = 2 * (demands.channels() / strides.stride()) + 1;
    }

    /**
     * Null if there are too many blocks.
     *
     * @param marketBounds by number of channels, on one market of each of the two kinds
     */
    public static @Nullable MulticolouringResult solve(
            MulticolouringProblem demands, ResidueClassBound strides, Map<Integer, Long> marketBounds, Work work) {
        AlternatingBlockSolver band = new AlternatingBlockSolver(demands, strides);
        if (band.blocks > MOST_BLOCKS) {
            return null;
        }
        IntStream.range(0, demands.size()).forEach(band::addRuns);
        for (int[] clique : EdgeCliqueCover.of(demands.graph())) {
            IntStream.range(0, band.blocks).forEach(block -> band.addClique(clique, block));
        }
        marketBounds.forEach((channels, bound) -> band.addMarket(channels > band.blocks / 2 ? 0 : 1, bound));
        return band.solve(work);
    }

    private int startOf(int block) {
        return block / 2 * strides.stride() + block % 2 * (demands.channels() % strides.stride());
    }

    private void addRuns(int site) {
        List<Run> runs = new ArrayList<>();
        long price = strides.ofOneChannel(site);
        for (int first = 0; price > 0 && first < blocks; first++) {
            for (int last = first; last < Math.min(first + 2, blocks); last++) {
                runs.add(new Run(site, first, last, program.addVariable(price * (startOf(last + 1) - startOf(first)))));
            }
        }
        runsBySite.add(runs);
        program.addRow(IntegerProgram.Row.atMost(1, variablesOf(runs)));
    }

    private void addClique(int[] clique, int block) {
        program.addRow(
                IntegerProgram.Row.atMost(1, variablesOf(runsOf(Arrays.stream(clique), run -> run.covers(block)))));
    }

    /** The cliques alone give a far weaker relaxation. */
    private void addMarket(int parity, long bound) {
        List<Run> runs = runsOf(IntStream.range(0, demands.size()), run -> run.coversParity(parity));
        program.addRow(new IntegerProgram.Row(
                variablesOf(runs),
                runs.stream().mapToLong(run -> strides.ofOneChannel(run.site())).toArray(),
                bound));
    }

    private List<Run> runsOf(IntStream sites, Predicate<Run> wanted) {
        return sites.mapToObj(runsBySite::get)
                .flatMap(List::stream)
                .filter(wanted)
                .toList();
    }

    private static int[] variablesOf(List<Run> runs) {
        return runs.stream().mapToInt(Run::variable).toArray();
    }

    private MulticolouringResult solve(Work work) {
        IntegerSolver.Answer answer = IntegerSolver.suitedTo(program)
                .solve(program, new int[program.values().size()], work);
        ChannelSet[] held = new ChannelSet[demands.size()];
        Arrays.fill(held, ChannelSet.EMPTY);
        for (Run run : runsOf(IntStream.range(0, demands.size()), run -> answer.amounts()[run.variable()] > 0)) {
            held[run.site()] = ChannelSet.range(startOf(run.first()), startOf(run.last() + 1));
        }
        return new MulticolouringResult(held, answer.bound());
    }
}
