package dev.bandlot.mechanism.auto;

import dev.bandlot.mechanism.exact.OptimumInterval;
import dev.bandlot.mechanism.exact.TileOptima;
import dev.bandlot.mechanism.tile.Cut;
import dev.bandlot.mechanism.tile.Tile;
import dev.bandlot.mechanism.tile.TileSizeModel;
import dev.bandlot.mechanism.value.Offer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One connected component with the solves of all its cuts. The best cut wins, for W and for each W₋ᵦ alike. */
public final class ComponentOptima {

    /**
     * One tile of one cut.
     *
     * @param weight what a solve of it is likely to take, judged without the bids
     */
    record Job(Tile tile, TileOptima solves, double weight) {

        double weightWithoutOne() {
            return weight * TileSizeModel.shareOfOneBroker(solves.payers().size());
        }
    }

    private final int[] sites;
    private final List<Cut> cuts;
    private final List<List<Job>> jobsByCut;

    ComponentOptima(int[] sites, List<Cut> cuts, SealedBids bidders) {
        this.sites = sites;
        this.cuts = cuts;
        jobsByCut = cuts.stream()
                .map(cut ->
                        cut.tiles().stream().map(tile -> jobOf(tile, bidders)).toList())
                .toList();
    }

    private static Job jobOf(Tile tile, SealedBids bidders) {
        long ends = IntStream.range(0, tile.size())
                .mapToLong(site -> tile.conflicts().neighbours(site).length)
                .sum();
        return new Job(
                tile,
                new TileOptima(
                        tile,
                        bidders.valuationsIn(tile),
                        Arrays.stream(tile.sites()).map(bidders::payerOf).toArray()),
                TileSizeModel.seconds(tile.size(), (double) ends / tile.size()));
    }

    /** In increasing order. */
    public int[] sites() {
        return sites;
    }

    public List<Cut> cuts() {
        return cuts;
    }

    public boolean isWhole() {
        return cuts.size() == 1 && cuts.get(0).tiles().size() == 1;
    }

    Stream<Job> jobs() {
        return jobsByCut.stream().flatMap(List::stream);
    }

    public OptimumInterval estimate() {
        return IntStream.range(0, cuts.size())
                .mapToObj(this::estimateOf)
                .reduce(OptimumInterval.ZERO, OptimumInterval::or);
    }

    private OptimumInterval estimateOf(int cut) {
        return jobsByCut.get(cut).stream()
                .map(job -> job.solves().estimate())
                .reduce(OptimumInterval.ZERO, OptimumInterval::plus);
    }

    /** W₋ᵦ − W for each broker with a site here. */
    Map<Integer, OptimumInterval> changesWithout() {
        Map<Integer, OptimumInterval> best = new HashMap<>();
        jobs().forEach(job -> job.solves().payers().forEach(payer -> best.put(payer, OptimumInterval.ZERO)));
        for (int cut = 0; cut < cuts.size(); cut++) {
            OptimumInterval whole = estimateOf(cut);
            Map<Integer, OptimumInterval> changes = new HashMap<>();
            for (Job job : jobsByCut.get(cut)) {
                job.solves()
                        .payers()
                        .forEach(payer ->
                                changes.merge(payer, job.solves().changeWithout(payer), OptimumInterval::plus));
            }
            best.replaceAll((payer, so) -> so.or(whole.plus(changes.getOrDefault(payer, OptimumInterval.ZERO))));
        }
        OptimumInterval optimum = estimate();
        best.replaceAll((payer, without) -> without.minus(optimum));
        return best;
    }

    private int chosen() {
        long best = estimate().reached();
        return IntStream.range(0, cuts.size())
                .filter(cut -> estimateOf(cut).reached() == best)
                .findFirst()
                .orElseThrow();
    }

    /** The sites that the best cut shuts out. */
    public int[] fenced() {
        return cuts.get(chosen()).fenced();
    }

    /** The best allocation found, by the sites' numbers in the network. */
    public Map<Integer, Offer> winners() {
        Map<Integer, Offer> winners = new TreeMap<>();
        for (Job job : jobsByCut.get(chosen())) {
            job.solves().best().forEach((offer, site) -> winners.put(job.tile().sites()[site], offer));
        }
        return winners;
    }
}
