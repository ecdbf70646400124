package dev.bandlot.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.mechanism.ClearingOptions;
import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestDatabase;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import dev.bandlot.testing.Verification;
import dev.bandlot.verification.AuditExport;
import dev.bandlot.verification.ExportCheck;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;

/** Today's service on a database that a release wrote. {@link ReleaseRecorder} says what is in it. */
class ReleasedDatabaseTest {

    /**
     * Recorded answers that were wrong, by user and path, each with its correction. Both releases showed a grant for a
     * lease that was given back before it began.
     */
    private static final Map<String, Consumer<JsonNode>> CORRECTED = Map.of(
            "bob /rounds/96420cb0-1cbd-4624-9060-c9b366804ff2/grants", ReleasedDatabaseTest::removeGrants,
            "bob /rounds/ecf7478b-43fa-4947-aee8-337b8ad70de8/grants", ReleasedDatabaseTest::removeGrants);

    private JsonNode names;
    private TestService service;

    @ParameterizedTest
    @MethodSource("dev.bandlot.release.Release#all")
    void itOpensWholeAndCarriesOn(Release release) throws SQLException {
        names = JsonMapper.shared().readTree(release.read("names.json"));
        try (TestService opened = new TestService(restore(release), "bandlot.sealing-key=" + name("sealingKey"))) {
            service = opened;
            assertThat(release.read("answers.jsonl").lines())
                    .hasSizeGreaterThan(100)
                    .allSatisfy(line -> stillAnswers(JsonMapper.shared().readTree(line)));
            assertThat(user("regulator").list("/rounds?state=published", "id"))
                    .hasSizeGreaterThan(2)
                    .allSatisfy(id -> verifies("/rounds/" + id));
            everyLeaseHasACertificate();
            everyLeaseHasItsHistory();
            user("revoked").get("/me").expect(401);
            assertThat(user("regulator").list("/bills"))
                    .as("debts from before the upgrade")
                    .isEmpty();
            theOpenRoundCloses();
            assertThat(user("regulator").list("/bills", "charged")).containsExactlyInAnyOrder("700", "10");
            theFailedRoundIsRetried();
        }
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
            assertHolds(path, recorded.get("json"), answer.json());
        } else {
            List<String> rows = recorded.get("csv").asString().lines().toList();
            assertThat(answer.body().lines())
                    .as(path)
                    .zipSatisfy(rows, (today, released) -> assertThat(today).startsWith(released));
        }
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

    private TestMarket market() {
        return new TestMarket(user("regulator"), user("alice"), user("bob"), name("market"));
    }

    private Client user(String user) {
        return new Client(service.address(), names.get("keys").get(user).asString(), null);
    }

    private String name(String field) {
        return names.get(field).asString();
    }

    private static TestDatabase restore(Release release) throws SQLException {
        TestDatabase database = TestDatabase.create();
        try (Connection connection = DriverManager.getConnection(database.url(), database.user(), database.password());
                Statement statement = connection.createStatement()) {
            statement.execute(release.read("database.sql"));
        }
        return database;
    }
}
