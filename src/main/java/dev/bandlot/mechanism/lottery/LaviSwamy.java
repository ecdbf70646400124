package dev.bandlot.mechanism.lottery;

import dev.bandlot.auction.Mechanism;
import dev.bandlot.mechanism.tile.Parallel;
import dev.bandlot.mechanism.tile.Tile;
import dev.bandlot.mechanism.value.Offer;
import dev.bandlot.mechanism.value.Optimum;
import dev.bandlot.mechanism.value.TicketedOffer;
import dev.bandlot.mechanism.value.Valuation;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The best lottery in a tile's range. The paper's range stands alone. The tight range is widened to the convex hull of
 * both, whose optimum, with or without a site, is the better of the two; so the paper's guarantee always holds.
 *
 * <p>Why the range is independent of the bids: each {@link Range} is built from the {@link Tile} alone, and the hull
 * always consists of both. The paper's program is skipped only where a bound proves that it would lose, which changes
 * the work and not the answer.
 */
public final class LaviSwamy implements Optimum {

    /** One range with its optimum, both found when first needed. */
    private final class Candidate {

        private final Supplier<Range> source;
        private @Nullable Range range;
        private @Nullable RangeProgram program;

        Candidate(Supplier<Range> source) {
            this.source = source;
        }

        synchronized Range range() {
            if (range == null) {
                range = source.get();
            }
            return range;
        }

        synchronized RangeProgram program() {
            if (program == null) {
                program = range().optimise(valuations);
            }
            return program;
        }

        double value() {
            return program().value() / range().scale();
        }

        /** What the chosen optimum loses if this range's optimum without the site takes its place. */
        double loss(int site) {
            return (this == chosen ? 0 : chosen.value() - value()) + program().marginal(site) / range().scale();
        }
    }

    private final Tile tile;
    private final List<Valuation> valuations;
    private final double sumOfBest;
    private final Candidate paper;
    private final @Nullable Candidate tight;
    private final boolean hull;
    private final Candidate chosen;
    private final double value;

    public LaviSwamy(Tile tile, List<Valuation> valuations, Mechanism.Range kind) {
        this.tile = tile;
        this.valuations = valuations;
        sumOfBest = valuations.stream().mapToDouble(LaviSwamy::bestNet).sum();
        paper = new Candidate(() -> new PaperRange(tile));
        if (kind == Mechanism.Range.PAPER) {
            tight = null;
            hull = false;
            chosen = paper;
        } else {
            TightRange range = new TightRange(tile);
            tight = new Candidate(() -> range);
            hull = !range.containsPapers();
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
        return chosen.range().number(quotas());
    }

    List<TicketQuota> quotas() {
        return chosen.program().quotas(chosen.range().scale());
    }

    @Override
    public double valueOf(int site) {
        return chosen.program().valueOf(site) / chosen.range().scale();
    }

    @Override
    public double[] marginals(int[] sites, Runnable onEach) {
        return Parallel.map(sites, site -> {
            double marginal = marginal(site);
            onEach.run();
            return marginal;
        });
    }

    private double marginal(int site) {
        if (tight == null) {
            return paper.loss(site);
        }
        double loss = tight.loss(site);
        boolean paperMayWin =
                hull && (sumOfBest - bestNet(valuations.get(site))) / PaperRange.alphaPerRho(tile) > value - loss;
        return paperMayWin ? Math.min(loss, paper.loss(site)) : loss;
    }

    @Override
    public boolean wouldNumber(List<TicketedOffer> ticketed) {
        List<TicketQuota> quotas = ticketed.stream()
                .map(held -> new TicketQuota(held.site(), held.offer(), held.ticketCount()))
                .sorted(TicketQuota.IN_ORDER)
                .toList();
        try {
            return ticketsOf(chosen.range().number(quotas)).equals(ticketsOf(ticketed));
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
