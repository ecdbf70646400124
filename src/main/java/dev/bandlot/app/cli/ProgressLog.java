package dev.bandlot.app.cli;

import dev.bandlot.auction.Outcome;
import dev.bandlot.mechanism.Progress;
import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** Prints a clearing's progress at most once a second, however many threads report it. */
final class ProgressLog implements Consumer<Progress> {
    private static final long INTERVAL_NANOS = TimeUnit.SECONDS.toNanos(1);

    private final String name;
    private final PrintWriter target;
    private final AtomicLong lastPrinted = new AtomicLong(System.nanoTime());

    ProgressLog(String name, PrintWriter target) {
        this.name = name;
        this.target = target;
    }

    @Override
    public void accept(Progress progress) {
        boolean begun = progress.tiles() > 0 || progress.work() != null;
        long last = lastPrinted.get();
        long now = System.nanoTime();
        if (begun && now - last >= INTERVAL_NANOS && lastPrinted.compareAndSet(last, now)) {
            print(progress);
        }
    }

    void finish(Outcome outcome) {
        int tiles = outcome.tiles().size();
        int sites =
                outcome.tiles().stream().mapToInt(tile -> tile.sites().size()).sum();
        print(new Progress(tiles, tiles, sites, sites));
        Long gap = outcome.gap();
        if (gap != null && gap > 0) {
            warn(describeGap(gap) + " A larger mechanism.workBudget may close it.");
        }
    }

    void warn(String advice) {
        target.println(name + ": warning: " + advice);
    }

    static String describeGap(long gap) {
        return "The solve was not exact: the work budget ran out with a gap of " + gap
                + ". The welfare, and the optimum behind each price, may fall short of the range's best by that much.";
    }

    private void print(Progress progress) {
        target.println(name + ": cleared " + progress.tilesDone() + "/" + progress.tiles() + " tiles, "
                + progress.sitesDone() + "/" + progress.sites() + " sites"
                + (progress.work() == null ? "" : ", " + progress.work() + " ms of counted work"));
    }
}
