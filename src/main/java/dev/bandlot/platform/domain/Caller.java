package dev.bandlot.platform.domain;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Who sent a request. A controller method gets it by declaring a parameter of this type.
 *
 * @param keyId null for an OIDC token
 * @param readsBidsFrom bids written earlier stay sealed from this key, since it passed through the regulator's hands
 * @param suspended it may read, and change nothing
 */
public record Caller(UUID accountId, Role role, @Nullable UUID keyId, Instant readsBidsFrom, boolean suspended) {

    public boolean isRegulator() {
        return role == Role.REGULATOR;
    }

    /** Whether it may read all that the regulator can. */
    public boolean readsAsRegulator() {
        return role == Role.REGULATOR || role == Role.AUDITOR;
    }

    /** Whether it may know what the regulator did to this broker, and why. Observers read that in the audit log. */
    public boolean seesAffairsOf(@Nullable UUID brokerId) {
        return role != Role.BROKER || accountId.equals(brokerId);
    }

    /** Whether it may see what this broker's sites valued and paid in a published round. */
    public boolean seesMoneyOf(UUID brokerId) {
        return readsAsRegulator() || accountId.equals(brokerId);
    }
}
