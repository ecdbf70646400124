package dev.bandlot.verification;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.testing.TestMarket;
import java.util.List;
import java.util.UUID;
import org.bouncycastle.math.ec.rfc8032.Ed25519;
import org.junit.jupiter.api.Test;

class LargeNumbersTest {

    private static final long LIMIT = 1L << 53;

    @Test
    void onlyWholeNumbersThatADoubleWouldRoundAreQuoted() {
        List<Object> values = List.of(LIMIT - 1, LIMIT, LIMIT + 1, -LIMIT, 1e17, 0.1234567890123456, ":" + LIMIT);

        assertThat(new String(CanonicalJson.of(values), UTF_8))
                .isEqualTo("[9007199254740991,\"9007199254740992\",\"9007199254740993\",\"-9007199254740992\","
                        + "100000000000000000,0.1234567890123456,\":9007199254740992\"]");
        assertThat(Hashes.matches(List.of(LIMIT + 1), Hashes.of(List.of(LIMIT))))
                .isFalse();
        assertThat(Hashes.matches(List.of(LIMIT), Hashes.of(List.of(LIMIT + 1))))
                .isFalse();
    }

    @Test
    void whatTheFirstReleaseHashedAndSignedStaysValid() {
        Publication publication = new Publication(new UUID(0, 1), "1", Long.MAX_VALUE, "a", "b", null);
        byte[] rounded = ("{\"engineVersion\":\"1\",\"hashesDigest\":\"a\",\"outcomeHash\":\"b\",\"round\":\""
                        + publication.round() + "\",\"workBudget\":9223372036854776000}")
                .getBytes(UTF_8);
        byte[] key = Hashes.randomBytes(32);
        byte[] signature = new byte[Ed25519.SIGNATURE_SIZE];
        Ed25519.sign(key, 0, rounded, 0, rounded.length, signature, 0);

        assertThat(Hashes.matches(publication, Hashes.hex(Hashes.sha256(rounded))))
                .isTrue();
        assertThat(Signer.verifies(new Signer(key).publicKey(), publication, Hashes.hex(signature)))
                .isTrue();
    }

    @Test
    void aRoundsSignatureTellsNeighbouringBudgetsApart() {
        TestMarket market = TestMarket.withSites();
        String round = market.openRound("'workBudget': " + LIMIT);
        market.clear(round);
        String signed =
                market.regulator().get(round + "/audit-export").expect(200).body();

        assertThat(isSigned(signed)).isTrue();
        assertThat(isSigned(signed.replace(Long.toString(LIMIT), Long.toString(LIMIT + 1))))
                .isFalse();
    }

    private static boolean isSigned(String json) {
        AuditExport export = StrictJson.read(json, AuditExport.class);
        return Signer.verifies(export.closing().publicKey(), export.publication(), export.signature());
    }
}
