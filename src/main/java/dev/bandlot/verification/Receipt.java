package dev.bandlot.verification;

import dev.bandlot.auction.Bid;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The service's signed word that it accepted a bid. The signature covers the salted hash, not the bid itself. */
public record Receipt(
        UUID round,
        String site,
        String hash,
        Instant acceptedAt,
        Bid bid,
        String salt,
        String publicKey,
        String signature,
        @Nullable List<String> warnings) {

    private record Statement(UUID round, String site, String hash, Instant acceptedAt) {}

    public static Receipt sign(SaltedBid salted, byte[] hash, Instant acceptedAt, Signer signer) {
        Statement statement = new Statement(salted.round(), salted.bid().site(), Hashes.hex(hash), acceptedAt);
        return new Receipt(
                salted.round(),
                statement.site(),
                statement.hash(),
                acceptedAt,
                salted.bid(),
                salted.salt(),
                signer.publicKey(),
                signer.sign(statement),
                null);
    }

    /** For the answer to placing one bid. The warnings are not signed. */
    public Receipt withWarnings(@Nullable List<String> sentences) {
        return new Receipt(round, site, hash, acceptedAt, bid, salt, publicKey, signature, sentences);
    }

    boolean isSignedBy(String key) {
        return Signer.verifies(key, new Statement(round, site, hash, acceptedAt), signature);
    }

    SaltedBid salted() {
        return new SaltedBid(round, bid, salt);
    }
}
