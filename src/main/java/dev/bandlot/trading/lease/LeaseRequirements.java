package dev.bandlot.trading.lease;

import dev.bandlot.auction.ErrorCode;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.ConflictException;
import dev.bandlot.platform.domain.NotAllowedException;
import dev.bandlot.trading.award.Lease;
import org.jspecify.annotations.Nullable;

/** What must be true of a lease before a request may change it. */
final class LeaseRequirements {

    private LeaseRequirements() {}

    static Lease requireHolder(Lease lease, Caller caller) {
        if (!lease.brokerId().equals(caller.accountId())) {
            throw new NotAllowedException("Another broker holds this lease.");
        }
        return lease;
    }

    /** @param seen the revision that it must still have; null for any */
    static Lease requireLive(Lease lease, @Nullable Integer seen) {
        if (!lease.isLive()) {
            throw new ConflictException("The lease has ended.", ErrorCode.of("lease-ended"));
        }
        if (seen != null && seen != lease.revision()) {
            throw new ConflictException(
                    "The lease has changed meanwhile, and is at revision " + lease.revision() + ".",
                    ErrorCode.of("lease-changed"));
        }
        return lease;
    }
}
