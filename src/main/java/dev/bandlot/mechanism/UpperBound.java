package dev.bandlot.mechanism;

import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Rules;
import dev.bandlot.interference.Channels;
import dev.bandlot.interference.ConflictGraph;
import dev.bandlot.interference.Network;
import dev.bandlot.interference.Occupancy;
import dev.bandlot.mechanism.count.CountCliqueBound;
import dev.bandlot.mechanism.count.MulticolouringProblem;
import dev.bandlot.mechanism.exact.LagrangianCliqueBound;
import dev.bandlot.mechanism.solver.Work;
import dev.bandlot.mechanism.tile.DisjointSets;
import dev.bandlot.mechanism.value.CompactValuation;
import dev.bandlot.mechanism.value.Offer;
import dev.bandlot.mechanism.value.Valuation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A bound on the welfare of any feasible allocation, from true constraints alone: a clique of sites holds each channel once.
 * For any prices on those constraints, their sum plus each site's best surplus at them is such a bound, and the least over
 * all prices is the clique LP. Tiles, reserves and stand-in powers play no part.
 *
 * <p>It finds cliques, lowers the bound by {@link LagrangianCliqueBound}, and for compact bids by {@link CountCliqueBound}.
 * Each stage has an allowance of steps, which the components share. Stopping early only loosens the bound.
 */
final class UpperBound {

    private static final long MOST_STEPS_PER_STAGE = 10 * Work.SECOND;
    private static final long FEWEST_STEPS_PER_STAGE = Work.SECOND / 2;

    /** Under {@code auto} a stage gets at most one part in so many of the work budget. */
    private static final long PARTS_OF_THE_BUDGET = 10;

    /** Subgradient steps aim at this much work in all, within these numbers of steps. More would gain little. */
    private static final double USUAL_DESCENT_WORK = 3e8;

    private static final int FEWEST_DESCENT_STEPS = 60;
    private static final int MOST_DESCENT_STEPS = 1500;

    /** Covers the rounding of the sums. */
    private static final double SAFETY = 1 + 1e-12;

    /** A component of several sites, with the methods that can bound it. */
    private record Contested(
            @Nullable LagrangianCliqueBound byChannels,
            @Nullable MulticolouringProblem byCounts,
            long steps) {
        double lowestBound(int descentSteps) {
            return Math.min(
                    byChannels == null ? Double.POSITIVE_INFINITY : byChannels.lowestBound(descentSteps),
                    byCounts == null
                            ? Double.POSITIVE_INFINITY
                            : CountCliqueBound.of(byCounts, new Work(steps)).bound());
        }
    }

    private UpperBound() {}

    /** Whole-market VCG finds the optimum itself, unless a reserve keeps some bids out. */
    static boolean isTheWelfare(IndexedAuction indexed) {
        return indexed.rules().mechanism() instanceof Mechanism.Vcg vcg
                && vcg.tileSize() == null
                && !indexed.hasReserve();
    }

    /** @param sites in increasing order, and in conflict with no other site that entered */
    static long of(IndexedAuction indexed, int[] sites) {
        Network network = indexed.network();
        ConflictGraph conflicts = network.trueConflicts();
        Occupancy incumbents = new Occupancy(network);
        DisjointSets groups = new DisjointSets(conflicts.size());
        for (int site : sites) {
            for (int other : conflicts.neighbours(site)) {
                groups.join(site, other);
            }
        }
        long allowance = stepsPerStage(indexed.rules());
        double degrees = degreesOf(sites, conflicts);
        long bound = 0;
        List<Contested> contested = new ArrayList<>();
        for (int[] component : groups.split(sites)) {
            List<Valuation> valuations = new ArrayList<>();
            for (int site : component) {
                valuations.add(indexed.grossValuation(
                        site, network.controlsPower() ? incumbents.unblocked(site) : incumbents.openTo(site)));
            }
            if (component.length > 1) {
                contested.add(contestedOf(conflicts.among(component), valuations, (long)
                        ((double) allowance * degreesOf(component, conflicts) / degrees)));
            } else {
                Offer best = valuations.get(0).best();
                bound += best == null ? 0 : best.value();
            }
        }
        List<LagrangianCliqueBound> descents = contested.stream()
                .map(Contested::byChannels)
                .filter(Objects::nonNull)
                .toList();
        double work = descents.stream()
                .mapToDouble(LagrangianCliqueBound::workPerStep)
                .sum();
        double charge = descents.stream()
                .mapToDouble(descent -> (double) descent.chargePerStep())
                .sum();
        double wanted = Math.max(FEWEST_DESCENT_STEPS, Math.min(MOST_DESCENT_STEPS, USUAL_DESCENT_WORK / work));
        int steps = (int) Math.min(wanted, (double) allowance / charge);
        return bound
                + contested.stream()
                        .mapToLong(component -> (long) (SAFETY * component.lowestBound(steps)))
                        .sum();
    }

    /** The other mechanisms' budget is no part of their rules, and so may not change an outcome. */
    private static long stepsPerStage(Rules rules) {
        return rules.mechanism() instanceof Mechanism.Auto auto
                ? Math.max(
                        FEWEST_STEPS_PER_STAGE,
                        Math.min(MOST_STEPS_PER_STAGE, Work.stepsIn(auto.workBudget()) / PARTS_OF_THE_BUDGET))
                : MOST_STEPS_PER_STAGE;
    }

    private static double degreesOf(int[] sites, ConflictGraph conflicts) {
        return Arrays.stream(sites)
                .mapToDouble(site -> conflicts.neighbours(site).length)
                .sum();
    }

    /**
     * By-count and additive bids switch to the cheapest channels, so prices on single channels bound them poorly. The LP over
     * counts does not have that weakness, and where no site tells the channels apart it is the only one needed.
     */
    private static Contested contestedOf(ConflictGraph conflicts, List<Valuation> valuations, long steps) {
        Channels channels = valuations.get(0).space().channels();
        boolean byCounts =
                valuations.stream().anyMatch(CompactValuation.class::isInstance) && conflicts.isPlain(channels.all());
        boolean channelsAlike = byCounts
                && valuations.stream()
                        .allMatch(valuation -> valuation instanceof CompactValuation compact
                                && compact.mindsOnlyTheCount()
                                && compact.space().open().equals(channels.all()));
        return new Contested(
                channelsAlike ? null : new LagrangianCliqueBound(channels, conflicts, valuations, steps),
                byCounts ? MulticolouringProblem.of(conflicts, valuations) : null,
                steps);
    }
}
