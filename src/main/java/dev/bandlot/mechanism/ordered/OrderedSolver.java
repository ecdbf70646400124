package dev.bandlot.mechanism.ordered;

import dev.bandlot.mechanism.solver.Work;
import dev.bandlot.mechanism.value.Offer;
import org.jspecify.annotations.Nullable;

/**
 * Solves an {@link OrderedProblem} as far as the work allows: by the {@link ConcaveRelaxation}, which settles concave bids, and then by
 * {@link MessagePassing}. It starts from no allocation and uses no random numbers, so it reads only the bids that it is given.
 */
public final class OrderedSolver {
    /** About 160 MB. A larger problem keeps the bound of its concave envelopes. */
    private static final long MOST_MESSAGE_ENTRIES = 20_000_000;

    private static final long STEPS_PER_ENTRY = 16;
    private static final int PASSES_PER_ROUNDING = 40;

    /** Message passing ends once this many roundings in a row have closed less than a hundredth of the gap. */
    private static final int ROUNDINGS_TO_STALL = 10;

    /** Keeps the best allocation and the lowest bound. */
    public interface Findings {
        /** How far the best allocation lies below the bound. */
        long gap();

        /** Reports an allocation in the range, by position in the order. */
        void offer(@Nullable Offer[] offers);

        /** Reports a proved bound. */
        void limit(long bound);

        /** Reports a proved bound that was summed in floating point. */
        void limit(double bound);
    }

    private OrderedSolver() {}

    /** The greedy allocation is made even if no work is left. */
    public static void solve(OrderedProblem problem, Findings findings, Work work) {
        ConcaveRelaxation relaxation = ConcaveRelaxation.of(problem, work);
        @Nullable Offer[] offers = new Offer[problem.size()];
        if (relaxation != null) {
            offers = problem.offersIn(relaxation.solution());
            findings.limit(relaxation.bound());
            findings.offer(offers);
        }
        if (findings.gap() > 0) {
            findings.offer(RunPlacement.filled(problem, offers));
            passMessages(problem, findings, work);
        }
    }

    private static void passMessages(OrderedProblem problem, Findings findings, Work work) {
        long entries = MessagePassing.sizeFor(problem.order().constraints());
        long stepsPerRounding = PASSES_PER_ROUNDING * (STEPS_PER_ENTRY * entries + problem.valueCount());
        if (findings.gap() == 0
                || entries + problem.valueCount() > MOST_MESSAGE_ENTRIES
                || work.left() < stepsPerRounding) {
            return;
        }
        MessagePassing passing = new MessagePassing(problem);
        double lastBound = Double.POSITIVE_INFINITY;
        for (int stalled = 0;
                stalled < ROUNDINGS_TO_STALL && findings.gap() > 0 && work.tryToSpend(stepsPerRounding);
                stalled++) {
            double bound = lastBound;
            for (int pass = 0; pass < PASSES_PER_ROUNDING; pass++) {
                Work.stopIfCancelled();
                bound = passing.iterate();
            }
            findings.limit(bound);
            findings.offer(RunPlacement.filled(problem, problem.offersIn(passing.rounded())));
            if (100 * (lastBound - bound) > (double) findings.gap()) {
                lastBound = bound;
                stalled = -1;
            }
        }
    }
}
