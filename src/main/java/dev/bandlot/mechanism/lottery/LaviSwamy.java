package dev.bandlot.mechanism.lottery;

import dev.bandlot.auction.Mechanism;
import dev.bandlot.mechanism.solver.LotteryBudget;
import dev.bandlot.mechanism.tile.Parallel;
import dev.bandlot.mechanism.tile.Tile;
import dev.bandlot.mechanism.value.Offer;
import dev.bandlot.mechanism.value.Optimum;
import dev.bandlot.mechanism.value.TicketedOffer;
import dev.bandlot.mechanism.value.Valuation;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The Lavi–Swamy mechanism for one tile: the lottery with the most expected welfare in the tile's range, and the
 * welfare that is lost without each payer.
 *
 * <p>If the rules choose the paper's range, that is the range. If they choose the tight one, the range is the convex
 * hull of both, so the paper's approximation guarantee always holds. A linear objective over the hull, with or without
 * a payer, peaks at the better of the two ranges' optima.
 *
 * <p>Why the range is independent of the bids: each {@link LotteryRange} is built from the {@link Tile} alone, and the
 * hull always consists of both. The paper's program is skipped only where a bound proves that it would lose, which
 * changes the work and not the answer. Where brokers pay, the tile does not even hold a site's own channel limits,
 * which only filter its offers, and W₋ᵦ is taken over the same hull with all of the broker's values at 0.
 */
public final class LaviSwamy implements Optimum {

    /** One range and its optimum, each computed when first needed. */
    private final class Candidate {

        private final Supplier<LotteryRange> source;
        private @Nullable LotteryRange range;
        private @Nullable RangeProgram program;

        Candidate(Supplier<LotteryRange> source) {
            this.source = source;
        }

        synchronized LotteryRange range() {
            if (range == null) {
                range = source.get();
            }
            return range;
        }

        synchronized RangeProgram program() {
            if (program == null) {
                program = range().optimise(valuations, budget);
            }
            return program;
        }

        double value() {
            return program().value() / range().scale();
        }

        /** The chosen optimum's value, less this range's optimum without these sites. */
        double loss(int[] sites) {
            return (this == chosen ? 0 : chosen.value() - value()) + program().marginal(sites) / range().scale();
        }
    }

    private final Tile tile;
    private final List<Valuation> valuations;
    private final LotteryBudget budget;
    private final double sumOfBest;
    private final Candidate paper;
    private final @Nullable Candidate tight;
    private final boolean hull;
    private final Candidate chosen;
    private final double value;

    public LaviSwamy(Tile tile, List<Valuation> valuations, Mechanism.Range kind, LotteryBudget budget) {
        this.budget = budget;
        this.tile = tile;
        this.valuations = valuations;
        sumOfBest = valuations.stream().mapToDouble(LaviSwamy::bestNet).sum();
        paper = new Candidate(() -> budget.spendOn(work -> new PaperRange(tile, work)));
        if (kind == Mechanism.Range.PAPER) {
            tight = null;
            hull = false;
            chosen = paper;
        } else {
            TightRange range = new TightRange(tile);
            tight = new Candidate(() -> range);
            hull = !range.containsPaperRange();
            boolean mayLose = hull && sumOfBest / PaperRange.alphaPerRho(tile) > tight.value();
            chosen = mayLose && paper.value() > tight.value() ? paper : tight;
        }
        value = chosen.value();
    }

    @Override
    public double value() {
        return value;
    }

    @Override
    public List<TicketedOffer> ticketed() {
        return number(quotas());
    }

    private List<TicketedOffer> number(List<TicketQuota> quotas) {
        return budget.spendOn(work -> chosen.range().number(quotas, work));
    }

    List<TicketQuota> quotas() {
        return chosen.program().quotas(chosen.range().scale());
    }

    @Override
    public double valueOf(int site) {
        return chosen.program().valueOf(site) / chosen.range().scale();
    }

    @Override
    public double[] marginals(List<int[]> payers, Runnable onEach) {
        return Parallel.map(IntStream.range(0, payers.size()).toArray(), payer -> {
            double marginal = marginal(payers.get(payer));
            onEach.run();
            return marginal;
        });
    }

    private double marginal(int[] sites) {
        if (tight == null) {
            return paper.loss(sites);
        }
        double loss = tight.loss(sites);
        boolean paperMayWin = hull
                && (sumOfBest
                                        - Arrays.stream(sites)
                                                .mapToDouble(site -> bestNet(valuations.get(site)))
                                                .sum())
                                / PaperRange.alphaPerRho(tile)
                        > value - loss;
        return paperMayWin ? Math.min(loss, paper.loss(sites)) : loss;
    }

    /** The optimum's own lottery is in the range by construction. Any other is tested by {@link PolytopeMembership}. */
    @Override
    public boolean hasInRange(List<TicketedOffer> ticketed) {
        return ticketsOf(ticketed).equals(ticketsOf(ticketed()))
                || budget.spendOn(work -> PolytopeMembership.holds(
                        chosen.range().polytope(), chosen.range().scale(), quotasOf(ticketed), work));
    }

    private static List<TicketQuota> quotasOf(List<TicketedOffer> ticketed) {
        return ticketed.stream()
                .map(held -> new TicketQuota(held.site(), held.offer(), held.ticketCount()))
                .sorted(TicketQuota.IN_ORDER)
                .toList();
    }

    @Override
    public boolean wouldNumber(List<TicketedOffer> ticketed) {
        try {
            return ticketsOf(number(quotasOf(ticketed))).equals(ticketsOf(ticketed));
        } catch (IllegalStateException outsideTheRange) {
            return false;
        }
    }

    @Override
    public @Nullable Figures figures() {
        return tight == null
                ? new Figures(
                        ((PaperRange) paper.range()).rho(),
                        paper.range().scale(),
                        paper.program().value())
                : null;
    }

    private static Set<List<Object>> ticketsOf(List<TicketedOffer> ticketed) {
        return ticketed.stream()
                .map(held -> List.of(held.site(), held.offer().bundle(), held.tickets()))
                .collect(Collectors.toSet());
    }

    private static double bestNet(Valuation valuation) {
        Offer best = valuation.best();
        return best == null ? 0 : (double) best.net();
    }
}
