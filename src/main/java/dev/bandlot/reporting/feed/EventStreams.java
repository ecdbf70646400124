package dev.bandlot.reporting.feed;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.context.SmartLifecycle;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/**
 * Keeps this replica's streams up with the table of events, whichever replica wrote to it. One thread does all the
 * reading, so together they borrow at most one database connection. That thread waits for nothing but the database.
 * Other threads do the writing, so a client that does not read holds up only its own stream.
 */
@Component
class EventStreams implements SmartLifecycle, DisposableBean {

    private static final Logger LOG = LoggerFactory.getLogger(EventStreams.class);
    private static final Duration POLL = Duration.ofMillis(200);
    private static final int EVENTS_AT_ONCE = 500;

    private final EventFeed feed;
    private final StreamSettings settings;
    private final List<OpenStream> open = new CopyOnWriteArrayList<>();

    /** Streams that were ended, and still hold a socket and a thread because their client does not read. */
    private final List<OpenStream> ending = new CopyOnWriteArrayList<>();

    private final ExecutorService writers = Executors.newCachedThreadPool(daemons("event-writer-"));
    private final ScheduledExecutorService reader =
            Executors.newSingleThreadScheduledExecutor(daemons("event-reader-"));
    private volatile @Nullable Future<?> reading;

    EventStreams(EventFeed feed, StreamSettings settings) {
        this.feed = feed;
        this.settings = settings;
    }

    /**
     * Returns the action that forgets the stream, or nothing if there is no room for it. An account at its own limit loses
     * its oldest stream, since a client that has gone is noticed only when a write to it fails. It is refused only while
     * that many of its lost streams have yet to close, so it never holds more than twice its limit.
     */
    synchronized Optional<Runnable> open(Subscription subscription, long after) {
        UUID account = subscription.reader().accountId();
        if (ofAccount(account, ending).size() >= settings.streamsPerAccount()) {
            return Optional.empty();
        }
        List<OpenStream> own = ofAccount(account, open);
        if (own.size() >= settings.streamsPerAccount()) {
            end(own.get(0));
        }
        if (!isRunning() || open.size() >= settings.streams()) {
            return Optional.empty();
        }
        OpenStream stream = new OpenStream(subscription, after);
        open.add(stream);
        return Optional.of(() -> open.remove(stream));
    }

    @Override
    public synchronized void start() {
        reading = reader.scheduleWithFixedDelay(this::serveAll, 0, POLL.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** Runs before the web server's graceful shutdown, which would wait for the streams. */
    @Override
    public synchronized void stop() {
        if (reading != null) {
            reading.cancel(false);
            reading = null;
        }
        open.forEach(this::end);
    }

    @Override
    public boolean isRunning() {
        return reading != null;
    }

    @Override
    public void destroy() {
        reader.shutdown();
    }

    private void serveAll() {
        try {
            long latest = open.isEmpty() ? 0 : feed.latest();
            open.stream().filter(stream -> !stream.writing).forEach(stream -> serve(stream, latest));
        } catch (RuntimeException fault) {
            LOG.warn("The event streams end, since the feed cannot be read: {}", fault.toString());
            open.forEach(this::end);
        }
    }

    private void serve(OpenStream stream, long latest) {
        Subscription subscription = stream.subscription;
        List<EventView> events =
                stream.position < latest ? feed.read(subscription, stream.position, EVENTS_AT_ONCE) : List.of();
        long last = events.isEmpty()
                ? stream.position
                : events.get(events.size() - 1).id();
        long position = events.size() == EVENTS_AT_ONCE ? last : Math.max(last, latest);
        stream.position = position;
        if (events.isEmpty() && System.nanoTime() - stream.heartbeatDue < 0) {
            return;
        }
        // Checked after the read, so that nothing which happened after a revocation is sent.
        if (!subscription.stillAdmitted().getAsBoolean()) {
            end(stream);
            return;
        }
        stream.heartbeatDue = System.nanoTime() + settings.heartbeat().toNanos();
        stream.writing = true;
        writers.execute(() -> write(stream, events, position));
    }

    private void write(OpenStream stream, List<EventView> events, long position) {
        try {
            stream.subscription.outlet().send(events, position);
            stream.writing = false;
        } catch (IOException | IllegalStateException clientIsGone) {
            open.remove(stream);
        }
    }

    private void end(OpenStream stream) {
        if (open.remove(stream)) {
            ending.add(stream);
            writers.execute(() -> {
                try {
                    stream.subscription.outlet().end();
                } finally {
                    ending.remove(stream);
                }
            });
        }
    }

    private static List<OpenStream> ofAccount(UUID account, List<OpenStream> streams) {
        return streams.stream()
                .filter(stream -> stream.subscription.reader().accountId().equals(account))
                .toList();
    }

    private static CustomizableThreadFactory daemons(String name) {
        CustomizableThreadFactory threads = new CustomizableThreadFactory(name);
        threads.setDaemon(true);
        return threads;
    }

    private static final class OpenStream {
        private final Subscription subscription;
        private long position;
        private long heartbeatDue = System.nanoTime();
        private volatile boolean writing;

        OpenStream(Subscription subscription, long position) {
            this.subscription = subscription;
            this.position = position;
        }
    }
}
