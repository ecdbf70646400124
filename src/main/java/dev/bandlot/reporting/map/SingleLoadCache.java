package dev.bandlot.reporting.map;

import java.util.function.Function;
import org.springframework.util.ConcurrentLruCache;
import org.springframework.util.function.SingletonSupplier;

/** Keeps the values that were used last. Concurrent callers who miss the same key wait for one load, and share it. */
final class SingleLoadCache<K, V> {
    private final ConcurrentLruCache<K, SingletonSupplier<V>> entries;

    /** @param loader is called again by the next caller if it throws */
    SingleLoadCache(int capacity, Function<K, V> loader) {
        this.entries = new ConcurrentLruCache<>(capacity, key -> SingletonSupplier.of(() -> loader.apply(key)));
    }

    V get(K key) {
        return entryFor(key).obtain();
    }

    /** Spring's cache would make an entry for each caller that misses. */
    private synchronized SingletonSupplier<V> entryFor(K key) {
        return entries.get(key);
    }
}
