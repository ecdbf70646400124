package dev.bandlot.platform.limits;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** A fair semaphore for each key, which exists only while a request holds it or waits for it. */
final class Turns {
    private final int atOnce;
    private final Map<Object, Line> lines = new HashMap<>();

    Turns(int atOnce) {
        this.atOnce = atOnce;
    }

    private final class Line {
        private final Semaphore free = new Semaphore(atOnce, true);
        private int members;
    }

    /** Returns what ends the turn. Empty if the turn has not come by the deadline, which is a value of {@link System#nanoTime}. */
    Optional<Runnable> await(Object key, long deadline) {
        Line line = join(key);
        try {
            if (line.free.tryAcquire(deadline - System.nanoTime(), TimeUnit.NANOSECONDS)) {
                return Optional.of(() -> {
                    line.free.release();
                    leave(key, line);
                });
            }
        } catch (InterruptedException shuttingDown) {
            Thread.currentThread().interrupt();
        }
        leave(key, line);
        return Optional.empty();
    }

    private synchronized Line join(Object key) {
        Line line = lines.computeIfAbsent(key, unused -> new Line());
        line.members++;
        return line;
    }

    private synchronized void leave(Object key, Line line) {
        if (--line.members == 0) {
            lines.remove(key);
        }
    }
}
