package dev.bandlot.study.comparison;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Outcome;
import dev.bandlot.mechanism.Clearing;
import dev.bandlot.mechanism.ClearingException;
import dev.bandlot.mechanism.ClearingOptions;
import dev.bandlot.mechanism.Greedy;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * One timed run, before the sharpest bound is known. Only its figures are kept, since outcomes are large.
 *
 * @param largestTile in sites; every bidder, if there is no outcome to tell
 */
record Trial(Comparison.Entry figures, @Nullable Long upperBound, int largestTile) {
    static Trial of(String name, Auction auction, ClearingOptions options, Duration timeLimit) {
        long start = System.nanoTime();
        FutureTask<Outcome> clearing = new FutureTask<>(() -> Clearing.clear(auction, options));
        Thread thread = new Thread(clearing, "compare-" + name);
        thread.setDaemon(true);
        thread.start();
        try {
            Outcome outcome = clearing.get(TimeUnit.NANOSECONDS.convert(timeLimit), TimeUnit.NANOSECONDS);
            return new Trial(
                    new Comparison.Entry(
                            name,
                            auction.rules().mechanism(),
                            Math.round(outcome.expectedWelfare()),
                            outcome.welfare(),
                            Math.round(outcome.expectedRevenue()),
                            outcome.revenue(),
                            null,
                            secondsSince(start),
                            null),
                    outcome.upperBound(),
                    outcome.tiles().stream()
                            .mapToInt(tile -> tile.sites().size())
                            .max()
                            .orElse(0));
        } catch (TimeoutException e) {
            return unfinished(
                    name, auction, secondsSince(start), "not finished within " + timeLimit.toSeconds() + " s");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof ClearingException || e.getCause() instanceof InvalidInputException) {
                return unfinished(
                        name,
                        auction,
                        secondsSince(start),
                        String.valueOf(e.getCause().getMessage()));
            }
            throw new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ClearingException("the comparison was interrupted");
        } finally {
            clearing.cancel(true);
        }
    }

    static Trial unfinished(String name, Auction auction, double seconds, String reason) {
        return new Trial(
                new Comparison.Entry(name, auction.rules().mechanism(), null, null, null, null, null, seconds, reason),
                null,
                auction.bids().size());
    }

    static Trial greedy(Auction auction) {
        long start = System.nanoTime();
        long welfare = Greedy.welfare(auction);
        return new Trial(
                new Comparison.Entry("greedy", null, welfare, welfare, null, null, null, secondsSince(start), null),
                null,
                auction.bids().size());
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
