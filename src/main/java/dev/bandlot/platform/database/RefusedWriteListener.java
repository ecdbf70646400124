package dev.bandlot.platform.database;

import com.zaxxer.hikari.SQLExceptionOverride;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Sees every fault of a pooled connection. It reports a full disk to readiness. It has read-only connections replaced,
 * since they lead to a server that is now a standby, and only new ones can find the primary.
 */
final class RefusedWriteListener implements SQLExceptionOverride {

    /** While the database stays read-only, reconnecting after every refused write would only add to its load. */
    private static final Duration BETWEEN_EVICTIONS = Duration.ofSeconds(1);

    private final DiskRoom diskRoom;
    private final Runnable evictAll;
    private final AtomicLong nextEviction = new AtomicLong(System.nanoTime());

    RefusedWriteListener(DiskRoom diskRoom, Runnable evictAll) {
        this.diskRoom = diskRoom;
        this.evictAll = evictAll;
    }

    /** Leaves the connection open until it is returned, so that its rollback works and the fault keeps its cause. */
    @java.lang.Override
    public SQLExceptionOverride.Override adjudicate(SQLException fault) {
        RefusedWrite.causing(fault).ifPresent(refusal -> {
            switch (refusal) {
                case DISK_FULL -> diskRoom.noteRefusal();
                case READ_ONLY -> evictIfDue();
            }
        });
        return SQLExceptionOverride.Override.CONTINUE_EVICT;
    }

    private void evictIfDue() {
        long due = nextEviction.get();
        long now = System.nanoTime();
        if (now - due >= 0 && nextEviction.compareAndSet(due, now + BETWEEN_EVICTIONS.toNanos())) {
            evictAll.run();
        }
    }
}
