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
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;

/**
 * The solves that VCG prices need in one tile: the optimum, and the optimum without each payer, who is a site or a
 * broker. The bids decide how the tile falls into independent parts, and each part gets work by its number of sites.
 */
public final class TileOptima {

    private final WinnerDetermination problem;
    private final List<int[]> sitesOfParts;
    private final List<SubproblemOptima> parts;
    private final Map<Integer, List<SubproblemOptima>> partsByPayer = new TreeMap<>();

    /** @param payers by site, any numbers from 0 */
    public TileOptima(Tile tile, List<Valuation> valuations, int[] payers) {
        problem = new WinnerDetermination(tile.withoutSafeHolders(), valuations);
        sitesOfParts = problem.independentParts();
        parts = sitesOfParts.stream()
                .map(sites -> new SubproblemOptima(
                        problem.among(sites),
                        Arrays.stream(sites).map(site -> payers[site]).toArray()))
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

    /** The quick way, which settles most tiles. See {@link SubproblemOptima#searchTogether}. */
    public void searchTogether(long nodes, Work work, IntFunction<Work> workWithout) {
        share(parts, SubproblemOptima::size, work, (part, share) -> part.searchTogether(nodes, share, workWithout));
    }

    public void searchThoroughly(Portfolio.Goal goal, Work work) {
        share(
                parts.stream().filter(part -> !part.estimate().isProved()).toList(),
                SubproblemOptima::size,
                work,
                (part, share) -> part.searchThoroughly(goal, share));
    }

    /** Threads may call it at once for different payers. Call {@link #shareFindings} when all have ended. */
    public void searchThoroughlyWithout(int payer, Portfolio.Goal goal, Work work) {
        share(
                partsOf(payer).stream()
                        .filter(part -> !part.estimateWithout(payer).isProved())
                        .toList(),
                part -> part.sizeWithout(payer),
                work,
                (part, share) -> part.searchThoroughlyWithout(payer, goal, share));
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

    public Allocation best() {
        return problem.withOffersAtReserve(Allocation.empty(problem.size())
                .with(sitesOfParts, parts.stream().map(SubproblemOptima::best).toList()));
    }

    public OptimumInterval estimate() {
        return parts.stream().map(SubproblemOptima::estimate).reduce(OptimumInterval.ZERO, OptimumInterval::plus);
    }

    /** W₋ᵦ − W, in the reached values and in the bounds. */
    public OptimumInterval changeWithout(int payer) {
        return partsOf(payer).stream()
                .map(part -> part.estimateWithout(payer).minus(part.estimate()))
                .reduce(OptimumInterval.ZERO, OptimumInterval::plus);
    }

    /** Whether nothing is left to search for in the parts where the payer has sites. */
    public boolean isProvedWithout(int payer) {
        return partsOf(payer).stream()
                .allMatch(part -> part.estimateWithout(payer).isProved());
    }

    /** Whether every platform would reach the same figures. */
    public boolean isPortable() {
        return parts.stream().allMatch(SubproblemOptima::isPortable);
    }

    private List<SubproblemOptima> partsOf(int payer) {
        return partsByPayer.getOrDefault(payer, List.of());
    }
}
