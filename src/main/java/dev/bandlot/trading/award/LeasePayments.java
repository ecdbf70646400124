package dev.bandlot.trading.award;

import java.time.Instant;
import java.util.List;
import java.util.UUID;

/** What the ledger knows of a lease. A lease is named by the round that sold it, and the key of the site that won it. */
public interface LeasePayments {

    /** A warning to its broker that the lease lapses at {@code dueAt} unless it is paid. */
    record Warning(Instant at, Instant dueAt) {}

    /** True also for a lease that cost nothing, or was never charged for. */
    boolean isPaid(UUID round, long siteKey);

    /** Oldest first. */
    List<Warning> warningsAbout(UUID round, long siteKey);
}
