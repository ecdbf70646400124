package dev.bandlot.platform.audit;

import java.util.Optional;
import java.util.UUID;

/** A bean of this type keeps the entries of some actions from naming anyone, for as long as that would tell who bids. */
public interface AuditSeal {

    /** Entries of this action on this subject are sealed if their id is greater than this one. Empty if none is. */
    Optional<Long> sealedAfter(String action, UUID subject);
}
