package dev.bandlot.platform.audit;

import java.time.Instant;
import java.util.Optional;
import java.util.UUID;

/** A bean of this type keeps the entries of some actions from naming anyone, for as long as that would tell who bids. */
public interface AuditSeal {

    /** Entries of this action on this subject are sealed if they were written after the time. Empty if none is. */
    Optional<Instant> sealedAfter(String action, UUID subject);
}
