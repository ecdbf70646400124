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
 * Solves exactly for contiguous bundles of at most s channels, where each site's value is linear in the width and the
 * number of channels leaves a remainder r > 0 when divided by s.
 *
 * <p>Then r of the residue classes of {@link ResidueClassBound} have one channel more than the other s − r. In any
 * allocation, the most valuable class of each size can be copied over the other classes of that size, and the bundles
 * stay contiguous. So some optimum cuts the band into blocks of r and s − r channels alternately, and gives each site
 * at most one block or two adjacent ones. The integer program over blocks is far smaller than that over channels.
 */
public final class AlternatingBlockSolver {

    /** With more blocks the program is too large, and too symmetric, to be solved to optimality. */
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

    private final MulticolouringProblem problem;
    private final ResidueClassBound residues;
    private final int blocks;
    private final IntegerProgram program = new IntegerProgram();
    private final List<List<Run>> runsBySite = new ArrayList<>();

    private AlternatingBlockSolver(MulticolouringProblem problem, ResidueClassBound residues) {
        this.problem = problem;
        this.residues = residues;
        blocks = 2 * (problem.channels() / residues.modulus()) + 1;
    }

    /**
     * The best allocation and bound that the work allows, or null if there are too many blocks.
     *
     * @param classBounds for each of the two sizes of residue class, an upper bound on the value of one such class
     */
    public static @Nullable MulticolouringResult solve(
            MulticolouringProblem problem, ResidueClassBound residues, Map<Integer, Long> classBounds, Work work) {
        AlternatingBlockSolver solver = new AlternatingBlockSolver(problem, residues);
        if (solver.blocks > MOST_BLOCKS) {
            return null;
        }
        IntStream.range(0, problem.size()).forEach(solver::addRuns);
        for (int[] clique : EdgeCliqueCover.of(problem.graph())) {
            IntStream.range(0, solver.blocks).forEach(block -> solver.addClique(clique, block));
        }
        classBounds.forEach((channels, bound) -> solver.addClassBound(channels > solver.blocks / 2 ? 0 : 1, bound));
        return solver.solve(work);
    }

    private int startOf(int block) {
        return block / 2 * residues.modulus() + block % 2 * (problem.channels() % residues.modulus());
    }

    private void addRuns(int site) {
        List<Run> runs = new ArrayList<>();
        long price = residues.valuePerChannel(site);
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

    /**
     * Limits the value of one residue class to its known bound. With clique rows alone the relaxation is far weaker.
     */
    private void addClassBound(int parity, long bound) {
        List<Run> runs = runsOf(IntStream.range(0, problem.size()), run -> run.coversParity(parity));
        program.addRow(new IntegerProgram.Row(
                variablesOf(runs),
                runs.stream()
                        .mapToLong(run -> residues.valuePerChannel(run.site()))
                        .toArray(),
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
        ChannelSet[] held = new ChannelSet[problem.size()];
        Arrays.fill(held, ChannelSet.EMPTY);
        for (Run run : runsOf(IntStream.range(0, problem.size()), run -> answer.amounts()[run.variable()] > 0)) {
            held[run.site()] = ChannelSet.range(startOf(run.first()), startOf(run.last() + 1));
        }
        return new MulticolouringResult(held, answer.bound());
    }
}
