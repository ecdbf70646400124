package dev.bandlot.study.comparison;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Outcome;
import dev.bandlot.mechanism.Clearing;
import dev.bandlot.mechanism.ClearingException;
import dev.bandlot.mechanism.ClearingOptions;
import dev.bandlot.mechanism.Greedy;
import dev.bandlot.mechanism.Progress;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One timed run of a mechanism. Its share of the upper bound is worked out later, once all runs have given their
 * bounds. Only its figures are kept, since outcomes are large.
 *
 * @param largestTile in sites; every bidder, if there is no outcome to tell
 */
record Trial(Comparison.Entry figures, @Nullable Long upperBound, int largestTile) {
    private static final class OutOfTimeException extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    static Trial of(String name, Auction auction, ClearingOptions options, Duration timeLimit) {
        long start = System.nanoTime();
        long allowed = TimeUnit.NANOSECONDS.convert(timeLimit);
        Consumer<Progress> deadline = progress -> {
            if (System.nanoTime() - start > allowed) {
                throw new OutOfTimeException();
            }
        };
        String reason;
        try {
            Outcome outcome = Clearing.clear(
                    auction, options.withProgress(options.progress().andThen(deadline)));
            return finished(name, auction, outcome, secondsSince(start));
        } catch (OutOfTimeException e) {
            reason = "not finished within " + timeLimit.toSeconds() + " s";
        } catch (OutOfMemoryError e) {
            reason = "not finished within the memory";
        } catch (ClearingException | InvalidInputException e) {
            reason = String.valueOf(e.getMessage());
        }
        return unfinished(name, auction, secondsSince(start), reason);
    }

    private static Trial finished(String name, Auction auction, Outcome outcome, double seconds) {
        List<String> fenced = outcome.fenced();
        return new Trial(
                new Comparison.Entry(
                        name,
                        shownMechanism(auction),
                        Math.round(outcome.expectedWelfare()),
                        outcome.welfare(),
                        Math.round(outcome.expectedRevenue()),
                        outcome.revenue(),
                        null,
                        seconds,
                        null,
                        outcome.gap(),
                        fenced == null ? null : fenced.size()),
                outcome.upperBound(),
                outcome.tiles().stream()
                        .mapToInt(tile -> tile.sites().size())
                        .max()
                        .orElse(0));
    }

    private static @Nullable Mechanism shownMechanism(Auction auction) {
        Mechanism mechanism = auction.rules().mechanism();
        return mechanism instanceof Mechanism.Auto ? null : mechanism;
    }

    static Trial unfinished(String name, Auction auction, double seconds, String reason) {
        return new Trial(
                new Comparison.Entry(
                        name, shownMechanism(auction), null, null, null, null, null, seconds, reason, null, null),
                null,
                auction.bids().size());
    }

    static Trial greedy(Auction auction) {
        long start = System.nanoTime();
        long welfare = Greedy.welfare(auction);
        return new Trial(
                new Comparison.Entry(
                        "greedy", null, welfare, welfare, null, null, null, secondsSince(start), null, null, null),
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
                null,
                figures.gap(),
                figures.fenced());
    }

    private static double secondsSince(long start) {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start) / 1000.0;
    }
}
