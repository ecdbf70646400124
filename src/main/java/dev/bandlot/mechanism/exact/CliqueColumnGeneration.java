package dev.bandlot.mechanism.exact;

import dev.bandlot.mechanism.solver.IncrementalLinearProgram;
import dev.bandlot.mechanism.solver.RowAndColumnOracle;
import dev.bandlot.mechanism.solver.SolverException;
import dev.bandlot.mechanism.solver.SparseVector;
import dev.bandlot.mechanism.solver.Work;
import dev.bandlot.mechanism.value.Offer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Solves the clique LP by row and column generation, for a dense conflict graph, where the cliques are too many and too
 * large to list but few sites can win. The LP has a column for each offer, and a row for each clique and channel. It
 * starts empty. Columns are priced by demand queries, so offers are never listed, and rows come from the
 * {@link GreedyCliqueSeparator}.
 *
 * <p>The dual values at every stage give a Lagrangian bound, so the result is valid wherever the work runs out.
 */
final class CliqueColumnGeneration implements RowAndColumnOracle {

    private static final int LEAST_MEAN_DEGREE = 50;
    private static final int MOST_SITES = 20_000;
    private static final int OFFERS_PER_STAGE = 150;
    /**
     * Generation stops at this size. It is far below the simplex solver's own limit on a small heap, so the heap's size
     * never decides the result.
     */
    private static final int MOST_ENTRIES = 1_500_000;

    private static final double LEAST_VIOLATION = 0.01;
    private static final double LEAST_GAIN = 1e-6;

    private record Row(int variable, BitSet sites) {}

    private record Column(int variable, int site, Offer offer) {}

    private record Candidate(int site, Offer offer, double gainPerChannel) {}

    private final WinnerDetermination problem;
    private final Work work;
    private final IncrementalLinearProgram program = new IncrementalLinearProgram(1024);
    private final GreedyCliqueSeparator cliques;
    private final List<List<Row>> rowsByChannel;
    private final List<Column> columns = new ArrayList<>();
    private final Map<Integer, Integer> groups = new HashMap<>();
    private final SparseVector entries = new SparseVector();
    private final List<Candidate> candidates = new ArrayList<>();
    private long entryCount;
    private @Nullable ReducedCostFixing best;

    private CliqueColumnGeneration(WinnerDetermination problem, Work work) {
        this.problem = problem;
        this.work = work;
        cliques = new GreedyCliqueSeparator(problem.pairs(), work);
        rowsByChannel = Stream.<List<Row>>generate(ArrayList::new)
                .limit(problem.tile().channels().count())
                .toList();
    }

    static boolean suits(WinnerDetermination problem) {
        return problem.size() <= MOST_SITES
                && 2 * problem.conflictCount() >= (long) LEAST_MEAN_DEGREE * problem.size()
                && problem.pairs().isPlain(problem.tile().channels().all());
    }

    /** Reports the lowest bound found to {@code bounds}, and returns the prices that prove it. */
    static ReducedCostFixing solve(WinnerDetermination problem, PrimalDualBounds bounds, Work work) {
        CliqueColumnGeneration relaxation = new CliqueColumnGeneration(problem, work);
        try {
            relaxation.price();
            if (relaxation.addColumns()) {
                relaxation.program.solve(relaxation, work);
            }
        } catch (SolverException unfinished) {
            // The best prices so far prove their bound even though the LP was not solved.
        }
        if (relaxation.program.usedLibrary()) {
            bounds.noteNativeSolve();
        }
        ReducedCostFixing prices = Objects.requireNonNull(relaxation.best);
        bounds.limit(prices.bound());
        return prices;
    }

