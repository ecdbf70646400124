package dev.bandlot.reporting.feed;

import dev.bandlot.platform.domain.Notice;
import java.util.Set;
import java.util.UUID;
import org.springframework.stereotype.Component;

/** Tells a cache whether what it keeps may have changed, through any replica. Every change commits with an event. */
@Component
public class ChangeWatch {

    private final Events events;

    ChangeWatch(Events events) {
        this.events = events;
    }

    /** Read it before the data that is to be kept. Every change up to it is visible by then. */
    public long position() {
        return events.findLatestPosition();
    }

    /** Whether a later event, of a type that is not ignored, concerns this market or none in particular. */
    public boolean hasChangedSince(long position, UUID market, Set<Notice.Type> ignored) {
        return events.existsAfter(position, market, ignored);
    }
}
