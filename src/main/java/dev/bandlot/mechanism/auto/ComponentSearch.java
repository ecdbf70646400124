package dev.bandlot.mechanism.auto;

import dev.bandlot.mechanism.exact.OptimumInterval;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** The searches of one component, over all the tiles of all its cuts. The best cut wins, for W and for each W₋ᵦ alike. */
record ComponentSearch(ComponentRange range, List<List<BudgetedTile>> tilesByCut) {

    static ComponentSearch of(ComponentRange range, BidSource bids) {
        return new ComponentSearch(
                range,
                range.cuts().stream()
                        .map(cut -> cut.tiles().stream()
                                .map(tile -> new BudgetedTile(tile, bids))
                                .toList())
                        .toList());
    }

    Stream<BudgetedTile> tiles() {
        return tilesByCut.stream().flatMap(List::stream);
    }

    /** The optimum of each cut. */
    List<OptimumInterval> intervalsByCut() {
        return tilesByCut.stream()
                .map(tiles -> tiles.stream()
                        .map(tile -> tile.optima().interval())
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
        return tilesByCut.get(bestCut()).stream()
                .flatMap(tile -> tile.optima().payers().stream()
                        .filter(payer -> tile.optima().valueOf(payer) > 0));
    }
}
