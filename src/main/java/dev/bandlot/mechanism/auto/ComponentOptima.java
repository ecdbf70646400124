package dev.bandlot.mechanism.auto;

import dev.bandlot.mechanism.exact.OptimumInterval;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** The searches of one component, over all the tiles of all its cuts. The best cut wins, for W and for each W₋ᵦ alike. */
record ComponentOptima(ComponentRange range, List<List<TileJob>> jobsByCut) {

    static ComponentOptima of(ComponentRange range, SealedBids bids) {
        return new ComponentOptima(
                range,
                range.cuts().stream()
                        .map(cut -> cut.tiles().stream()
                                .map(tile -> new TileJob(tile, bids))
                                .toList())
                        .toList());
    }

    Stream<TileJob> jobs() {
        return jobsByCut.stream().flatMap(List::stream);
    }

    /** The optimum of each cut. */
    List<OptimumInterval> intervalsByCut() {
        return jobsByCut.stream()
                .map(jobs -> jobs.stream()
                        .map(job -> job.optima().interval())
                        .reduce(OptimumInterval.ZERO, OptimumInterval::plus))
                .toList();
    }

    /** The first of the cuts that reach the most. */
    int bestCut() {
        List<Long> reached =
                intervalsByCut().stream().map(OptimumInterval::reached).toList();
        return reached.indexOf(Collections.max(reached));
    }

    /** The brokers that win more than the reserve in the best allocation so far. */
    Stream<Integer> winningPayers() {
        return jobsByCut.get(bestCut()).stream()
                .flatMap(job -> job.optima().payers().stream()
                        .filter(payer -> job.optima().valueOf(payer) > 0));
    }
}
