package dev.bandlot.trading.clearing;

import dev.bandlot.platform.jobs.JobSettings;
import dev.bandlot.trading.round.Rounds;
import dev.bandlot.trading.round.Rounds.Unattended;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.SmartLifecycle;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/**
 * Lets easy rounds pass hard ones. Only trying tells them apart, so while every full place is taken, each round that waits
 * gets up to two short turns here, on one thread. It keeps its place in the queue of {@link RoundSolving} meanwhile, and
 * so this lane stores nothing, and a round that it cannot finish loses nothing. Replicas share the work by the round's lock.
 */
@Component
class ExpressLane implements SmartLifecycle {
    private static final Logger LOG = LoggerFactory.getLogger(ExpressLane.class);

    /** A larger round would not finish here, and would take much memory to find that out. */
    private static final int MOST_BIDS = 5000;

    private static final int MOST_TURNS = 2;
    private static final Duration SHORTEST_FIRST_TURN = Duration.ofSeconds(2);
    private static final Duration LONGEST_TURN = Duration.ofSeconds(10);
    private static final Duration PATIENCE_AT_SHUTDOWN = Duration.ofSeconds(5);

    /** The places alternate between these, so a crowd of hard rounds buries neither a later round nor a smaller one. */
    private static final List<Comparator<Unattended>> ORDERS = List.of(
            Comparator.comparingLong(Unattended::getClosedStep).reversed(),
            Comparator.comparingInt(Unattended::getBidCount));

    private final Rounds rounds;
    private final ClearingAttempts attempts;
    private final AttemptRunner runner;
    private final RoundSolving fullPlaces;
    private final JobSettings settings;
    private final AtomicInteger freePlaces;
    private volatile @Nullable ScheduledExecutorService places;

    ExpressLane(
            Rounds rounds,
            ClearingAttempts attempts,
            AttemptRunner runner,
            RoundSolving fullPlaces,
            JobSettings settings) {
        this.rounds = rounds;
        this.attempts = attempts;
        this.runner = runner;
        this.fullPlaces = fullPlaces;
        this.settings = settings;
        this.freePlaces = new AtomicInteger(settings.expressRounds());
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // serve() lets nothing escape
    public void start() {
        if (!settings.enabled() || settings.expressRounds() < 1) {
            return;
        }
        ScheduledExecutorService threads =
                Executors.newScheduledThreadPool(settings.expressRounds(), new CustomizableThreadFactory("express-"));
        for (int place = 0; place < settings.expressRounds(); place++) {
            Comparator<Unattended> order =
                    Comparator.comparingInt(Unattended::getAttempts).thenComparing(ORDERS.get(place % ORDERS.size()));
            threads.scheduleWithFixedDelay(
                    () -> serve(order), 0, settings.pollInterval().toNanos(), TimeUnit.NANOSECONDS);
        }
        places = threads;
    }

    @Override
    public void stop() {
        ScheduledExecutorService threads = places;
        places = null;
        if (threads != null) {
            threads.shutdown();
            try {
                threads.awaitTermination(PATIENCE_AT_SHUTDOWN.toNanos(), TimeUnit.NANOSECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    @Override
    public boolean isRunning() {
        return places != null;
    }

    private void serve(Comparator<Unattended> order) {
        try {
            while (fullPlaces.isFull() && !runner.isShuttingDown()) {
                Optional<Unattended> next = waiting(MOST_TURNS, order).findFirst();
                if (next.isEmpty()) {
                    return;
                }
                attempts.beginIfUnattended(next.get().getId()).ifPresent(this::giveTurn);
            }
        } catch (RuntimeException | Error fault) {
            // The executor would never run this place again.
            LOG.warn("An express turn was lost, and its round waits for a full one: {}", fault.toString());
        }
    }

    private void giveTurn(ClearingAttempts.Attempt attempt) {
        freePlaces.decrementAndGet();
        try {
            runner.run(attempt, new ShortTurn(attempt.number() == 1 ? SHORTEST_FIRST_TURN : Duration.ZERO));
        } finally {
            freePlaces.incrementAndGet();
        }
    }

    private Stream<Unattended> waiting(int fewerAttemptsThan, Comparator<Unattended> order) {
        return rounds.findUnattended(fewerAttemptsThan, MOST_BIDS).stream()
                .sorted(order)
                .filter(round -> rounds.findUndecidedBefore(round.getId()).isEmpty());
    }

    /** Once it has had its least, it gives way to a round that has had no turn at all. */
    private final class ShortTurn implements TimeSlice {
        private final long start = System.nanoTime();
        private final Duration least;

        ShortTurn(Duration least) {
            this.least = least;
        }

        @Override
        public int threads() {
            return 1;
        }

        @Override
        public boolean isOver() {
            Duration spent = Duration.ofNanos(System.nanoTime() - start);
            return spent.compareTo(LONGEST_TURN) > 0
                    || (spent.compareTo(least) > 0
                            && freePlaces.get() == 0
                            && waiting(1, ORDERS.get(0)).findAny().isPresent());
        }
    }
}
