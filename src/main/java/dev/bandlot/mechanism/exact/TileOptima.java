package dev.bandlot.mechanism.exact;

import dev.bandlot.mechanism.solver.Work;
import dev.bandlot.mechanism.tile.Tile;
import dev.bandlot.mechanism.value.Valuation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * The optima that VCG prices need in one tile: W, and W₋ᵦ for each payer b, who is a site or a broker. The bids decide how
 * the tile falls into independent subproblems, and each of those gets work by its number of sites.
 *
 * <p>Searches without different payers may run at once. Call {@link #shareFindings} when all have ended.
 */
public final class TileOptima {

    private final WinnerDetermination problem;
    private final int[] payerBySite;
    private final List<int[]> sitesOfParts;
    private final List<SubproblemOptima> parts;
    private final Map<Integer, List<SubproblemOptima>> partsByPayer = new TreeMap<>();

    /** By payer. A cold start bounds W₋ᵦ for the whole tile, not for each subproblem. */
    private final Map<Integer, PrimalDualBounds> coldStarts = new ConcurrentHashMap<>();

    /** @param payerBySite any numbers from 0 */
    public TileOptima(Tile tile, List<Valuation> valuations, int[] payerBySite) {
        this.payerBySite = payerBySite;
        problem = new WinnerDetermination(tile.withoutSafeHolders(), valuations);
        sitesOfParts = problem.independentParts();
        parts = sitesOfParts.stream()
                .map(sites -> new SubproblemOptima(
                        problem.among(sites),
                        Arrays.stream(sites).map(site -> payerBySite[site]).toArray()))
                .toList();
        for (SubproblemOptima part : parts) {
            for (int payer : part.payers()) {
                partsByPayer.computeIfAbsent(payer, unused -> new ArrayList<>()).add(part);
            }
        }
    }

    /** In increasing order. */
    public Set<Integer> payers() {
        return partsByPayer.keySet();
    }

    /** One branch and cut for W and every W₋ᵦ, which settles most tiles. */
    public void searchTogether(long nodes, Work work, IntFunction<Work> workWithout) {
        share(parts, SubproblemOptima::size, work, (part, share) -> part.searchTogether(nodes, share, workWithout));
    }

    /** Runs the {@link Portfolio} wherever W is unproved. */
    public void searchForOptimum(Portfolio.Goal goal, Work work) {
        share(
                parts.stream().filter(part -> !part.interval().isProved()).toList(),
                SubproblemOptima::size,
                work,
                (part, share) -> part.searchForOptimum(goal, share));
    }

    /** Breaks the ties for W in favour of the sites' preferred channels. */
    public void keepChannels(Work work) {
        share(parts, SubproblemOptima::size, work, SubproblemOptima::keepChannels);
    }

    /** See {@link SubproblemOptima#proveWithout}. */
    public void proveWithout(int payer, Portfolio.Goal goal, Work work) {
        shareWithout(payer, work, (part, share) -> part.proveWithout(payer, goal, share));
    }

    /** See {@link SubproblemOptima#improveWithout}. */
    public void improveWithout(int payer, boolean always, Work work) {
        shareWithout(payer, work, (part, share) -> part.improveWithout(payer, always, share));
    }

    /** What it finds counts for W₋ᵦ here. */
    public ColdStartSearch coldStartWithout(int payer) {
        int[] others = IntStream.range(0, problem.size())
                .filter(site -> payerBySite[site] != payer)
                .toArray();
        return new ColdStartSearch(problem, others, bounds -> {
            coldStarts.put(payer, bounds);
            Allocation found = Allocation.empty(problem.size()).with(others, bounds.best());
            for (int part = 0; part < parts.size(); part++) {
                parts.get(part).acceptColdStart(payer, found.among(sitesOfParts.get(part)));
            }
        });
    }

    private void shareWithout(int payer, Work work, BiConsumer<SubproblemOptima, Work> search) {
        share(
                partsOf(payer).stream()
                        .filter(part -> !part.intervalWithout(payer).isProved())
                        .toList(),
                part -> part.sizeWithout(payer),
                work,
                search);
    }

    private static void share(
            List<SubproblemOptima> parts,
            ToIntFunction<SubproblemOptima> size,
            Work work,
            BiConsumer<SubproblemOptima, Work> search) {
        int sitesLeft = parts.stream().mapToInt(size).sum();
        for (SubproblemOptima part : parts) {
            int sites = size.applyAsInt(part);
            search.accept(part, work.share((double) sites / sitesLeft));
            sitesLeft -= sites;
        }
    }

    public void shareFindings() {
        parts.forEach(SubproblemOptima::shareFindings);
    }

    /** The allocation behind W. */
    public Allocation best() {
        return problem.withOffersAtReserve(joined(SubproblemOptima::best));
    }

    /** The allocation behind W₋ᵦ, also for a payer with no site here. */
    public Allocation bestWithout(int payer) {
        Allocation without = joined(part -> part.bestWithout(payer));
        // A flow packs its runs at the foot of the band. Moving them back beside the awards keeps the evidence short.
        return problem.isOrdered()
                ? new OrderedSearch(problem).moved(without, joined(SubproblemOptima::best)::heldBy)
                : without;
    }

    private Allocation joined(Function<SubproblemOptima, Allocation> ofPart) {
        return Allocation.empty(problem.size())
                .with(sitesOfParts, parts.stream().map(ofPart).toList());
    }

    /** The payer's part of W. */
    public long valueOf(int payer) {
        return partsOf(payer).stream().mapToLong(part -> part.valueOf(payer)).sum();
    }

    public OptimumInterval interval() {
        return parts.stream().map(SubproblemOptima::interval).reduce(OptimumInterval.ZERO, OptimumInterval::plus);
    }

    public OptimumInterval intervalWithout(int payer) {
        OptimumInterval sum = interval().plus(changeWithout(payer));
        PrimalDualBounds coldStart = coldStarts.get(payer);
        return coldStart == null ? sum : sum.atMost(coldStart.bound());
    }

    /** W₋ᵦ − W, in the reached values and in the bounds. It reads only the payer's own subproblems. */
    OptimumInterval changeWithout(int payer) {
        return partsOf(payer).stream()
                .map(part -> part.intervalWithout(payer).minus(part.interval()))
                .reduce(OptimumInterval.ZERO, OptimumInterval::plus);
    }

    /** Whether every platform would reach the same figures. */
    public boolean isPortable() {
        return parts.stream().allMatch(SubproblemOptima::isPortable)
                && coldStarts.values().stream().allMatch(PrimalDualBounds::isPortable);
    }

    private List<SubproblemOptima> partsOf(int payer) {
        return partsByPayer.getOrDefault(payer, List.of());
    }
}
