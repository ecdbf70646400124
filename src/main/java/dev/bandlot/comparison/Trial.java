package dev.bandlot.comparison;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Outcome;
import dev.bandlot.mechanism.Clearing;
import dev.bandlot.mechanism.ClearingException;
import dev.bandlot.mechanism.ClearingOptions;
import dev.bandlot.mechanism.Greedy;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One timed run, before the sharpest bound is known. Only its figures are kept, since outcomes are large. */
record Trial(Comparison.Entry figures, @Nullable Long upperBound) {
    static Trial of(String name, Auction auction, ClearingOptions options, Duration timeLimit) {
        Mechanism mechanism = auction.rules().mechanism();
        long start = System.nanoTime();
        try {
            Outcome outcome = Clearing.clear(auction, options.withProgress(progress -> {
                options.progress().accept(progress);
                if (Duration.ofNanos(System.nanoTime() - start).compareTo(timeLimit) > 0) {
                    throw new ClearingException("not finished within " + timeLimit.toSeconds() + " s");
                }
            }));
            return new Trial(
                    new Comparison.Entry(
                            name,
                            mechanism,
                            Math.round(outcome.expectedWelfare()),
                            outcome.welfare(),
                            Math.round(outcome.expectedRevenue()),
                            outcome.revenue(),
                            null,
                            secondsSince(start),
                            null),
                    outcome.upperBound());
        } catch (ClearingException | InvalidInputException e) {
            return new Trial(
                    new Comparison.Entry(
                            name, mechanism, null, null, null, null, null, secondsSince(start), e.getMessage()),
                    null);
        }
    }

    static Trial greedy(Auction auction) {
        long start = System.nanoTime();
        long welfare = Greedy.welfare(auction);
        return new Trial(
                new Comparison.Entry("greedy", null, welfare, welfare, null, null, null, secondsSince(start), null),
                null);
    }

    Comparison.Entry against(@Nullable Long bound) {
        Long expected = figures.expectedWelfare();
        if (bound == null || expected == null) {
            return figures;
        }
        return new Comparison.Entry(
                figures.name(),
                figures.mechanism(),
                expected,
                figures.welfare(),
                figures.expectedRevenue(),
                figures.revenue(),
                bound == 0 ? 1 : (double) expected / bound,
                figures.seconds(),
                null);
    }

    private static double secondsSince(long start) {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start) / 1000.0;
    }
}
