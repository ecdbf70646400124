package dev.bandlot.reporting.register;

import static dev.bandlot.testing.TestMarket.bid;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bandlot.auction.Position;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestLease;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.Verification;
import dev.bandlot.verification.Certificate;
import dev.bandlot.verification.SignedCertificate;
import dev.bandlot.verification.Signer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

class CertificateTest {

    private static TestMarket market;
    private static String round;
    private static String lease;
    private static String publicKey;
    private static String file;

    @BeforeAll
    static void sell() {
        market = TestMarket.create(TestMarket.RULES + ", " + TestMarket.FREQUENCIES);
        market.alice()
                .post(
                        market.path() + "/sites",
                        "[{'id': 'a', 'position': {'x': 0.25, 'y': 0}, 'rangeMeters': 100, 'powerDbm': 23.5, 'network': 'inner'}]")
                .expect(201);
        market.register(
                market.bob(),
                TestMarket.site("b", 50),
                TestMarket.site("far", 10_000),
                TestMarket.site("farther", 20_000));
        market.regulator()
                .patch(
                        "/accounts/" + market.alice().id(),
                        "{'legalName': 'Ærø Mobil \\'Nord\\' A/S', 'registrationNumber': 'HRB-4711', 'address': 'Quay Street', 'contactEmail': 'desk@example.org'}")
                .expect(200);
        round = market.openLeasingRound();
        market.alice().put(round + "/bids/a", bid("a", 987_654_321, 1, 2)).expect(200);
        market.bob()
                .post(round + "/bids", List.of(bid("b", 456_789_123, 1), bid("far", 5, 1, 2), bid("farther", 5, 3)))
                .expect(200);
        market.clear(round);
        lease = TestLease.of(market, round, "a").path();
        publicKey = market.bob().get("/signing-key").text("publicKey");
        file = market.alice().get(lease + "/certificate").expect(200).body();
    }

    @Test
    void itStatesTheLeaseAndItsRoundAndNoMoney() {
        Certificate certificate = StrictJson.read(file, SignedCertificate.class).certificate();
        Answer published = market.bob().get(round);

        assertThat(certificate.lease()).isEqualTo(TestMarket.idOf(lease));
        assertThat(certificate.status()).isEqualTo("upcoming");
        assertThat(certificate.site().position()).isEqualTo(new Position.Planar(0.25, 0));
        assertThat(certificate.frequencies())
                .containsExactly(new Certificate.Band(1, 3550, 3560), new Certificate.Band(2, 3560, 3570));
        assertThat(certificate.powersDbm()).containsExactly(23.5, 23.5);
        assertThat(certificate.endsAt()).hasToString(published.text("leaseEndsAt"));
        assertThat(certificate.round())
                .isEqualTo(new Certificate.Round(
                        TestMarket.idOf(round),
                        Instant.parse(published.text("closedAt")),
                        published.text("commitment"),
                        published.text("rulesHash"),
                        published.text("sitesHash"),
                        published.text("bidRoot"),
                        published.text("publicationSignature")));
        assertThat(file).doesNotContain("987654321", "456789123", "\"value\"", "\"payment\"", "desk@", "inner");
        Verification.of(file, "--public-key", publicKey)
                .expect(
                        0,
                        "VERIFIED",
                        "NOT STARTED",
                        "Ærø Mobil \"Nord\" A/S",
                        "HRB-4711",
                        "1 (3550-3560 MHz)",
                        "x 0.25, y 0; range 100 m",
                        "23.5 dBm",
                        "cannot know",
                        "at revision 1",
                        published.text("publicationSignature"));
    }

