package dev.bandlot.mechanism.lottery;

import dev.bandlot.auction.Outcome;
import dev.bandlot.mechanism.solver.ColumnBuilder;
import dev.bandlot.mechanism.solver.LinearProgram;
import dev.bandlot.mechanism.solver.LinearSolution;
import dev.bandlot.mechanism.solver.LinearSolver;
import dev.bandlot.mechanism.solver.Work;
import dev.bandlot.mechanism.solver.pinned.PinnedSimplex;
import dev.bandlot.mechanism.value.TicketedOffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Writes a point of the paper's range as a convex combination of feasible allocations, and numbers the tickets from it.
 * This is Lavi and Swamy's decomposition, with column generation in place of the ellipsoid method.
 *
 * <p>The master LP covers every quota with as few tickets as it can. Its columns are the allocations found so far, and
 * each quota alone. While it needs more tickets than exist, the pricing oracle ({@link DerandomisedRounding}) turns its
 * dual values into an improving allocation. Each quota then takes exactly its own number of tickets from the
 * allocations that hold it.
 *
 * <p>Every iteration solves the master from a cold start with {@link PinnedSimplex}. A verifier repeats the numbering,
 * so nothing here may change which tickets a quota gets.
 */
final class ConvexDecomposition {

    private static final long ORACLE_STEPS_PER_QUOTA = 2000;

    private final List<TicketQuota> quotas;
    private final Function<double[], BitSet> oracle;
    private final Work work;
    private final Set<BitSet> allocations = new LinkedHashSet<>();

    /**
     * @param oracle given a price for each quota, returns a feasible set of quotas whose total price is at least the
     *     sum over all quotas of price times probability
     */
    ConvexDecomposition(List<TicketQuota> quotas, Function<double[], BitSet> oracle, Work work) {
        this.quotas = quotas;
        this.oracle = oracle;
        this.work = work;
    }

    List<TicketedOffer> ticketed() {
        List<TicketedOffer> ticketed = number(new double[0]);
        if (ticketed == null) {
            coverEveryQuota();
        }
        while (ticketed == null) {
            LinearSolution dual = solveDualOfMaster();
            ticketed = number(Arrays.copyOfRange(dual.prices(), quotas.size(), dual.prices().length));
            if (ticketed == null && !allocations.add(callOracle(dual.amounts()))) {
                throw new IllegalStateException("the shares lie outside the paper's range");
            }
        }
        return ticketed;
    }

    private BitSet callOracle(double[] prices) {
        work.spendOrThrow(ORACLE_STEPS_PER_QUOTA * quotas.size());
        return oracle.apply(prices);
    }

    /** Finds initial columns without an LP: a quota has price 1 until some allocation covers it, and then 0. */
    private void coverEveryQuota() {
        double[] prices = new double[quotas.size()];
        Arrays.fill(prices, 1);
        while (Arrays.stream(prices).anyMatch(price -> price > 0)) {
            BitSet allocation = callOracle(prices);
            if (!allocations.add(allocation)) {
                return;
            }
            allocation.stream().forEach(quota -> prices[quota] = 0);
        }
    }

    /** Solves the master's dual, whose variables are the quotas' prices. Its own duals are the allocations' tickets. */
    private LinearSolution solveDualOfMaster() {
        double[] limits = new double[quotas.size() + allocations.size()];
        Arrays.fill(limits, 1);
        ColumnBuilder builder = new ColumnBuilder(limits.length);
        List<LinearProgram.Column> columns = new ArrayList<>();
        for (int quota = 0; quota < quotas.size(); quota++) {
            work.spendOrThrow(10L * allocations.size());
            int row = quotas.size();
            for (BitSet allocation : allocations) {
                builder.add(row++, allocation.get(quota) ? 1 : 0);
            }
            columns.add(builder.finish(quota, (double) quotas.get(quota).tickets()));
        }
        LinearProgram dual = new LinearProgram(limits, columns);
        return new LinearSolver(dual).certifyOrSolve(PinnedSimplex.solve(dual, work), work);
    }

    /** Gives each allocation the next block of tickets, and each quota what it still lacks. Null if tickets run out. */
    private @Nullable List<TicketedOffer> number(double[] ticketsOfAllocations) {
        long[] missing = quotas.stream().mapToLong(TicketQuota::tickets).toArray();
        List<TicketedOffer> ticketed = quotas.stream()
                .map(quota -> new TicketedOffer(quota.site(), quota.offer(), new ArrayList<>()))
                .toList();
        long next = 0;
        int index = 0;
        for (BitSet allocation : allocations) {
            long count = (long) Math.ceil(ticketsOfAllocations[index++]);
            for (int quota = allocation.nextSetBit(0); quota >= 0; quota = allocation.nextSetBit(quota + 1)) {
                missing[quota] -= give(ticketed.get(quota), next, Math.min(count, missing[quota]));
            }
            next += count;
        }
        for (int quota = 0; quota < missing.length; quota++) {
            next += give(ticketed.get(quota), next, missing[quota]);
        }
        return next <= Outcome.TICKETS ? ticketed : null;
    }

    private static long give(TicketedOffer held, long start, long count) {
        if (count > 0) {
            held.tickets().add(new Outcome.TicketRange(start, start + count));
        }
        return count;
    }
}
