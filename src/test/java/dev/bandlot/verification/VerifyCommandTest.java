package dev.bandlot.verification;

import static dev.bandlot.testing.TestMarket.bid;
import static dev.bandlot.testing.TestMarket.in;
import static dev.bandlot.testing.TestMarket.site;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.app.cli.Commands;
import dev.bandlot.app.cli.Terminal;
import dev.bandlot.auction.Outcome;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.mechanism.Clearing;
import dev.bandlot.platform.vault.Vault;
import dev.bandlot.testing.Answer;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import dev.bandlot.trading.bidding.Bids;
import dev.bandlot.trading.bidding.StoredBid;
import dev.bandlot.trading.round.RoundDocuments;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** A round over HTTP, with an incumbent and a bid set aside, and then the command on what its users download. */
class VerifyCommandTest {

    @TempDir
    static Path folder;

    private static TestMarket market;
    private static String round;
    private static String export;
    private static String replacedReceipt;
    private static String receipt;

    private record Result(int exitCode, String output) {}

    @BeforeAll
    static void runRound() {
        market = TestMarket.withSites();
        market.register(market.alice(), site("holder", 20_000));
        String lease = "'leaseEndsAt': '" + in(Duration.ofDays(1)) + "'";
        String earlier = market.openRound(lease);
        round = market.openRound(lease);
        for (String each : List.of(earlier, round)) {
            market.alice().put(each + "/bids/holder", bid("holder", 5, 1)).expect(200);
        }
        replacedReceipt =
                market.alice().put(round + "/bids/a", bid("a", 100, 1)).body();
        receipt = market.alice().put(round + "/bids/a", bid("a", 900, 1)).body();
        market.bob()
                .post(round + "/bids", List.of(bid("b", 400, 1), bid("far", 70, 2)))
                .expect(200);
        market.clear(earlier);
        market.clear(round);
        export = market.regulator().get(round + "/audit-export").expect(200).body();
    }