    @Test
    void aRivalGetsOneWithoutWhatItMayNotReadInTheAccount() {
        for (Client other : List.of(market.bob(), market.regulator().newAccount("/observers"))) {
            String theirs = other.get(lease + "/certificate").expect(200).body();

            assertThat(theirs).contains("Ærø Mobil").doesNotContain("HRB-4711", "Quay Street", "desk@");
            Verification.of(theirs, "--public-key", publicKey).expect(0, "VERIFIED");
        }
        assertThat(market.regulator().get(lease + "/certificate").body()).contains("HRB-4711", "Quay Street");
        market.bob().withKey(null).get(lease + "/certificate").expectProblem(401);
        market.bob().get("/leases/" + UUID.randomUUID() + "/certificate").expectProblem(404);
    }

    @Test
    void eachFieldThatIsChangedRemovedOrAddedIsNamed() {
        assertThat(tree().get("certificate").propertyNames())
                .hasSizeGreaterThan(12)
                .allSatisfy(name -> {
                    Verification.of(edited("/certificate", fields -> fields.put(name, "other")))
                            .expect(1, "FAILED", "certificate." + name + ": changed since it was signed");
                    Verification.of(edited("/certificate", fields -> fields.remove(name)))
                            .expect(1, "certificate." + name + ": removed");
                });
        Verification.of(edited("/certificate", fields -> fields.put("note", "For ever")))
                .expect(1, "certificate.note: added");
        assertThat(Verification.of(file.replace("\"x\":0.25", "\"x\":0.26"))
                        .expect(1, "certificate.site: changed")
                        .output()
                        .lines())
                .hasSize(2);
    }

    @Test
    void aForgerCannotMendTheHashesOrUseItsOwnKey() {
        Signer forger = new Signer(new byte[32]);
        SignedCertificate forged = StrictJson.read(file.replace("HRB-4711", "HRB-1"), SignedCertificate.class)
                .certificate()
                .signedBy(forger);
        String rehashed = StrictJson.toText(new SignedCertificate(
                forged.type(),
                forged.certificate(),
                forged.fieldHashes(),
                publicKey,
                tree().get("signature").asString()));

        Verification.of(rehashed).expect(1, "not signed by the key " + publicKey);
        Verification.of(StrictJson.toText(forged), "--public-key", publicKey)
                .expect(1, "not signed by the key " + publicKey + ", but by " + forger.publicKey());
        Verification.of(StrictJson.toText(forged)).expect(0, "trusted the file's own key", forger.publicKey());
        Verification.of(edited("", parts -> parts.put("publicKey", forger.publicKey())), "--public-key", publicKey)
                .expect(1, "publicKey: is not the key that signed it");
        Verification.of(edited("", parts -> parts.put("type", "closing"))).expect(1, "type: is not");
        Verification.of(edited(
                        "",
                        parts -> parts.put(
                                "signature",
                                market.bob().get(round + "/closing").text("signature"))))
                .expect(1, "not signed");
        Verification.of(edited("", parts -> parts.remove("signature"))).expect(2, "signature: is required");
        Verification.of(file.replace("\"revision\":1,", "\"revision\":1,\"revision\":2,"))
                .expect(2, "certificate.revision");
        Verification.of(file.substring(0, file.length() / 2)).expect(2, "cut short");
    }

    @Test
    void itSurvivesBeingSavedAgain() throws IOException {
        String respelt = JsonMapper.shared()
                .writerWithDefaultPrettyPrinter()
                .writeValueAsString(reversed(tree()))
                .replace("\n", "\r\n")
                .replace("Æ", "\\u00c6")
                .replace("A/S", "A\\/S")
                .replace(": 0.25", ": 2.50e-1")
                .replace(": 100,", ": 100.0,");
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(packed)) {
            gzip.write(file.getBytes(UTF_8));
        }