    /**
     * Pricing: computes the Lagrangian bound at the current dual values, and collects the offers of positive reduced
     * profit as candidates. Returns the prices by site and channel.
     */
    private double[][] price() {
        double[][] bySite = new double[problem.size()][rowsByChannel.size()];
        double bound = chargeSites(bySite);
        candidates.clear();
        for (int site = 0; site < problem.size(); site++) {
            Offer offer = problem.valuation(site).demand(bySite[site]);
            work.spend(50 + 5L * bySite[site].length + 8 * problem.summary(site).workPerDemand());
            if (offer != null) {
                double surplus = offer.surplus(bySite[site]);
                Integer group = groups.get(site);
                double gain = surplus - (group == null ? 0 : program.level(group));
                bound += Math.max(0, surplus);
                if (gain > LEAST_GAIN * (double) offer.net()) {
                    candidates.add(new Candidate(site, offer, gain / offer.channels().length));
                }
            }
        }
        if (best == null || bound < best.bound()) {
            best = new ReducedCostFixing(bySite, bound);
        }
        return bySite;
    }

    /** Adds columns along with the rows. Rows separated alone would mostly cut off offers that are soon displaced. */
    @Override
    public boolean addRows() {
        double[][] bySite = price();
        int before = program.size();
        for (int channel = 0; channel < rowsByChannel.size() && mayGrow(); channel++) {
            addViolatedCliques(channel, bySite);
        }
        boolean added = program.size() > before;
        if (added) {
            addColumns();
        }
        return added;
    }

    @Override
    public boolean addColumns() {
        if (candidates.isEmpty() || !mayGrow()) {
            return false;
        }
        candidates.stream()
                .sorted(Comparator.comparingDouble(candidate -> -candidate.gainPerChannel()))
                .limit(OFFERS_PER_STAGE)
                .forEach(this::addColumn);
        return true;
    }

    private boolean mayGrow() {
        return !work.isSpent() && entryCount <= MOST_ENTRIES;
    }

    /** Adds each row's dual value to its sites' prices for its channel, and returns the sum of the dual values. */
    private double chargeSites(double[][] bySite) {
        double sum = 0;
        for (int channel = 0; channel < rowsByChannel.size(); channel++) {
            for (Row row : rowsByChannel.get(channel)) {
                double price = program.level(row.variable());
                if (price > 0) {
                    sum += price;
                    for (int site = row.sites().nextSetBit(0);
                            site >= 0;
                            site = row.sites().nextSetBit(site + 1)) {
                        bySite[site][channel] += price;
                    }
                    work.spend(5L * row.sites().cardinality());
                }
            }
        }
        return sum;
    }

    private void addViolatedCliques(int channel, double[][] bySite) {
        List<Column> onChannel = columns.stream()
                .filter(column -> column.offer().bundle().contains(channel))
                .toList();
        work.spend(20L * columns.size());
        double[] use = new double[problem.size()];
        onChannel.forEach(column -> use[column.site()] += program.level(column.variable()));
        // Cliques are extended first by the sites whose value per channel most exceeds their current price.
        IntToDoubleFunction priority = site -> {
            Offer offer = problem.summary(site).best();
            return offer == null
                    ? Double.NEGATIVE_INFINITY
                    : (double) offer.net() / offer.channels().length - bySite[site][channel];
        };
        for (BitSet clique : cliques.heavierThan(1 + LEAST_VIOLATION, use, priority)) {
            entries.clear();
            onChannel.stream()
                    .filter(column -> clique.get(column.site()))
                    .forEach(column -> entries.add(column.variable(), 1));
            entryCount += entries.size();
            rowsByChannel.get(channel).add(new Row(program.addRow(1, entries), clique));
        }
    }

    private void addColumn(Candidate candidate) {
        entries.clear();
        entries.add(groups.computeIfAbsent(candidate.site(), unused -> program.addGroup()), 1);
        for (int channel : candidate.offer().channels()) {
            rowsByChannel.get(channel).stream()
                    .filter(row -> row.sites().get(candidate.site()))
                    .forEach(row -> entries.add(row.variable(), 1));
        }
        entryCount += entries.size();
        columns.add(new Column(
                program.addColumn((double) candidate.offer().net(), entries), candidate.site(), candidate.offer()));
    }
}
