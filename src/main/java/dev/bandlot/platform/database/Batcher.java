package dev.bandlot.platform.database;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Lets concurrent requests share a trip to the database. While the work for a key runs, newcomers with that key gather
 * in the next batch, and the first of them runs it for all. A lone request waits for no one, and nothing is cached:
 * each result comes from work that began after its caller arrived.
 *
 * <p>The work may run on another caller's thread, so call it outside any transaction.
 */
public final class Batcher<K, I, R> {
    private static final Duration PATIENCE_OF_READS = Duration.ofMillis(100);

    private final BiFunction<K, List<I>, R> work;
    private final @Nullable Duration patience;

    /** The last batch of each key that has one gathering or running. */
    private final Map<K, Batch> latest = new HashMap<>();

    private Batcher(BiFunction<K, List<I>, R> work, @Nullable Duration patience) {
        this.work = work;
        this.patience = patience;
    }

    /** A key runs one batch at a time, so one that waits for a lock holds a single connection. */
    public static <K, I, R> Batcher<K, I, R> ofWrites(BiFunction<K, List<I>, R> work) {
        return new Batcher<>(work, null);
    }

    /** Strangers share these, so a batch waits only briefly for the one before, whose connection may have gone silent. */
    public static <K, I, R> Batcher<K, I, R> ofReads(BiFunction<K, List<I>, R> work) {
        return new Batcher<>(work, PATIENCE_OF_READS);
    }

    private final class Batch {
        private final List<I> items = new ArrayList<>();
        private final CompletableFuture<R> result = new CompletableFuture<>();
        private boolean started;
    }

    /** Returns the result of the whole batch that the item joined, or throws what its work threw. */
    public R submit(K key, I item) {
        Batch previous;
        Batch batch;
        boolean leads;
        synchronized (latest) {
            previous = latest.get(key);
            batch = previous == null || previous.started ? new Batch() : previous;
            leads = batch.items.isEmpty();
            batch.items.add(item);
            latest.put(key, batch);
        }
        if (leads) {
            run(key, batch, previous);
        }
        try {
            return batch.result.join();
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }

    private void awaitTurnAfter(Batch previous) {
        CompletableFuture<Boolean> turn = previous.result.handle((result, failure) -> true);
        (patience == null ? turn : turn.completeOnTimeout(true, patience.toNanos(), TimeUnit.NANOSECONDS)).join();
    }

    private void run(K key, Batch batch, @Nullable Batch previous) {
        try {
            if (previous != null) {
                awaitTurnAfter(previous);
            }
            synchronized (latest) {
                batch.started = true;
            }
            batch.result.complete(work.apply(key, batch.items));
        } catch (RuntimeException | Error failure) {
            batch.result.completeExceptionally(failure);
        } finally {
            synchronized (latest) {
                latest.remove(key, batch);
            }
        }
    }
}
