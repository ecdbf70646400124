package dev.bandlot.verification;

import java.time.Instant;
import java.util.UUID;

/**
 * The service's word on why a bid that it acknowledged is not among its round's final bids.
 *
 * @param hash as on the bid's receipt
 * @param reason as the regulator gave it
 */
public record Drop(UUID round, String site, String hash, Cause cause, String reason, Instant droppedAt) {

    /** The names are stored, so they never change. */
    public enum Cause {
        SITE_REMOVED,
        BROKER_SUSPENDED
    }

    public SignedDrop signedBy(Signer signer) {
        return new SignedDrop(this, signer.publicKey(), signer.sign(this));
    }

    /** Completes a sentence about the bid. */
    public String inWords() {
        return "was dropped, since "
                + (cause == Cause.SITE_REMOVED
                        ? "the regulator removed its site"
                        : "its broker was suspended at the close")
                + ": " + reason;
    }
}
