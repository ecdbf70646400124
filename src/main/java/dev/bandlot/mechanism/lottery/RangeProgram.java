package dev.bandlot.mechanism.lottery;

import dev.bandlot.auction.Outcome;
import dev.bandlot.interference.ChannelSet;
import dev.bandlot.mechanism.solver.IncrementalLinearProgram;
import dev.bandlot.mechanism.solver.IndexSet;
import dev.bandlot.mechanism.solver.LotteryBudget;
import dev.bandlot.mechanism.value.Offer;
import dev.bandlot.mechanism.value.Valuation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * The solved LP of one range: its optimum W, which the constructor finds, and the marginal welfare of each payer, which
 * takes at most one warm-started re-solve. Threads may call {@link #marginal} at the same time.
 */
final class RangeProgram {

    private record Portion(Offer offer, double probability) {}

    private final Polytope polytope;
    private final LotteryBudget budget;
    private final RowAndColumnGeneration.@Nullable Unlisted[] unlisted;
    private final RestrictedMaster optimum;
    private final double[] valuesBySite;
    private final double value;
    /** Copies of the solved master that no thread is using. A re-solve borrows one, and reverts it afterwards. */
    private final Queue<RowAndColumnGeneration> spares = new ConcurrentLinkedQueue<>();

    RangeProgram(Polytope polytope, List<Valuation> valuations, LotteryBudget budget) {
        this.polytope = polytope;
        this.budget = budget;
        unlisted = new RowAndColumnGeneration.Unlisted[valuations.size()];
        optimum = new RestrictedMaster(polytope);
        for (int site = 0; site < valuations.size(); site++) {
            addFirstColumns(site, valuations.get(site));
        }
        RowAndColumnGeneration generation = new RowAndColumnGeneration(optimum, unlisted);
        valuesBySite = budget.spendOn(work -> {
            generation.solve(work, budget.handoverPolicy());
            return sumBySite();
        });
        value = Arrays.stream(valuesBySite).sum();
    }

    private void addFirstColumns(int site, Valuation valuation) {
        Offer best = valuation.best();
        if (best == null) {
            return;
        }
        List<RangeColumn> shares = new ArrayList<>();
        // A site's whole columns all have the same entries, so the most valuable dominates the others.
        if (polytope.hasWholeColumns()) {
            shares.add(RangeColumn.of(site, best, true));
        }
        List<Offer> offers = polytope.listed(valuation);
        if (offers == null) {
            unlisted[site] = RowAndColumnGeneration.Unlisted.of(valuation, best);
            shares.addAll(polytope.demand(site, valuation, optimum, 1));
        } else {
            for (Offer offer : offers) {
                shares.add(RangeColumn.of(site, offer, false));
            }
        }
        optimum.addColumns(site, shares, 0);
    }

    private double[] sumBySite() {
        double[] sums = new double[unlisted.length];
        for (int site = 0; site < sums.length; site++) {
            for (RestrictedMaster.Column column : optimum.columnsOf(site)) {
                sums[site] += amountOf(column) * (double) column.share().offer().net();
            }
        }
        return sums;
    }

    private double amountOf(RestrictedMaster.Column column) {
        return optimum.program().firstLevel(column.number());
    }

    double value() {
        return value;
    }

    double valueOf(int site) {
        return valuesBySite[site];
    }

    /** The optimum divided by {@code scale}, rounded to tickets, in {@link TicketQuota#IN_ORDER}. */
    List<TicketQuota> quotas(double scale) {
        List<TicketQuota> quotas = new ArrayList<>();
        Map<ChannelSet, Portion> portions = new TreeMap<>();
        for (int site = 0; site < valuesBySite.length; site++) {
            portions.clear();
            for (RestrictedMaster.Column column : optimum.columnsOf(site)) {
                if (amountOf(column) > 0) {
                    spread(column.share(), amountOf(column) / scale, portions);
                }
            }
            for (Portion portion : portions.values()) {
                long tickets = Math.round(Math.min(1, portion.probability()) * Outcome.TICKETS);
                if (tickets > 0) {
                    quotas.add(new TicketQuota(site, portion.offer(), tickets));
                }
            }
        }
        return quotas;
    }

    private static void spread(RangeColumn share, double probability, Map<ChannelSet, Portion> portions) {
        share.channels().bundles().forEach((bundle, fraction) -> {
            Portion known = portions.get(bundle);
            portions.put(
                    bundle,
                    new Portion(
                            bundle.equals(share.offer().bundle())
                                    ? share.offer()
                                    : share.offer().movedTo(bundle),
                            probability * fraction + (known == null ? 0 : known.probability())));
        });
    }

    /**
     * The marginal welfare W − W₋ of the payer who has these sites. Their columns are fixed at 0 and their rows stay,
     * which in a packing LP is the same as valuing those columns at 0.
     *
     * <p>The result is at least the sum of the dual values of the sites' at-most-1 rows, and at most the sites' value
     * in the optimum. If those two meet, no re-solve is needed.
     */
    double marginal(int[] sites) {
        double own = 0;
        double proved = 0;
        for (int site : sites) {
            own += valuesBySite[site];
            proved += optimum.program().firstLevel(site);
        }
        if (own - proved < RangeColumn.LEAST_VALUE * RangeColumn.LEAST_VALUE + 1e-14 * own) {
            return own;
        }
        RowAndColumnGeneration spare = spares.poll();
        RowAndColumnGeneration reSolve = spare == null ? new RowAndColumnGeneration(optimum.copy(), unlisted) : spare;
        double loss = budget.spendOn(work -> {
            reSolve.solveWithout(sites, work, budget.handoverPolicy());
            return lossOf(reSolve.master());
        });
        reSolve.master().revertTo(optimum);
        spares.add(reSolve);
        return loss;
    }

    /** The fall in welfare, summed over the changed columns. Subtracting two large totals would lose a small price. */
    private double lossOf(RestrictedMaster reSolve) {
        IncrementalLinearProgram program = reSolve.program();
        IndexSet changed = program.changed();
        double loss = 0;
        for (int i = 0; i < changed.size(); i++) {
            int number = changed.get(i);
            if (number >= valuesBySite.length && reSolve.part(number) instanceof RestrictedMaster.Column column) {
                loss += (program.firstLevel(number) - program.level(number))
                        * (double) column.share().offer().net();
            }
        }
        return loss;
    }
}
