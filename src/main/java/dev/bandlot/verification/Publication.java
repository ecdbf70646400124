package dev.bandlot.verification;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Outcome;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What the service signs when it publishes a round.
 *
 * @param hashesDigest the hash of the export's {@link PartHashes}
 * @param salt random, so that the signature can be public without letting anyone test guesses at the outcome against
 *     it; null in rounds of releases before 1.2.0
 */
public record Publication(
        UUID round,
        String engineVersion,
        long workBudget,
        String hashesDigest,
        String outcomeHash,
        @Nullable String salt) {

    private static final int SALT_BYTES = 16;

    /** The statement on this outcome, without a salt. */
    public static Publication of(UUID round, String engineVersion, long workBudget, Auction auction, Outcome outcome) {
        return of(round, engineVersion, workBudget, PartHashes.of(auction, outcome), outcome);
    }

    /** The same, for a caller that has the hashes of the parts. */
    public static Publication of(UUID round, String engineVersion, long workBudget, PartHashes parts, Outcome outcome) {
        return new Publication(round, engineVersion, workBudget, Hashes.of(parts), Hashes.of(outcome), null);
    }

    public Publication withNewSalt() {
        return new Publication(
                round,
                engineVersion,
                workBudget,
                hashesDigest,
                outcomeHash,
                Hashes.hex(Hashes.randomBytes(SALT_BYTES)));
    }

    public SignedPublication signedBy(Signer signer) {
        return new SignedPublication(this, signer.sign(this));
    }
}
