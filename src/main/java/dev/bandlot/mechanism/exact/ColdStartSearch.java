package dev.bandlot.mechanism.exact;

import dev.bandlot.mechanism.solver.Work;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A search of one tile for W₋ᵦ that reads nothing of b's bids. It drops b's sites from the whole tile, so b's bids do not
 * decide how the rest falls into subproblems, and it starts from the empty allocation with no bound from any other search.
 * Given the same work, it therefore reaches the same figures whatever b bids.
 */
public final class ColdStartSearch {

    private final WinnerDetermination problem;
    private final int[] others;
    private final Consumer<PrimalDualBounds> report;
    private @Nullable PrimalDualBounds bounds;

    ColdStartSearch(WinnerDetermination problem, int[] others, Consumer<PrimalDualBounds> report) {
        this.problem = problem;
        this.others = others;
        this.report = report;
    }

    /** A further call goes on from this search's own best allocation and bound. */
    public void run(Work work) {
        WinnerDetermination rest = problem.amongIfAffordable(others, work);
        if (rest != null) {
            bounds = bounds == null ? rest.bounds(Allocation.empty(others.length)) : bounds;
            Portfolio.narrow(rest, bounds, Portfolio.Goal.SMALL_GAP, work);
            report.accept(bounds);
        }
    }

    /** Whether this search has proved W₋ᵦ by itself. */
    public boolean isProved() {
        return others.length == 0 || (bounds != null && bounds.isProved());
    }
}
