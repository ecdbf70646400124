package dev.bandlot.mechanism;

import dev.bandlot.mechanism.solver.SolverException;
import dev.bandlot.mechanism.solver.SolverPool;
import dev.bandlot.mechanism.solver.Work;
import dev.bandlot.mechanism.tile.TileDependencies;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Runs a task for each tile on a pool of its own. A tile waits only for the earlier tiles that it touches, so it sees
 * just what it would see on one thread.
 */
final class TileRunner implements AutoCloseable {

    /** The work on one tile. It calls {@code onSite} as sites are done. */
    @FunctionalInterface
    interface Task {
        void run(int tile, Runnable onSite);
    }

    /** How often the waiting thread reports, so that the listener can end a clearing in the middle of a solve. */
    private static final long HEARTBEAT_MILLIS = 200;

    private static final long STEPS_PER_MILLISECOND = Work.SECOND / 1000;

    private final ClearingOptions options;
    private final SolverPool pool;
    private final AtomicInteger tilesDone = new AtomicInteger();
    private final AtomicInteger sitesDone = new AtomicInteger();
    private volatile int tileCount;
    private volatile int siteCount;

    TileRunner(ClearingOptions options) {
        this.options = options;
        this.pool = new SolverPool(options.threads());
    }

    /** Runs other work on the same threads, so that parallel streams in it keep to their number. */
    <T> CompletableFuture<T> start(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, pool);
    }

    /** Runs the work on the pool and waits for it, reporting progress so that the listener can cancel it. */
    <T> T run(Supplier<T> work) {
        return finish(start(work));
    }

    <T> T finish(CompletableFuture<T> work) {
        try {
            while (!endsSoon(work)) {
                report();
            }
            return work.get();
        } catch (ExecutionException failed) {
            throw rethrown(Objects.requireNonNull(failed.getCause()));
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new ClearingException("the clearing was interrupted");
        }
    }

    private static boolean endsSoon(CompletableFuture<?> work) throws ExecutionException, InterruptedException {
        try {
            work.get(HEARTBEAT_MILLIS, TimeUnit.MILLISECONDS);
            return true;
        } catch (TimeoutException stillRunning) {
            return false;
        }
    }

    /** For work that is not done tile by tile: the result takes the share that is done. */
    DoubleConsumer progressOver(int tiles, int sites) {
        tileCount = tiles;
        siteCount = sites;
        return share -> {
            tilesDone.accumulateAndGet((int) (share * tiles), Math::max);
            sitesDone.accumulateAndGet((int) (share * sites), Math::max);
            report();
        };
    }

    private void report() {
        Work.stopIfCancelled();
        long work = pool.stepsSoFar() / STEPS_PER_MILLISECOND;
        int done = tilesDone.get();
        options.progress()
                .accept(new Progress(
                        done,
                        tileCount,
                        sitesDone.get(),
                        siteCount,
                        work == 0 || (tileCount > 0 && done == tileCount) ? null : work));
    }

    void runAll(IndexedAuction indexed, List<int[]> tiles, Task task) {
        if (!tiles.isEmpty()) {
            tileCount = tiles.size();
            siteCount = indexed.sites().length;
            Run run = new Run(indexed, tiles, task);
            run.launch();
            finish(run.done);
        }
    }

    @Override
    public void close() {
        pool.cancel();
    }

    private static RuntimeException rethrown(Throwable cause) {
        if (cause instanceof Error error) {
            throw error;
        }
        return cause instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(cause);
    }

    private final class Run {

        private final IndexedAuction indexed;
        private final List<int[]> tiles;
        private final Task task;
        private final List<List<Integer>> followers = new ArrayList<>();
        private final AtomicIntegerArray waitingFor;
        private final CompletableFuture<Boolean> done = new CompletableFuture<>();

        Run(IndexedAuction indexed, List<int[]> tiles, Task task) {
            this.indexed = indexed;
            this.tiles = tiles;
            this.task = task;
            this.waitingFor = new AtomicIntegerArray(tiles.size());
        }

        void launch() {
            List<int[]> earlier = TileDependencies.of(indexed.network(), tiles);
            for (int tile = 0; tile < tiles.size(); tile++) {
                followers.add(new ArrayList<>());
                waitingFor.set(tile, earlier.get(tile).length);
                for (int before : earlier.get(tile)) {
                    followers.get(before).add(tile);
                }
            }
            report();
            // The largest first, so that no thread is left alone with one at the end.
            List<Integer> ready = IntStream.range(0, tiles.size())
                    .filter(tile -> earlier.get(tile).length == 0)
                    .boxed()
                    .sorted(Comparator.comparingInt(tile -> -tiles.get(tile).length))
                    .toList();
            pool.execute(() -> work(ready, new AtomicInteger(), options.threads()));
        }

        /** Workers share one queue, and each starts the next. */
        private void work(List<Integer> ready, AtomicInteger next, int workers) {
            if (workers > 1 && ready.size() > 1) {
                pool.execute(() -> work(ready, next, workers - 1));
            }
            for (int i = next.getAndIncrement(); i < ready.size() && !done.isDone(); i = next.getAndIncrement()) {
                clear(ready.get(i));
            }
        }

        private void clear(int tile) {
            try {
                AtomicInteger counted = new AtomicInteger();
                task.run(tile, () -> {
                    counted.incrementAndGet();
                    sitesDone.incrementAndGet();
                    report();
                });
                sitesDone.addAndGet(tiles.get(tile).length - counted.get());
                boolean last = tilesDone.incrementAndGet() == tiles.size();
                report();
                for (int follower : followers.get(tile)) {
                    if (waitingFor.decrementAndGet(follower) == 0) {
                        pool.execute(() -> clear(follower));
                    }
                }
                if (last) {
                    done.complete(true);
                }
            } catch (SolverException unproved) {
                done.completeExceptionally(explained(unproved, tiles.get(tile)));
            } catch (RuntimeException | Error other) {
                done.completeExceptionally(other);
            }
        }

        private ClearingException explained(SolverException unproved, int[] sites) {
            String where = "the tile of " + sites.length + " sites that starts with '" + indexed.idOf(sites[0]) + "': "
                    + unproved.getMessage();
            return unproved.isOutOfBudget()
                    ? new WorkBudgetException(
                            where
                                    + ". Give the round a larger work budget. For later rounds, choose the mechanism auto, which always publishes")
                    : new ClearingException(where);
        }
    }
}
