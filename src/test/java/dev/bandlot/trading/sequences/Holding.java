package dev.bandlot.trading.sequences;

import dev.bandlot.auction.Bid;
import dev.bandlot.auction.Site;
import dev.bandlot.testing.Client;
import java.util.concurrent.atomic.AtomicLong;

/** What the test knows of a site, from the requests that were acknowledged. A later site of its id is another one. */
final class Holding {
    private static final AtomicLong REGISTERED = new AtomicLong();

    /** Grows in the order of registration. */
    final long number = REGISTERED.incrementAndGet();

    final String id;
    final Client owner;
    Site definition;
    Site proposal;
    Bid standing;
    boolean scheduledOnly;

    Holding(String id, Client owner) {
        this.id = id;
        this.owner = owner;
    }

    Site latest() {
        return proposal != null ? proposal : definition;
    }

    void propose(Site next, boolean needsApproval) {
        if (next.equals(latest())) {
            return;
        }
        boolean waits = needsApproval && !next.equals(definition);
        proposal = waits ? next : null;
        definition = waits ? definition : next;
    }
}
