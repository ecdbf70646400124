package dev.bandlot.reporting.register;

import dev.bandlot.trading.market.PublicRegister;
import java.util.LinkedHashMap;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The copies of registers that a replica keeps, in bounded memory. The largest is not counted, or a nation's register and a
 * town's would keep driving each other out. The limits of a market bound that one.
 */
final class RegisterCache {

    /** @param position of the last event that it is known to reflect */
    record Kept(Register register, long position) {}

    private final long mostBytes;

    /** The one that was used last comes last. */
    private final Map<UUID, Kept> copies = new LinkedHashMap<>(16, 0.75f, true);

    RegisterCache(long mostBytes) {
        this.mostBytes = mostBytes;
    }

    /** Drops one of another scope. */
    synchronized @Nullable Kept find(UUID market, PublicRegister scope) {
        return copies.computeIfPresent(
                market, (unused, kept) -> kept.register().market().publicRegister() == scope ? kept : null);
    }

    /** So that the next request need not search the same events. */
    synchronized void advance(UUID market, Kept kept, long position) {
        copies.replace(market, kept, new Kept(kept.register(), position));
    }

    synchronized void keep(UUID market, Kept newest) {
        copies.put(market, newest);
        while (countedBytes() > mostBytes) {
            copies.remove(copies.keySet().iterator().next());
        }
    }

    private long countedBytes() {
        LongSummaryStatistics sizes = copies.values().stream()
                .mapToLong(kept -> kept.register().bytes())
                .summaryStatistics();
        return sizes.getSum() - sizes.getMax();
    }
}
