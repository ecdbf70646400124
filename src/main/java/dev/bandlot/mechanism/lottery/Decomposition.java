package dev.bandlot.mechanism.lottery;

import dev.bandlot.auction.Outcome;
import dev.bandlot.mechanism.value.Lot;
import dev.bandlot.solver.ColumnBuilder;
import dev.bandlot.solver.LinearProgram;
import dev.bandlot.solver.LinearSolution;
import dev.bandlot.solver.LinearSolver;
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
 * stake with as few tickets as it can, using the allocations found so far and each stake alone. While it needs more
 * tickets than there are, the rounding turns its dual prices into an allocation that improves it. A stake then takes
 * just its own number of tickets from the allocations that hold it.
 */
final class Decomposition {

    private final List<Stake> stakes;
    private final Function<double[], BitSet> oracle;
    private final Set<BitSet> allocations = new LinkedHashSet<>();

    /** @param oracle a feasible set of stakes that is worth, at the given prices, at least the stakes' probabilities */
    Decomposition(List<Stake> stakes, Function<double[], BitSet> oracle) {
        this.stakes = stakes;
        this.oracle = oracle;
    }

    List<Lot> lots() {
        List<Lot> lots = number(new double[0]);
        if (lots == null) {
            coverEveryStake();
        }
        while (lots == null) {
            LinearSolution dual = solveDualOfMaster();
            lots = number(Arrays.copyOfRange(dual.prices(), stakes.size(), dual.prices().length));
            if (lots == null && !allocations.add(oracle.apply(dual.amounts()))) {
                throw new IllegalStateException("the shares lie outside the paper's range");
            }
        }
        return lots;
    }

    /** The first steps need no solver: a stake that only covers itself has price 1. */
    private void coverEveryStake() {
        double[] prices = new double[stakes.size()];
        Arrays.fill(prices, 1);
        while (Arrays.stream(prices).anyMatch(price -> price > 0)) {
            BitSet allocation = oracle.apply(prices);
            if (!allocations.add(allocation)) {
                return;
            }
            allocation.stream().forEach(stake -> prices[stake] = 0);
        }
    }

    /** Its variables are the stakes' prices, and its rows' prices are the allocations' tickets. */
    private LinearSolution solveDualOfMaster() {
        double[] limits = new double[stakes.size() + allocations.size()];
        Arrays.fill(limits, 1);
        ColumnBuilder builder = new ColumnBuilder(limits.length);
        List<LinearProgram.Column> columns = new ArrayList<>();
        for (int stake = 0; stake < stakes.size(); stake++) {
            int row = stakes.size();
            for (BitSet allocation : allocations) {
                builder.add(row++, allocation.get(stake) ? 1 : 0);
            }
            columns.add(builder.finish(stake, (double) stakes.get(stake).tickets()));
        }
        return new LinearSolver(new LinearProgram(limits, columns)).solve();
    }

    /** Null if the tickets do not suffice. */
    private @Nullable List<Lot> number(double[] ticketsOfAllocations) {
        long[] missing = stakes.stream().mapToLong(Stake::tickets).toArray();
        List<Lot> lots = stakes.stream()
                .map(stake -> new Lot(stake.site(), stake.offer(), new ArrayList<>()))
                .toList();
        long next = 0;
        int index = 0;
        for (BitSet allocation : allocations) {
            long count = (long) Math.ceil(ticketsOfAllocations[index++]);
            for (int stake = allocation.nextSetBit(0); stake >= 0; stake = allocation.nextSetBit(stake + 1)) {
                missing[stake] -= give(lots.get(stake), next, Math.min(count, missing[stake]));
            }
            next += count;
        }
        for (int stake = 0; stake < missing.length; stake++) {
            next += give(lots.get(stake), next, missing[stake]);
        }
        return next <= Outcome.TICKETS ? lots : null;
    }

    private static long give(Lot lot, long start, long count) {
        if (count > 0) {
            lot.tickets().add(new Outcome.TicketRange(start, start + count));
        }
        return count;
    }
}
