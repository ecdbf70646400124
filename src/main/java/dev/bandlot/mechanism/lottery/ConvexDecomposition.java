package dev.bandlot.mechanism.lottery;

import dev.bandlot.auction.Outcome;
import dev.bandlot.mechanism.solver.ColumnBuilder;
import dev.bandlot.mechanism.solver.LinearProgram;
import dev.bandlot.mechanism.solver.LinearSolution;
import dev.bandlot.mechanism.solver.LinearSolver;
import dev.bandlot.mechanism.solver.LotteryBudget;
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
 * Lavi and Swamy's decomposition, by column generation in place of the ellipsoid method. The master program covers each
 * quota with as few tickets as it can, using the allocations found so far and each quota alone. While it needs more
 * tickets than there are, the rounding turns its dual prices into an allocation that improves it. A quota then takes
 * just its own number of tickets from the allocations that hold it.
 */
final class ConvexDecomposition {

    private static final long ORACLE_STEPS_PER_QUOTA = 2000;

    private final List<TicketQuota> quotas;
    private final Function<double[], BitSet> oracle;
    private final Work work;
    private final Set<BitSet> allocations = new LinkedHashSet<>();

    /** @param oracle a feasible set of quotas that is worth, at the given prices, at least the quotas' probabilities */
    ConvexDecomposition(List<TicketQuota> quotas, Function<double[], BitSet> oracle, Work work) {
        this.quotas = quotas;
        this.oracle = oracle;
        this.work = work;
    }

    List<TicketedOffer> ticketed() {
        List<TicketedOffer> ticketed = number(new double[0]);
        if (ticketed == null) {
            coverEveryStake();
        }
        while (ticketed == null) {
            LinearSolution dual = solveDualOfMaster();
            ticketed = number(Arrays.copyOfRange(dual.prices(), quotas.size(), dual.prices().length));
            if (ticketed == null && !allocations.add(ask(dual.amounts()))) {
                throw new IllegalStateException("the shares lie outside the paper's range");
            }
        }
        return ticketed;
    }

    private BitSet ask(double[] prices) {
        LotteryBudget.charge(work, ORACLE_STEPS_PER_QUOTA * quotas.size());
        return oracle.apply(prices);
    }

    /** The first steps need no solver: a quota that only covers itself has price 1. */
    private void coverEveryStake() {
        double[] prices = new double[quotas.size()];
        Arrays.fill(prices, 1);
        while (Arrays.stream(prices).anyMatch(price -> price > 0)) {
            BitSet allocation = ask(prices);
            if (!allocations.add(allocation)) {
                return;
            }
            allocation.stream().forEach(quota -> prices[quota] = 0);
        }
    }

    /** Its variables are the quotas' prices, and its rows' prices are the allocations' tickets. */
    private LinearSolution solveDualOfMaster() {
        double[] limits = new double[quotas.size() + allocations.size()];
        Arrays.fill(limits, 1);
        ColumnBuilder builder = new ColumnBuilder(limits.length);
        List<LinearProgram.Column> columns = new ArrayList<>();
        for (int quota = 0; quota < quotas.size(); quota++) {
            LotteryBudget.charge(work, 10L * allocations.size());
            int row = quotas.size();
            for (BitSet allocation : allocations) {
                builder.add(row++, allocation.get(quota) ? 1 : 0);
            }
            columns.add(builder.finish(quota, (double) quotas.get(quota).tickets()));
        }
        LinearProgram dual = new LinearProgram(limits, columns);
        return new LinearSolver(dual).certifyOrSolve(PinnedSimplex.solve(dual, work), work);
    }

    /** Null if the tickets do not suffice. */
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
