package dev.bandlot.mechanism.ordered;

import dev.bandlot.auction.Limits;
import dev.bandlot.mechanism.solver.MinCostCirculation;
import dev.bandlot.mechanism.solver.Work;
import dev.bandlot.mechanism.tile.BandOrder;
import dev.bandlot.mechanism.tile.BoundsPropagation;
import dev.bandlot.mechanism.tile.DifferenceConstraints;
import dev.bandlot.mechanism.value.ConcaveEnvelope;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The optimum of an ordered range once each bid is raised to its concave envelope over the run's width. With difference constraints
 * that linear program has a whole-number optimum, and its dual is a minimum-cost circulation (the convex-cost tension problem of
 * Ahuja, Hochbaum and Orlin). So it bounds any bids, and solves concave ones exactly, in polynomial time.
 *
 * <p>A concave value is a sum of terms a·min(width, k), where a is the fall in marginal value after the k-th channel. Each term is
 * an arc from the run's start to its end, of capacity a and cost −k. Each constraint is an arc with no limit, whose cost is its slack.
 *
 * @param bound on the net value of any allocation in the range
 * @param solution the least of all the optimal solutions. It is the same whichever optimal flow the native solver finds.
 */
public record ConcaveRelaxation(long bound, int[] solution) {
    /** The solver's time for an arc grows slowly with their number. This is about right for a million. */
    private static final long STEPS_PER_ARC = 3000;

    /** The capacities at a node must have a sum that fits a {@code long}. */
    private static final double MOST_CAPACITY_AT_NODE = 0x1p61;

    private record Term(int site, int width, long fall) {}

    /** Null if the work does not suffice. */
    public static @Nullable ConcaveRelaxation of(OrderedProblem problem, Work work) {
        DifferenceConstraints constraints = problem.order().constraints();
        List<Term> terms = termsOf(problem, 1);
        if (!work.tryToSpend(STEPS_PER_ARC * ((long) constraints.size() + terms.size()))) {
            return null;
        }
        // Vast bids are rounded up to a coarser unit of money. The bound still holds, but may leave a small gap.
        double mostArcsAtNode = 2.0 * constraints.variables() + Limits.CHANNELS;
        long unit = 1 + (long) ((double) fallOf(terms) * mostArcsAtNode / MOST_CAPACITY_AT_NODE);
        return solve(constraints, unit == 1 ? terms : termsOf(problem, unit), unit);
    }

    private static long fallOf(List<Term> terms) {
        return terms.stream().mapToLong(Term::fall).sum();
    }

    private static List<Term> termsOf(OrderedProblem problem, long unit) {
        List<Term> terms = new ArrayList<>();
        for (int site = 0; site < problem.size(); site++) {
            long[] marginals = ConcaveEnvelope.marginalsOf(problem.bestByCount(site));
            long next = 0;
            for (int width = marginals.length; width > 0; width--) {
                long marginal = -Math.floorDiv(-marginals[width - 1], unit);
                if (marginal > next) {
                    terms.add(new Term(site, width, marginal - next));
                }
                next = marginal;
            }
        }
        return terms;
    }

    /** The solutions that are optimal are those that satisfy a constraint for each arc of the flow's residual network. */
    private static ConcaveRelaxation solve(DifferenceConstraints constraints, List<Term> terms, long unit) {
        long unlimited = fallOf(terms) + 1;
        DifferenceConstraints.Builder optimal = constraints.toBuilder();
        int root = optimal.addVariable(0, 0);
        List<int[]> limits = limitsOf(constraints, root);
        long value = 0;
        try (MinCostCirculation flow = new MinCostCirculation()) {
            terms.forEach(term -> flow.addArc(
                    BandOrder.startOf(term.site()), BandOrder.endOf(term.site()), term.fall(), -term.width()));
            for (int at = 0; at < constraints.size(); at++) {
                flow.addArc(constraints.left(at), constraints.right(at), unlimited, constraints.slack(at));
            }
            limits.forEach(limit -> flow.addArc(limit[0], limit[1], unlimited, limit[2]));
            flow.solve();
            int arc = 0;
            for (Term term : terms) {
                long used = flow.flowOn(arc++);
                value += (term.fall() - used) * term.width();
                if (used < term.fall()) {
                    optimal.add(BandOrder.startOf(term.site()), BandOrder.endOf(term.site()), -term.width());
                }
                if (used > 0) {
                    optimal.add(BandOrder.endOf(term.site()), BandOrder.startOf(term.site()), term.width());
                }
            }
            for (int at = 0; at < constraints.size(); at++) {
                value += tighten(
                        optimal,
                        constraints.left(at),
                        constraints.right(at),
                        constraints.slack(at),
                        flow.flowOn(arc++));
            }
            for (int[] limit : limits) {
                value += tighten(optimal, limit[0], limit[1], limit[2], flow.flowOn(arc++));
            }
        }
        BoundsPropagation least = new BoundsPropagation(optimal.build());
        if (!least.isFeasible()) {
            throw new IllegalStateException("the flow solver's answer is not optimal");
        }
        return new ConcaveRelaxation(
                value * unit, IntStream.range(0, root).map(least::least).toArray());
    }

    /** A constraint that carries flow holds with equality. Returns the cost of that flow. */
    private static long tighten(DifferenceConstraints.Builder optimal, int left, int right, int slack, long flow) {
        if (flow > 0) {
            optimal.add(right, left, -slack);
        }
        return flow * slack;
    }

    /** The variables' bounds as constraints against a root at 0, but for those that follow from a neighbour's. */
    private static List<int[]> limitsOf(DifferenceConstraints constraints, int root) {
        List<int[]> limits = new ArrayList<>();
        for (int each = 0; each < constraints.variables(); each++) {
            int variable = each;
            // Only an earlier variable may stand in for a lower bound, and a later one for an upper, so that none rests
            // on itself.
            if (Arrays.stream(constraints.withRight(variable))
                    .noneMatch(at -> constraints.left(at) < variable
                            && constraints.lowest(constraints.left(at)) - constraints.slack(at)
                                    >= constraints.lowest(variable))) {
                limits.add(new int[] {root, variable, -constraints.lowest(variable)});
            }
            if (Arrays.stream(constraints.withLeft(variable))
                    .noneMatch(at -> constraints.right(at) > variable
                            && constraints.highest(constraints.right(at)) + constraints.slack(at)
                                    <= constraints.highest(variable))) {
                limits.add(new int[] {variable, root, constraints.highest(variable)});
            }
        }
        return limits;
    }

    @Override
    public String toString() {
        return "sealed relaxation";
    }
}
