package dev.bandlot.verification;

import dev.bandlot.auction.Bid;
import dev.bandlot.formats.json.StrictJson;
import java.util.UUID;

/** A leaf of a round's Merkle tree. The salt keeps the hash from giving away a bid that could be guessed. */
public record SaltedBid(UUID round, Bid bid, String salt) {

    public static SaltedBid of(UUID round, Bid bid) {
        return new SaltedBid(round, bid, Hashes.hex(Hashes.randomBytes(16)));
    }

    public byte[] hash() {
        return hashOf(StrictJson.toBytes(this));
    }

    /** The hash of the salted bid that {@link StrictJson} wrote as these bytes. */
    public static byte[] hashOf(byte[] json) {
        return MerkleTree.leafHash(CanonicalJson.ofJson(json));
    }
}
