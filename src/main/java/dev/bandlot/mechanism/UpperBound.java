package dev.bandlot.mechanism;

import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Rules;
import dev.bandlot.interference.Channels;
import dev.bandlot.interference.ConflictGraph;
import dev.bandlot.interference.Network;
import dev.bandlot.interference.Occupancy;
import dev.bandlot.mechanism.count.CountRelaxation;
import dev.bandlot.mechanism.count.MulticolouringProblem;
import dev.bandlot.mechanism.exact.LagrangianCliqueBound;
import dev.bandlot.mechanism.solver.Work;
import dev.bandlot.mechanism.tile.DisjointSets;
import dev.bandlot.mechanism.value.CompactValuation;
import dev.bandlot.mechanism.value.Offer;
import dev.bandlot.mechanism.value.Valuation;
import java.util.ArrayList;
import java.util.List;

/**
 * A bound on the welfare of any feasible allocation, from true constraints alone: a clique of sites holds each channel
 * once. For any prices on those constraints, their sum plus each site's best surplus at them is such a bound; the least
 * over all prices is the clique LP. {@link LagrangianCliqueBound} lowers it for a fixed amount of work, and needs only demand
 * queries. Tiles, reserves and stand-in powers play no part.
 */
final class UpperBound {

    private static final double TOTAL_WORK = 3e8;
    private static final int FEWEST_STEPS = 60;
    private static final int MOST_STEPS = 1500;
    /** Covers the rounding of the sums. */
    private static final double SAFETY = 1 + 1e-12;

    private static final double STEPS_FOR_COUNTS = 10.0 * Work.SECOND;

    private record Contested(LagrangianCliqueBound prices, ConflictGraph conflicts, List<Valuation> valuations) {}

    private UpperBound() {}

    /** Whole-market VCG finds the optimum itself, unless a reserve keeps some bids out. */
    static boolean isTheWelfare(Rules rules) {
        return rules.mechanism() instanceof Mechanism.Vcg vcg
                && vcg.tileSize() == null
                && rules.reservePerChannel() == 0;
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
        long bound = 0;
        List<Contested> contested = new ArrayList<>();
        for (int[] component : groups.split(sites)) {
            List<Valuation> valuations = new ArrayList<>();
            for (int site : component) {
                valuations.add(indexed.grossValuation(
                        site, network.controlsPower() ? incumbents.unblocked(site) : incumbents.openTo(site)));
            }
            if (component.length > 1) {
                ConflictGraph among = conflicts.among(component);
                contested.add(new Contested(
                        new LagrangianCliqueBound(network.channels(), among, valuations), among, valuations));
            } else {
                Offer best = valuations.get(0).best();
                bound += best == null ? 0 : best.value();
            }
        }
        double work = contested.stream()
                .mapToDouble(component -> component.prices().workPerStep())
                .sum();
        int steps = (int) Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, TOTAL_WORK / work));
        return bound
                + contested.stream()
                        .mapToLong(component -> (long)
                                (SAFETY * Math.min(component.prices().lowestBound(steps), byCounts(component, work))))
                        .sum();
    }

    /**
     * By-count and additive bids switch to the cheapest channels, so prices on single channels bound them poorly. The LP over
     * counts does not have that weakness.
     */
    private static double byCounts(Contested component, double allWork) {
        Channels channels = component.valuations().get(0).space().channels();
        if (component.valuations().stream().noneMatch(CompactValuation.class::isInstance)
                || !component.conflicts().isPlain(channels.all())) {
            return Double.POSITIVE_INFINITY;
        }
        CountRelaxation.Relaxed relaxed = new CountRelaxation(
                        MulticolouringProblem.of(component.conflicts(), component.valuations()))
                .solveFractionally(
                        new Work((long) (STEPS_FOR_COUNTS * component.prices().workPerStep() / allWork)));
        return relaxed == null ? Double.POSITIVE_INFINITY : relaxed.bound();
    }
}
