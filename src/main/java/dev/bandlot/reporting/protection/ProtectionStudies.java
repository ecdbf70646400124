package dev.bandlot.reporting.protection;

import dev.bandlot.auction.Site;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.propagation.AggregateInterference;
import dev.bandlot.reporting.map.MarketGeometry;
import dev.bandlot.reporting.map.MarketGeometryCache;
import dev.bandlot.trading.award.AwardView;
import dev.bandlot.trading.award.Awards;
import dev.bandlot.trading.contour.ContourBases;
import dev.bandlot.trading.contour.ContourBasis;
import dev.bandlot.trading.round.Round;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/**
 * Works out rounds' levels on one background thread, and keeps the last few. Each account has at most one round in the queue.
 * Nothing is stored: a study is a pure function of its round and its basis, so every replica finds the same.
 */
@Component
class ProtectionStudies {
    private static final int KEPT = 4;

    private final MarketGeometryCache geometries;
    private final Awards awards;
    private final ContourBases bases;
    private final ExecutorService worker =
            Executors.newSingleThreadExecutor(new CustomizableThreadFactory("protection-"));
    /** The least recently used first. */
    private final Map<Key, Task> tasks = new LinkedHashMap<>(16, 0.75f, true);

    /** @param winners by site */
    record Study(AggregateInterference.Result result, Map<String, Winner> winners) {}

    record Winner(UUID broker, int transmitters) {}

    /**
     * Where a study stands.
     *
     * @param study null until it is done
     * @param progress the share that is done; 0 while it waits its turn
     */
    record Status(@Nullable Study study, double progress) {}

    private record Key(UUID round, String basis) {}

    ProtectionStudies(MarketGeometryCache geometries, Awards awards, ContourBases bases) {
        this.geometries = geometries;
        this.awards = awards;
        this.bases = bases;
    }

    /** Starts the study if it may, and waits up to so long for it. */
    Status of(Caller caller, Round round, ContourBasis basis, int waitSeconds) {
        Key key = new Key(round.id(), basis.hash());
        Task task = taskFor(key, caller.accountId(), round, basis);
        if (task == null) {
            return new Status(null, 0);
        }
        try {
            return new Status(task.future.get(waitSeconds, TimeUnit.SECONDS), 1);
        } catch (TimeoutException e) {
            return new Status(null, task.progress);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return new Status(null, task.progress);
        } catch (ExecutionException e) {
            forget(key);
            if (e.getCause() instanceof CancellationException) {
                return new Status(null, 0);
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }

    /** Null while the account waits for another round's, or the replica shuts down. */
    private synchronized @Nullable Task taskFor(Key key, UUID account, Round round, ContourBasis basis) {
        Task task = tasks.get(key);
        if (task != null
                || worker.isShutdown()
                || tasks.values().stream().anyMatch(other -> other.account.equals(account) && !other.future.isDone())) {
            return task;
        }
        List<Key> done = tasks.entrySet().stream()
                .filter(entry -> entry.getValue().future.isDone())
                .map(Map.Entry::getKey)
                .toList();
        done.subList(0, Math.max(0, done.size() - KEPT)).forEach(tasks::remove);
        task = new Task(account, round, basis);
        tasks.put(key, task);
        worker.execute(task.future);
        return task;
    }

    private synchronized void forget(Key key) {
        tasks.remove(key);
    }

    @EventListener(ContextClosedEvent.class)
    synchronized void stopAtShutdown() {
        worker.shutdownNow();
    }

    private Study study(Round round, ContourBasis basis, DoubleConsumer progress) {
        MarketGeometry sold = geometries.of(round);
        Map<String, List<Integer>> won = awards.allWithoutMoney(Awards.Filter.ofRound(round.id()))
                .collect(Collectors.toMap(AwardView::site, AwardView::channels, ProtectionStudies::union));
        Map<String, Winner> winners = new HashMap<>();
        for (Site site : sold.sites()) {
            if (won.containsKey(site.id())) {
                int transmitters = Objects.requireNonNull(site.transmitters()).size();
                winners.put(site.id(), new Winner(sold.brokerOf(site.id()), transmitters));
            }
        }
        AggregateInterference interference = new AggregateInterference(
                basis.propagation(), bases.terrainOf(round.marketId(), basis), sold.sites(), sold.incumbents(), won);
        return new Study(interference.measure(AggregateInterference.DEFAULT_WORK, progress), winners);
    }

    private static List<Integer> union(List<Integer> some, List<Integer> others) {
        return Stream.concat(some.stream(), others.stream()).distinct().toList();
    }

    private final class Task {
        private final UUID account;
        private final FutureTask<Study> future;
        private volatile double progress;

        Task(UUID account, Round round, ContourBasis basis) {
            this.account = account;
            future = new FutureTask<>(() -> study(round, basis, this::advance));
        }

        private void advance(double share) {
            if (worker.isShutdown()) {
                throw new CancellationException();
            }
            progress = share;
        }
    }
}
