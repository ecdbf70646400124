package dev.bandlot.mechanism.auto;

import dev.bandlot.mechanism.exact.TileOptima;
import dev.bandlot.mechanism.solver.Work;
import dev.bandlot.mechanism.tile.Parallel;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/** One search of one tile, with its allowance of steps. One thread runs it, once. */
final class SearchTask {

    /**
     * Work is charged in eighths of an allowance, rounded up. A native solver's count of steps can differ a little between
     * platforms, and would otherwise change the allowances of all the later searches that are paid from what is left.
     */
    private static final int PARTS_CHARGED = 8;

    private final BudgetedTile tile;
    private final long steps;
    private final Consumer<Work> search;
    private long charged;

    SearchTask(BudgetedTile tile, double steps, Consumer<Work> search) {
        this.tile = tile;
        this.steps = (long) steps;
        this.search = search;
    }

    /** Runs the largest first, so that no thread is left alone with one at the end, and then shares their findings. */
    static void runAll(List<SearchTask> tasks, DoubleConsumer progress) {
        List<SearchTask> sorted = tasks.stream()
                .sorted(Comparator.comparingLong(task -> -task.steps))
                .toList();
        AtomicInteger done = new AtomicInteger();
        Parallel.forEach(sorted.size(), i -> {
            sorted.get(i).run();
            progress.accept((double) done.incrementAndGet() / sorted.size());
        });
        tasks.stream().map(task -> task.tile.optima()).distinct().forEach(TileOptima::shareFindings);
    }

    private void run() {
        Work work = new Work(steps);
        search.accept(work);
        double part = Math.max(1, (double) steps / PARTS_CHARGED);
        charged = (long) (part * Math.ceil((double) (steps - work.left()) / part));
    }

    static long chargedFor(List<SearchTask> tasks) {
        return tasks.stream().mapToLong(task -> task.charged).sum();
    }
}
