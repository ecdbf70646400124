package dev.bandlot.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bandlot.mechanism.ClearingOptions;
import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestDatabase;
import dev.bandlot.testing.TestLedger;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import dev.bandlot.testing.Verification;
import dev.bandlot.verification.AuditExport;
import dev.bandlot.verification.ExportCheck;
import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Today's service on a database that a release wrote. {@link ReleaseRecorder} says what is in it. */
class ReleasedDatabaseTest {

    /**
     * Recorded answers that were wrong, by user and path, each with its correction. Both releases showed a grant for a
     * lease that was given back before it began.
     */
    private static final Map<String, Consumer<JsonNode>> CORRECTED = Map.of(
            "bob /rounds/96420cb0-1cbd-4624-9060-c9b366804ff2/grants", ReleasedDatabaseTest::removeGrants,
            "bob /rounds/ecf7478b-43fa-4947-aee8-337b8ad70de8/grants", ReleasedDatabaseTest::removeGrants);

    /** Keeps the interrupted work on contours from changing the answers while they are compared. */
    private static final String HOLD_CONTOURS = """
            create function public.hold() returns trigger language plpgsql as $$
            begin
                new.execution_time := old.execution_time;
                return new;
            end $$;
            create trigger hold before update on public.contour_jobs for each row execute function public.hold()""";

    private JsonNode names;
    private TestService service;

    @ParameterizedTest
    @MethodSource("dev.bandlot.release.Release#all")
    void itOpensWholeAndCarriesOn(Release release) throws SQLException {
        names = JsonMapper.shared().readTree(release.read("names.json"));
        // The name of a restore may stay set, and must then cancel nothing again.
        String[] settings = Stream.concat(
                        Stream.of("bandlot.sealing-key=" + name("sealingKey")),
                        release.isBefore120() ? Stream.empty() : Stream.of(RecordedPast.RESTORE))
                .toArray(String[]::new);
        try (TestService opened = new TestService(restore(release), settings)) {
            service = opened;
            assertThat(release.read("answers.jsonl").lines())
                    .hasSizeGreaterThan(100)
                    .allSatisfy(line -> stillAnswers(JsonMapper.shared().readTree(line)));
            assertThat(user("regulator").list("/rounds?state=published", "id"))
                    .filteredOn(id -> !names.path("roundWithoutBids").asString().endsWith(id))
                    .hasSizeGreaterThan(2)
                    .allSatisfy(id -> verifies("/rounds/" + id));
            everyLeaseHasACertificate();
            user("revoked").get("/me").expect(401);
            List<JsonNode> bills = user("regulator").list("/bills");
            if (release.isBefore120()) {
                everyLeaseHasItsHistory();
                assertThat(bills).as("debts from before the upgrade").isEmpty();
            }
            theOpenRoundCloses();
            assertThat(user("regulator").list("/bills", "charged").stream().skip(bills.size()))
                    .containsExactlyInAnyOrder("700", "10");
            theFailedRoundIsRetried();
            if (!release.isBefore120()) {
                theRoundOnCreditCloses();
                theTransferAndTheVariationAreApproved();
                theInterruptedContoursComeIntoForce();
            }
        }
    }

    @Test
    @EnabledIfSystemProperty(named = "release", matches = ".+")
    void record() throws IOException {
        new ReleaseRecorder(new Release(System.getProperty("release")), System.getProperty("release.database"))
                .record();
    }

    private void everyLeaseHasACertificate() {
        assertThat(user("regulator").list("/awards", "id"))
                .filteredOn(id -> !id.isEmpty())
                .isNotEmpty()
                .allSatisfy(id -> Verification.of(
                                user("bob")
                                        .get("/leases/" + id + "/certificate")
                                        .expect(200)
                                        .body(),
                                "--public-key",
                                name("publicKey"))
                        .expect(0, "VERIFIED", "place", "bid root"));
    }

    private void everyLeaseHasItsHistory() {
        List<String> endings = new ArrayList<>();
        for (JsonNode award : user("regulator").list("/awards")) {
            assertThat(award.has("id")).isEqualTo(award.has("leaseEndsAt"));
            if (award.has("id")) {
                JsonNode lease = user("regulator")
                        .get("/leases/" + award.get("id").asString())
                        .expect(200)
                        .json();
                assertHolds("lease", award, lease);
                List<String> history = lease.get("history").findValuesAsString("kind");
                assertThat(history).startsWith("awarded").hasSize(award.has("returnedAt") ? 2 : 1);
                assertThat(user("regulator")
                                .list("/audit-log?subject=" + award.get("id").asString(), "action"))
                        .isEqualTo(history.stream()
                                .map(kind -> kind.equals("awarded") ? "round-published" : "lease-" + kind)
                                .toList());
                endings.add(history.get(history.size() - 1) + (award.has("removalReason") ? " with a reason" : ""));
            }
        }
        assertThat(endings).contains("awarded", "returned").isSubsetOf("awarded", "returned", "removed with a reason");
    }

    private void stillAnswers(JsonNode recorded) {
        String path = recorded.get("path").asString();
        String user = recorded.get("user").asString();
        Answer answer = user(user).get(path).expect(200);
        if (recorded.has("json")) {
            CORRECTED.getOrDefault(user + " " + path, unchanged -> {}).accept(recorded.get("json"));
            if (path.endsWith("/certificate")) {
                verifyAndRemoveIssue((ObjectNode) recorded.get("json"));
            }
            assertHolds(path, recorded.get("json"), answer.json());
        } else {
            List<String> rows = recorded.get("csv").asString().lines().toList();
            assertThat(answer.body().lines())
                    .as(path)
                    .zipSatisfy(rows, (today, released) -> assertThat(today).startsWith(released));
        }
    }

