package dev.bandlot.platform.domain;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Who sent a request. A controller method gets it by declaring a parameter of this type.
 *
 * @param keyId null for an OIDC token
 * @param keyGeneration how often the regulator had reissued the account's key when this one was made
 * @param readsBidsFrom when that last happened. It is only shown; the generation decides what the key may read
 * @param suspended it may read, and change nothing
 */
public record Caller(
        UUID accountId, Role role, @Nullable UUID keyId, int keyGeneration, Instant readsBidsFrom, boolean suspended) {

    /** For the service's own reading of what the regulator may see. */
    public static final Caller SERVICE = new Caller(new UUID(0, 0), Role.REGULATOR, false);

    /** One that has no API key, and so reads all of its account's bids. */
    public Caller(UUID accountId, Role role, boolean suspended) {
        this(accountId, role, null, 0, Instant.EPOCH, suspended);
    }

    /** A reissued key has passed through the regulator's hands, so the bids of earlier keys stay sealed from it. */
    public boolean readsBidsOf(int writersGeneration) {
        return writersGeneration >= keyGeneration;
    }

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