    @Test
    void anHonestExportVerifiesAgainstWhatWasPublic() {
        Answer shown = market.bob().get(round);

        Result result = verify(
                file(export), "--public-key", market.bob().get("/signing-key").text("publicKey"));

        assertThat(result.exitCode()).as(result.output()).isZero();
        assertThat(result.output()).contains("VERIFIED", shown.text("commitment"), shown.text("bidRoot"));
        assertThat(verify(file(export), "--public-key", new Signer(new byte[32]).publicKey())
                        .output())
                .contains("FAILED", "not signed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    /auction/bids/1/offers/0      | value             | 401    | bid of site 'b': is not
                    /setAside/0/offers/0          | value             | 6      | bid of site 'holder'
                    /auction                      | bids              | []     | bid of site 'far': is missing
                    /auction/sites/2              | rangeMeters       | 101    | site 'far': changed
                    /auction/incumbents/0         | channels          | [2]    | incumbent 'holder': changed
                    /auction                      | reservePerChannel | 1      | auction.reservePerChannel
                    /auction                      | minEngineVersion  | null   | auction.minEngineVersion
            /rules                        | minEngineVersion  | null   | rules: are not
            /rules                        | reservePerChannel | 1      | rules: are not
                    /auction                      | seed              | '0'    | auction.seed
                    ""                            | secret            | 'zz'   | commitment
                    /leaves/0                     | hash              | '00'   | Merkle root
                    /outcome/awards/0             | payment           | 399    | payment) of site 'a': changed
                    /outcome/awards/0             | channels          | [3]    | payment) of site 'a': changed
                    /outcome                      | awards            | []     | of site 'far': removed
                    /outcome/tiles/0/shares/0     | payment           | 1      | payments, tickets) of site
                    /outcome/tiles/0              | drawn             | 1      | drawn tickets
                    /outcome                      | upperBound        | 99999  | its totals
                    /publication                  | engineVersion     | 'x'    | publication: not signed
                    /closing/statement            | bidCount          | 1      | closing: not signed
                    """)
    void anyOneChangeFailsAndSaysWhere(String place, String field, String value, String fault) {
        Result result = verify(file(changed(export, place, field, value)));

        assertThat(result.exitCode()).as(result.output()).isEqualTo(1);
        assertThat(result.output()).contains(fault);
    }

    @Test
    void anOperatorWhoSignsAWrongPaymentIsCaughtByTheReplayButNotQuickly() {
        String forged = file(signedAgain(
                export,
                Clearing.ENGINE_VERSION,
                outcome -> outcome.replace("\"payment\":400", "\"payment\":450")
                        .replace("\"revenue\":400", "\"revenue\":450")));

        assertThat(verify(forged).output()).contains("FAILED", "the payment of site 'a'", "replay");
        assertThat(verify("--quick", forged).output())
                .contains("VERIFIED", "Skipped", "the payments")
                .doesNotContain("Replayed");
    }

    @Test
    void itSaysWhetherItReplayedOrChallenged() {
        String released = "src/test/resources/released-exports/1.1.0-auto.json";

        assertThat(verify(file(export)).output()).contains("Replayed exactly").doesNotContain("Challenged");
        assertThat(verify(released).output())
                .contains(
                        "VERIFIED",
                        "Challenged",
                        "published",
                        "the welfare without the broker",
                        "Release 1.1.0 replays")
                .doesNotContain("Replayed");
        assertThat(verify("--quick", released).output())
                .contains("VERIFIED", "no evidence", "Skipped")
                .doesNotContain("exact");
    }

    @Test
    void anExportOfALaterReleaseAsksForAnUpgrade() {
        for (String later : List.of(
                signedAgain(export, "99", outcome -> outcome),
                changed(export, "/outcome", "novelty", "1"),
                changed(export, "", "format", "2"))) {
            Result result = verify(file(later));

            assertThat(result.exitCode()).isEqualTo(2);
            assertThat(result.output()).contains("upgrade").doesNotContain("FAILED");
        }
        assertThat(verify(file(receipt)).output()).doesNotContain("upgrade");
    }

    @Test
    void anOperatorCannotLeaveOutTheEvidenceOrNameAnOlderEngine() {
        TestMarket other =
                TestMarket.create(TestMarket.RULES.replace("vcg", "auto")).addSites();
        String sale = other.openRound();
        other.alice().put(sale + "/bids/a", bid("a", 900, 1)).expect(200);
        other.bob().put(sale + "/bids/b", bid("b", 400, 1)).expect(200);
        other.clear(sale);
        String honest = other.regulator().get(sale + "/audit-export").body();
        UnaryOperator<String> bare = outcome -> changed(outcome, "", "evidence", "null");

        assertThat(verify("--quick", file(honest)).output()).contains("VERIFIED", "from its evidence");
        assertThat(verify("--quick", file(signedAgain(honest, Clearing.ENGINE_VERSION, bare)))
                        .output())
                .contains("FAILED", "evidence is missing");
        assertThat(verify("--quick", file(signedAgain(honest, "2", bare))).output())
                .contains("FAILED", "minEngineVersion");
        assertThat(verify(file(changed(honest, "/outcome", "evidence", "[]"))).output())
                .contains("FAILED", "not those that were signed");
    }

    /** Whatever becomes of the stored outcome later, the signature stays on the one that was published. */
    @Test
    void theOutcomeIsSignedWhenItIsPublished() {
        TestMarket other = TestMarket.withSites();
        String sale = other.openRound();
        other.alice().put(sale + "/bids/a", bid("a", 900, 1)).expect(200);
        other.clear(sale);
        String signature = other.bob().get(sale).text("publicationSignature");
        Result honest =
                verify(file(other.regulator().get(sale + "/audit-export").body()));
        String outcome = other.regulator().get(sale + "/outcome").body();
        TestService.shared()
                .database()
                .sql()
                .sql("delete from round_documents where round_id = ? and kind = 'outcome'")
                .param(TestMarket.idOf(sale))
                .update();
        TestService.shared()
                .bean(RoundDocuments.class)
                .store(
                        TestMarket.idOf(sale),
                        RoundDocuments.OUTCOME,
                        StrictJson.read(changed(outcome, "", "upperBound", "901"), Outcome.class));

        assertThat(honest.output()).contains("VERIFIED", "signature   " + signature);
        assertThat(verify(
                                "--quick",
                                file(other.regulator()
                                        .get(sale + "/audit-export")
                                        .body()))
                        .output())
                .contains("FAILED", "not those that were signed");
    }

    /** As the operator could, who holds the signing key. */
    private static String signedAgain(String honestExport, String engine, UnaryOperator<String> changeOutcome) {
        AuditExport honest = StrictJson.read(honestExport, AuditExport.class);
        UUID id = honest.publication().round();
        Outcome outcome = StrictJson.read(changeOutcome.apply(StrictJson.toText(honest.outcome())), Outcome.class);
        Signer signer = TestService.shared().bean(Vault.class).signer();
        return StrictJson.toText(new AuditExport.Source(
                        honest.closing().statement(),
                        new RoundSecret(honest.secret()),
                        honest.rules(),
                        TestService.shared().bean(Bids.class).all(id).stream()
                                .map(StoredBid::salted)
                                .toList(),
                        honest.auction(),
                        outcome,
                        PartHashes.of(honest.auction(), outcome),
                        Publication.of(id, engine, 1, honest.auction(), outcome).signedBy(signer),
                        List.of())
                .signedBy(signer));
    }

    @Test
    void aBrokerChecksThatItsLastBidWasCounted() {
        String proof = market.alice().get(round + "/bids/a/proof").expect(200).body();

        assertThat(market.alice().get(round + "/bids/a/receipt").body()).isEqualTo(receipt);
        assertThat(verify("--receipt", file(receipt), "--proof", file(proof)).exitCode())
                .isZero();
        assertThat(verify("--receipt", file(receipt), file(export)).exitCode()).isZero();
        assertThat(verify("--receipt", file(replacedReceipt), "--proof", file(proof))
                        .output())
                .contains("FAILED", "another bid");
        assertThat(verify("--receipt", file(replacedReceipt), file(export)).output())
                .contains("FAILED", "another bid");
        assertThat(verify("--receipt", file(changed(receipt, "/bid/offers/0", "value", "901")), "--proof", file(proof))
                        .output())
                .contains("FAILED", "not the one that was signed");
        assertThat(verify("--receipt", file(receipt), "--proof", file(changed(proof, "", "path", "[]")))
                        .output())
                .contains("FAILED", "path");
        market.bob().get(round + "/bids/a/proof").expectProblem(403);
    }

    @Test
    void aBrokerLearnsThatItsBidWasSetAside() {
        String bid = round + "/bids/holder";

        Result result = verify(
                "--receipt",
                file(market.alice().get(bid + "/receipt").body()),
                "--proof",
                file(market.alice().get(bid + "/proof").body()));

        assertThat(result.output()).contains("VERIFIED", "set aside");
    }

    @Test
    void aFileThatIsNoExportIsBadInput() {
        assertThat(verify(file(receipt)).exitCode()).isEqualTo(2);
        assertThat(verify(file(changed(export, "", "format", "2"))).output()).contains("reads format 1");
        assertThat(verify("--receipt", file(receipt)).exitCode()).isEqualTo(2);
    }

    private static String changed(String json, String place, String field, String value) {
        JsonNode tree = JsonMapper.shared().readTree(json);
        ((ObjectNode) tree.requiredAt(place)).set(field, JsonMapper.shared().readTree(value.replace('\'', '"')));
        return tree.toString();
    }

    private static String file(String content) {
        try {
            return Files.writeString(Files.createTempFile(folder, "download", ".json"), content)
                    .toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Result verify(String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        StringWriter err = new StringWriter();
        int exitCode = Commands.run(
                Stream.concat(Stream.of("verify"), Stream.of(arguments)).toArray(String[]::new),
                new Terminal(InputStream.nullInputStream(), out, new PrintWriter(err)));
        return new Result(exitCode, out.toString(UTF_8) + err);
    }

    @Test
    void aDroppedBidsReceiptLeadsToTheReason() {
        TestMarket other = TestMarket.withSites();
        String sale = other.openRound();
        String held = file(
                other.alice().put(sale + "/bids/a", TestMarket.bid("a", 9, 1)).body());
        other.regulator().delete(other.path() + "/sites/a?reason=Misplaced").expect(204);
        other.clear(sale);
        String record = other.alice().get(sale + "/bids/a/proof").body();
        String whole = other.regulator().get(sale + "/audit-export").body();

        assertThat(verify("--receipt", held, "--proof", file(record)).output())
                .contains("VERIFIED", "took no part", "removed its site: Misplaced");
        assertThat(verify("--receipt", held, file(whole)).output()).contains("VERIFIED", "took no part");
        assertThat(verify(file(whole.replace("Misplaced", "Forged"))).output())
                .contains("FAILED", "dropped bid of site 'a': not signed");
    }
}
