package dev.bandlot.mechanism.exact;

import dev.bandlot.mechanism.solver.SolverException;
import dev.bandlot.mechanism.solver.Work;
import dev.bandlot.mechanism.tile.Parallel;
import dev.bandlot.mechanism.tile.Tile;
import dev.bandlot.mechanism.value.Optimum;
import dev.bandlot.mechanism.value.TicketedOffer;
import dev.bandlot.mechanism.value.Valuation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The exact optimum of a tile. The range is all feasible allocations of the tile beside its holders, which no bid
 * changes. The bids do decide how the tile splits into independent parts and which solver gets each, but every solver
 * proves the same optimum or fails the round.
 */
public final class Vcg implements Optimum {

    /** What the shared branch and cut may spend on one optimum before the {@link Portfolio} takes over. */
    private static final long QUICK_STEPS = 2 * Work.SECOND;

    private final TileOptima optima;
    private final Allocation optimum;
    private final long workBudget;

    public Vcg(Tile tile, List<Valuation> valuations, long workBudget) {
        this.workBudget = workBudget;
        optima =
                new TileOptima(tile, valuations, IntStream.range(0, tile.size()).toArray());
        optima.searchTogether(
                workBudget, allowance().atMost(QUICK_STEPS), site -> allowance().atMost(QUICK_STEPS));
        optima.searchForOptimum(Portfolio.Goal.PROOF, allowance());
        require(optima.interval().isProved());
        optimum = optima.best();
    }

    /** Each solve may spend the whole budget. */
    private Work allowance() {
        return new Work(Work.stepsIn(workBudget));
    }

    private void require(boolean proved) {
        if (!proved) {
            throw SolverException.outOfBudget(workBudget);
        }
    }

    @Override
    public double value() {
        return (double) optimum.value();
    }

    @Override
    public List<TicketedOffer> ticketed() {
        List<TicketedOffer> ticketed = new ArrayList<>();
        optimum.forEach((offer, site) -> ticketed.add(TicketedOffer.certain(site, offer)));
        return ticketed;
    }

    @Override
    public double valueOf(int site) {
        return (double) optimum.valueOf(site);
    }

    /** Each payer is one site. */
    @Override
    public double[] marginals(List<int[]> payers, Runnable onEach) {
        return Parallel.map(payers.stream().mapToInt(payer -> payer[0]).toArray(), site -> {
            optima.proveWithout(site, Portfolio.Goal.PROOF, allowance());
            OptimumInterval change = optima.changeWithout(site);
            require(change.isProved());
            onEach.run();
            return (double) -change.reached();
        });
    }
}
