package dev.bandlot.mechanism.lottery;

import dev.bandlot.auction.Outcome;
import dev.bandlot.mechanism.solver.ColumnBuilder;
import dev.bandlot.mechanism.solver.LinearProgram;
import dev.bandlot.mechanism.solver.LinearSolver;
import dev.bandlot.mechanism.solver.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Whether a given lottery lies in a polytope. A share may count in more than one way, so this is a linear program too:
 * it fits in as much of each share as the rows allow.
 */
final class Membership {

    /** A solution holds its rows to one part in 10^7, and each share is rounded to a ticket. */
    private static final double SLACK = 1e-6;
    /** Large enough that the solver's certificate, which is in units of money, tells a part in 10^9. */
    private static final double WORTH = 1e8;

    private Membership() {}

    /** @param scale the range is the polytope divided by this */
    static boolean holds(Polytope polytope, double scale, List<TicketQuota> quotas, Work work) {
        double[] own = polytope.limits();
        double[] limits = new double[own.length + quotas.size()];
        Arrays.setAll(limits, row -> row < own.length ? own[row] + SLACK : 1);
        ColumnBuilder builder = new ColumnBuilder(limits.length);
        List<LinearProgram.Column> columns = new ArrayList<>(polytope.helpers(builder));
        double wanted = 0;
        for (int i = 0; i < quotas.size(); i++) {
            TicketQuota quota = quotas.get(i);
            double amount = scale * (double) quota.tickets() / Outcome.TICKETS;
            wanted += WORTH * amount;
            polytope.enter(quota.site(), quota.offer().bundle(), builder);
            columns.add(finish(builder, quota.site(), amount, own.length + i));
            if (polytope.enterWhole(quota.site(), builder)) {
                columns.add(finish(builder, quota.site(), amount, own.length + i));
            }
        }
        return new LinearSolver(new LinearProgram(limits, columns)).solve(work).objective() >= wanted - WORTH * SLACK;
    }

    private static LinearProgram.Column finish(ColumnBuilder builder, int site, double amount, int group) {
        builder.add(site, 1);
        builder.scale(amount);
        return builder.finish(group, WORTH * amount);
    }
}