    /** A certificate is signed anew at each request. The one that the release signed must still verify. */
    private void verifyAndRemoveIssue(ObjectNode signed) {
        Verification.of(signed.toString(), "--public-key", name("publicKey")).expect(0, "VERIFIED");
        signed.remove("signature");
        signed.withObjectProperty("certificate").remove("issuedAt");
        signed.withObjectProperty("fieldHashes").remove("issuedAt");
    }

    private static void removeGrants(JsonNode page) {
        ((ArrayNode) page.at("/items/0/grants")).removeAll();
    }

    /** Today's answer may have more fields, and nothing else. */
    static void assertHolds(String place, JsonNode released, JsonNode today) {
        if (released.isObject()) {
            released.forEachEntry((name, field) -> assertHolds(place + "." + name, field, today.path(name)));
        } else if (released.isArray()) {
            assertThat(today.size()).as(place).isEqualTo(released.size());
            for (int i = 0; i < released.size(); i++) {
                assertHolds(place + "[" + i + "]", released.get(i), today.path(i));
            }
        } else if (!place.endsWith(".checkedAt")) {
            assertThat(today).as(place).isEqualTo(released);
        }
    }

    private void verifies(String round) {
        AuditExport export = user("regulator").get(round + "/audit-export").as(AuditExport.class);
        assertThat(ExportCheck.faults(export, name("publicKey"), ClearingOptions.defaults()))
                .isEmpty();
        assertThat(user("regulator").get(round + "/verification").body()).contains("\"verified\"");
    }

    /** The lease of "quay" and a zone bar the best offers, and "depot" enters by its standing bid. */
    private void theOpenRoundCloses() {
        String round = name("openRound");
        user("bob").put(round + "/bids/tower", TestMarket.bid("tower", 700, 3)).expect(200);

        market().clear(round);

        assertThat(user("regulator").list(round + "/awards"))
                .map(award -> award.get("site").asString() + award.get("channels") + award.get("payment"))
                .containsExactlyInAnyOrder("crane[3]700", "depot[2]10");
        verifies(round);
    }

    private void theFailedRoundIsRetried() {
        String round = name("failedRound");
        user("regulator").post(round + "/retry", "{'workBudget': 1000000}").expect(202);

        market().awaitState(round, "published");

        assertThat(market().winners(round)).hasSize(3);
        verifies(round);
    }

    /** Bob's bid of 600 leaves 200 of his earmark. Alice has paid in advance, and her standing bid wins. */
    private void theRoundOnCreditCloses() {
        String round = name("roundOnCredit");
        assertThat(user("bob")
                        .put(round + "/bids/far", TestMarket.bid("far", 201, 3))
                        .expect(409)
                        .text("code"))
                .isEqualTo("over-earmark");
        user("bob").put(round + "/bids/far", TestMarket.bid("far", 200, 3)).expect(200);
        new TestLedger(user("regulator"), bobWithId()).pay(50, "a part").expect(200);

        market().clear(round);

        assertThat(user("regulator").list("/bills?round=" + TestMarket.idOf(round)))
                .map(bill -> bill.get("paid") + " of " + bill.get("charged"))
                .containsExactlyInAnyOrder("600 of 600", "0 of 100");
        assertThat(user("regulator").list("/earmarks")).isEmpty();
        verifies(round);
    }

    private void theTransferAndTheVariationAreApproved() {
        String market = name("licenceMarket");

        user("regulator").post(name("acceptedTransfer") + "/approve").expect(200);
        user("regulator").post(market + "/approvals", "[{'site': 'growing'}]").expect(200);

        assertThat(user("bob").list(market + "/leases?broker=" + bobWithId().id(), "site"))
                .contains("offered-2");
        assertThat(user("bob")
                        .get(market + "/sites/growing")
                        .json()
                        .get("rangeMeters")
                        .asInt())
                .isEqualTo(300);
    }

    private void theInterruptedContoursComeIntoForce() {
        service.database()
                .sql()
                .sql("drop function hold cascade; update contour_jobs set execution_time = 'epoch'")
                .update();

        await().atMost(Duration.ofMinutes(1))
                .untilAsserted(() -> assertThat(user("bob")
                                .get(name("waitingSite"))
                                .json()
                                .at("/contours/state")
                                .asString())
                        .isEqualTo("ready"));
    }

    private TestMarket market() {
        return new TestMarket(user("regulator"), user("alice"), user("bob"), name("market"));
    }

    private Client user(String user) {
        return new Client(service.address(), names.get("keys").get(user).stringValue(null), null);
    }

    private Client bobWithId() {
        return new Client(
                service.address(), user("bob").key(), user("bob").get("/me").text("id"));
    }

    private String name(String field) {
        return names.get(field).asString();
    }

    private static TestDatabase restore(Release release) throws SQLException {
        TestDatabase database = TestDatabase.create();
        try (Connection connection = DriverManager.getConnection(database.url(), database.user(), database.password());
                Statement statement = connection.createStatement()) {
            statement.execute(release.read("database.sql"));
            if (!release.isBefore120()) {
                statement.execute(HOLD_CONTOURS);
            }
        }
        return database;
    }
}
