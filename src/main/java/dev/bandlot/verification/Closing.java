package dev.bandlot.verification;

import java.time.Instant;
import java.util.UUID;

/** What a round is bound to once it has closed. Every field is public, and stands in the round's own answer too. */
public record Closing(
        UUID round,
        String commitment,
        String rulesHash,
        String sitesHash,
        String bidRoot,
        int bidCount,
        Instant closedAt) {

    public SignedClosing signedBy(Signer signer) {
        return new SignedClosing(this, signer.publicKey(), signer.sign(this));
    }
}
