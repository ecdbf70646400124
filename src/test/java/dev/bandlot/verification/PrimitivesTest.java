package dev.bandlot.verification;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Bid;
import dev.bandlot.auction.Position;
import dev.bandlot.testing.TestMarket;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.Signature;
import java.security.spec.X509EncodedKeySpec;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class PrimitivesTest {

    @Test
    void theTreeIsTheOneThatTheRfcDefines() {
        List<byte[]> leaves = new ArrayList<>();
        assertThat(new MerkleTree(leaves).root())
                .isEqualTo("e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855");
        for (int size = 1; size <= 40; size++) {
            leaves.add(Hashes.sha256(new byte[] {0, (byte) size}));
            assertThat(MerkleTree.leafHash(new byte[] {(byte) size})).isEqualTo(leaves.get(size - 1));
            MerkleTree tree = new MerkleTree(leaves);

            assertThat(tree.root()).isEqualTo(Hashes.hex(recursiveRoot(leaves)));
            for (int leaf = 0; leaf < size; leaf++) {
                List<String> path = tree.path(leaf);
                assertThat(MerkleTree.proves(tree.root(), size, leaf, leaves.get(leaf), path))
                        .isTrue();
                assertThat(MerkleTree.proves(tree.root(), size, leaf + 1, leaves.get(leaf), path))
                        .isFalse();
                assertThat(MerkleTree.proves(tree.root(), 2 * size + 1, leaf, leaves.get(leaf), path))
                        .isFalse();
                assertThat(MerkleTree.proves(tree.root(), size, leaf, Hashes.sha256(), path))
                        .isFalse();
            }
        }
    }

    @Test
    void aLeafIsTheHashOfCanonicalJson() {
        UUID round = new UUID(0, 1);
        SaltedBid salted =
                new SaltedBid(round, new Bid.Additive("Zü\"rich", Map.of(2, 1_000_000_000_000L, 10, 0L)), "00ff");
        String canonical =
                "{\"bid\":{\"language\":\"additive\",\"site\":\"Zü\\\"rich\",\"values\":{\"10\":0,\"2\":1000000000000}},"
                        + "\"round\":\"" + round + "\",\"salt\":\"00ff\"}";

        assertThat(salted.hash()).isEqualTo(Hashes.sha256(new byte[] {0}, canonical.getBytes(UTF_8)));
        assertThat(new String(CanonicalJson.of(new Position.Planar(1e-7, 4.50)), UTF_8))
                .isEqualTo("{\"x\":1e-7,\"y\":4.5}");
    }

    @Test
    void theJdkAcceptsAReceiptsSignature() throws GeneralSecurityException {
        SaltedBid salted = SaltedBid.of(new UUID(0, 1), TestMarket.bid("a", 9, 1));
        Receipt receipt = Receipt.sign(salted, salted.hash(), Instant.EPOCH, new Signer(Hashes.randomBytes(32)));
        Signature ed25519 = Signature.getInstance("Ed25519");
        byte[] x509 = Hashes.bytes("302a300506032b6570032100" + receipt.publicKey());

        ed25519.initVerify(KeyFactory.getInstance("Ed25519").generatePublic(new X509EncodedKeySpec(x509)));
        ed25519.update("{\"acceptedAt\":\"1970-01-01T00:00:00Z\",\"hash\":\"%s\",\"round\":\"%s\",\"site\":\"a\"}"
                .formatted(receipt.hash(), receipt.round())
                .getBytes(UTF_8));

        assertThat(ed25519.verify(Hashes.bytes(receipt.signature()))).isTrue();
    }

    private static byte[] recursiveRoot(List<byte[]> leaves) {
        if (leaves.size() == 1) {
            return leaves.get(0);
        }
        int split = Integer.highestOneBit(leaves.size() - 1);
        return Hashes.sha256(
                new byte[] {1},
                recursiveRoot(leaves.subList(0, split)),
                recursiveRoot(leaves.subList(split, leaves.size())));
    }
}