        assertThat(respelt).startsWith("{\r\n  \"signature\"").contains("2.50e-1", "100.0");
        for (byte[] saved : List.of(
                ("\uFEFF" + respelt).getBytes(UTF_8),
                ("\uFEFF" + file).getBytes(StandardCharsets.UTF_16LE),
                packed.toByteArray())) {
            Verification.of(saved, "--public-key", publicKey).expect(0, "VERIFIED");
        }
    }

    @Test
    void aChangeRaisesTheRevisionAndAnEndedLeaseSaysSoAndKeepsItsPlace() {
        String far = TestLease.of(market, round, "far").path();
        market.bob().post(far + "/surrender", "{'channels': [1]}").expect(200);
        Verification.of(market.bob().get(far + "/certificate").body())
                .expect(0, "at revision 2", "channels      2 (3560-3570 MHz)\n");

        market.bob().delete(round + "/leases/far").expect(204);
        market.bob()
                .put(market.path() + "/sites/far", TestMarket.site("far", 30_000))
                .expect(200);

        assertThat(Verification.of(market.bob().get(far + "/certificate").body())
                        .expect(0, "x 10000", "gives no right")
                        .output()
                        .lines()
                        .findFirst())
                .hasValue("VERIFIED: certificate of lease " + TestMarket.idOf(far) + ", which has ENDED (returned)");
    }

    @Test
    void itKeepsTheContoursThatTheLeaseWasSoldWith() {
        String settings = "'propagation': {'frequencyMHz': 3625, 'maxRangeMeters': 6000, 'builtUp': %s}";
        TestMarket radio =
                TestMarket.create(TestMarket.RULES.replace("disk", "contours") + ", " + settings.formatted(true));
        Client holder = radio.alice();
        Callable<Boolean> ready =
                () -> holder.get(radio.path() + "/contours").text("state").equals("ready");
        Supplier<JsonNode> own =
                () -> holder.get(radio.path() + "/sites/a").json().get("transmitters");
        holder.post(
                        radio.path() + "/sites",
                        "[{'id': 'a', 'transmitters': [{'position': {'lat': 55, 'lon': -3}, 'heightMeters': 25, 'eirpDbm': 47}]}]")
                .expect(201);
        await().atMost(Duration.ofSeconds(90)).until(ready);
        String sale = radio.openLeasingRound();
        holder.put(sale + "/bids/a", bid("a", 9, 1)).expect(200);
        radio.clear(sale);
        JsonNode sold = own.get();

        radio.regulator()
                .patch(radio.path(), "{" + settings.formatted(false) + "}")
                .expect(200);
        await().atMost(Duration.ofSeconds(90)).until(ready);

        Answer signed = holder.get(
                "/leases/" + holder.list(radio.path() + "/leases", "id").get(0) + "/certificate");
        assertThat(signed.json().at("/certificate/site/transmitters"))
                .isEqualTo(sold)
                .isNotEqualTo(own.get());
        Verification.of(signed.body()).expect(0, "up to 47 dBm EIRP");
    }

    @Test
    void oneThatHasRunOutSinceItWasIssuedSaysSo() {
        Certificate past = StrictJson.read(
                        edited(
                                "/certificate",
                                fields -> fields.put("status", "active")
                                        .put("startsAt", "2020-01-01T00:00:00Z")
                                        .put("endsAt", "2021-01-01T00:00:00Z")),
                        SignedCertificate.class)
                .certificate();

        Verification.of(StrictJson.toText(past.signedBy(new Signer(new byte[32]))))
                .expect(0, "ENDED by this machine's clock");
    }

    private static JsonNode tree() {
        return JsonMapper.shared().readTree(file);
    }

    private static String edited(String place, Consumer<ObjectNode> edit) {
        JsonNode tree = tree();
        edit.accept((ObjectNode) tree.requiredAt(place));
        return tree.toString();
    }

    private static JsonNode reversed(JsonNode node) {
        if (!node.isObject()) {
            return node;
        }
        List<String> names = new ArrayList<>(node.propertyNames());
        Collections.reverse(names);
        ObjectNode copy = JsonMapper.shared().createObjectNode();
        names.forEach(name -> copy.set(name, reversed(node.get(name))));
        return copy;
    }
}
