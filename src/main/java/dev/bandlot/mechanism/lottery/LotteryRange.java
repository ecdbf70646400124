package dev.bandlot.mechanism.lottery;

import dev.bandlot.mechanism.solver.LotteryBudget;
import dev.bandlot.mechanism.solver.Work;
import dev.bandlot.mechanism.value.TicketedOffer;
import dev.bandlot.mechanism.value.Valuation;
import java.util.List;

/**
 * A set of lotteries over one tile's feasible allocations. It is made from a {@code Tile}, which holds no bid, so it is
 * the same whatever the sites declare.
 */
interface LotteryRange {

    default RangeProgram optimise(List<Valuation> valuations, LotteryBudget budget) {
        return new RangeProgram(polytope(), valuations, budget);
    }

    Polytope polytope();

    /** The range is the program's polytope divided by this. */
    double scale();

    /**
     * Assigns tickets to the quotas so that each ticket is a feasible allocation. The result depends only on the quotas
     * and the tile.
     */
    List<TicketedOffer> number(List<TicketQuota> quotas, Work work);
}
