package dev.bandlot.mechanism.lottery;

import dev.bandlot.auction.Outcome;
import dev.bandlot.mechanism.solver.HandoverPolicy;
import dev.bandlot.mechanism.solver.SparseVector;
import dev.bandlot.mechanism.solver.Work;
import java.util.List;

/**
 * Tests whether a given lottery lies in a range, for verification. A bundle may count by its loads or
 * {@linkplain RangeColumn#whole whole}, so the test is itself an LP: it fits as much of each quota into the polytope as
 * the rows allow, and the lottery is a member if all of it fits.
 */
final class PolytopeMembership {

    /** The tolerance: an LP solution satisfies its rows only to 10^-7, and each quota is rounded to whole tickets. */
    private static final double SLACK = 1e-6;
    /** Every column's value. The certificate's absolute tolerance is 0.01, so this makes it resolve a part in 10^9. */
    private static final double WORTH = 1e8;

    private PolytopeMembership() {}

    /** @param scale the range is the polytope divided by this */
    static boolean holds(Polytope polytope, double scale, List<TicketQuota> quotas, Work work) {
        RestrictedMaster master = new RestrictedMaster(polytope);
        SparseVector ways = new SparseVector();
        double wanted = 0;
        for (TicketQuota quota : quotas) {
            double amount = scale * (double) quota.tickets() / Outcome.TICKETS / (1 + SLACK);
            wanted += WORTH * amount;
            RangeColumn byLoads = RangeColumn.of(quota.site(), quota.offer(), false);
            int first = master.program().size();
            master.addColumns(
                    quota.site(),
                    polytope.hasWholeColumns()
                            ? List.of(byLoads, RangeColumn.of(quota.site(), quota.offer(), true))
                            : List.of(byLoads),
                    WORTH);
            ways.clear();
            for (int column = first; column < master.program().size(); column++) {
                ways.add(column, 1);
            }
            master.program().addRow(amount, ways);
        }
        new RowAndColumnGeneration(
                        master,
                        new RowAndColumnGeneration.Unlisted[polytope.links().size()])
                .solve(work, HandoverPolicy.USUAL);
        return master.program().objective() >= wanted - WORTH * SLACK;
    }
}
