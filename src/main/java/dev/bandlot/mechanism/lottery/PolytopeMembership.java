package dev.bandlot.mechanism.lottery;

import dev.bandlot.auction.Outcome;
import dev.bandlot.mechanism.solver.HandoverPolicy;
import dev.bandlot.mechanism.solver.SparseVector;
import dev.bandlot.mechanism.solver.Work;
import java.util.List;

/**
 * Whether a given lottery lies in a polytope. A share may count in more than one way, so this is a linear program too:
 * it fits in as much of each share as the rows allow.
 */
final class PolytopeMembership {

    /** A solution holds its rows to one part in 10^7, and each share is rounded to a ticket. */
    private static final double SLACK = 1e-6;
    /** Large enough that the solver's certificate, which is in units of money, tells a part in 10^9. */
    private static final double WORTH = 1e8;

    private PolytopeMembership() {}

    /** @param scale the range is the polytope divided by this */
    static boolean holds(Polytope polytope, double scale, List<TicketQuota> quotas, Work work) {
        RestrictedMaster restriction = new RestrictedMaster(polytope);
        SparseVector ways = new SparseVector();
        double wanted = 0;
        for (TicketQuota quota : quotas) {
            double amount = scale * (double) quota.tickets() / Outcome.TICKETS / (1 + SLACK);
            wanted += WORTH * amount;
            RangeColumn byLoads = RangeColumn.of(quota.site(), quota.offer(), false);
            int first = restriction.program().size();
            restriction.addShares(
                    quota.site(),
                    polytope.hasWholeShares()
                            ? List.of(byLoads, RangeColumn.of(quota.site(), quota.offer(), true))
                            : List.of(byLoads),
                    WORTH);
            ways.clear();
            for (int column = first; column < restriction.program().size(); column++) {
                ways.add(column, 1);
            }
            restriction.program().addRow(amount, ways);
        }
        new RowAndColumnGeneration(
                        restriction,
                        new RowAndColumnGeneration.Unlisted[polytope.links().size()])
                .solve(work, HandoverPolicy.USUAL);
        return restriction.program().objective() >= wanted - WORTH * SLACK;
    }
}
