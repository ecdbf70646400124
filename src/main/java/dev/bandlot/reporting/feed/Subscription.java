package dev.bandlot.reporting.feed;

import dev.bandlot.platform.domain.Caller;
import java.io.IOException;
import java.util.List;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * What one stream asks for.
 *
 * @param edits whether it gets the events that the list leaves out
 * @param stillAdmitted whether the key or token that opened it still works; called on the thread that all streams share
 */
record Subscription(Caller reader, @Nullable UUID market, boolean edits, BooleanSupplier stillAdmitted, Outlet outlet) {

    /** Where its events go. Either method may block for as long as the client does not read. */
    interface Outlet {

        /** With no events, it is a heartbeat. A client that resumes after {@code position} misses nothing. */
        void send(List<EventView> events, long position) throws IOException;

        void end();
    }
}
