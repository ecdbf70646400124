package dev.bandlot.mechanism.auto;

import dev.bandlot.interference.ChannelSet;
import dev.bandlot.mechanism.exact.OptimumInterval;
import dev.bandlot.mechanism.value.Offer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the searches of one component had found when this was made. Sites go by their numbers in the network, and money is net of the reserve. */
public final class ComponentResult {

    private final ComponentSearch optima;
    private final List<OptimumInterval> intervalsByCut;
    private final int chosenCut;
    private final Map<Integer, Offer> winners = new TreeMap<>();

    /** For each cut, the tiles in which each broker has a site. */
    private final List<Map<Integer, List<BudgetedTile>>> tilesByCutAndPayer;

    ComponentResult(ComponentSearch optima) {
        this.optima = optima;
        intervalsByCut = optima.intervalsByCut();
        chosenCut = optima.bestCut();
        tilesByCutAndPayer =
                optima.tilesByCut().stream().map(BudgetedTile::byPayer).toList();
        for (BudgetedTile tile : optima.tilesByCut().get(chosenCut)) {
            tile.optima().best().forEach((offer, site) -> winners.put(tile.sites()[site], offer));
        }
    }

    public ComponentRange range() {
        return optima.range();
    }

    /** The best allocation found. */
    public Map<Integer, Offer> winners() {
        return winners;
    }

    /** The sites that the best cut shuts out. */
    public int[] fenced() {
        return range().cuts().get(chosenCut).fenced();
    }

    /** This component's part of W. */
    public OptimumInterval interval() {
        return intervalsByCut.stream().reduce(OptimumInterval.ZERO, OptimumInterval::max);
    }

    /** The brokers with a site here. */
    Stream<Integer> payers() {
        return tilesByCutAndPayer.stream()
                .flatMap(tiles -> tiles.keySet().stream())
                .distinct();
    }

    /** This component's part of W₋ᵦ. */
    OptimumInterval intervalWithout(int payer) {
        return IntStream.range(0, intervalsByCut.size())
                .mapToObj(cut -> intervalWithout(payer, cut))
                .reduce(OptimumInterval.ZERO, OptimumInterval::max);
    }

    /** The tiles of the cuts whose bound is no more than another cut has reached, so that no search there can change W. */
    Stream<BudgetedTile> tilesOutdone() {
        return cutsOutdone(intervalsByCut::get).flatMap(cut -> optima.tilesByCut().get(cut).stream());
    }

    /** The same for W₋ᵦ, among the broker's tiles. */
    Stream<BudgetedTile> tilesOutdoneWithout(int payer) {
        return cutsOutdone(cut -> intervalWithout(payer, cut)).flatMap(cut -> tilesOf(payer, cut).stream());
    }

    private Stream<Integer> cutsOutdone(IntFunction<OptimumInterval> intervalOf) {
        List<OptimumInterval> intervals =
                IntStream.range(0, intervalsByCut.size()).mapToObj(intervalOf).toList();
        long reached =
                intervals.stream().mapToLong(OptimumInterval::reached).max().orElseThrow();
        return IntStream.range(0, intervals.size())
                .filter(cut -> intervals.get(cut).bound() <= reached)
                .boxed();
    }

    private OptimumInterval intervalWithout(int payer, int cut) {
        return tilesOf(payer, cut).stream()
                .map(tile ->
                        tile.optima().intervalWithout(payer).minus(tile.optima().interval()))
                .reduce(intervalsByCut.get(cut), OptimumInterval::plus);
    }

    private List<BudgetedTile> tilesOf(int payer, int cut) {
        return tilesByCutAndPayer.get(cut).getOrDefault(payer, List.of());
    }

    /**
     * The allocation behind W₋ᵦ, as the sites at which it differs from {@link #winners}; a site that loses has no
     * channels. It stays in the chosen cut if that does as well as any, since another cut differs in every tile.
     */
    Map<Integer, ChannelSet> bundlesWithout(int payer) {
        int best = chosenCut;
        for (int cut = 0; cut < intervalsByCut.size(); cut++) {
            best = intervalWithout(payer, cut).reached()
                            > intervalWithout(payer, best).reached()
                    ? cut
                    : best;
        }
        Map<Integer, ChannelSet> bundles = new HashMap<>();
        if (best == chosenCut) {
            tilesOf(payer, best).stream()
                    .filter(tile -> tile.othersGainWithout(payer))
                    .forEach(tile -> tile.addBundlesWithout(payer, bundles));
        } else {
            optima.tilesByCut().get(best).forEach(tile -> tile.addBundlesWithout(payer, bundles));
            Arrays.stream(range().cuts().get(best).fenced()).forEach(site -> bundles.put(site, ChannelSet.EMPTY));
        }
        bundles.entrySet().removeIf(entry -> entry.getValue().equals(awardedTo(entry.getKey())));
        return bundles;
    }

    private ChannelSet awardedTo(int site) {
        Offer offer = winners.get(site);
        return offer == null ? ChannelSet.EMPTY : offer.bundle();
    }
}
