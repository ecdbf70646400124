package dev.bandlot.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.platform.vault.Vault;
import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestDatabase;
import dev.bandlot.testing.TestService;
import dev.bandlot.verification.Publication;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Retention on a database that a release wrote. */
class ReleasedRetentionTest {

    /** The routes whose answers need a round's bids. */
    private static final String DELETED =
            "/rounds/[^/]+/(bids|receipts|chances|auction|outcome|audit-export|verification).*";

    @ParameterizedTest
    @MethodSource("dev.bandlot.release.Release#all")
    void allButTheBidsIsAnsweredAsBefore(Release release) {
        JsonNode names = JsonMapper.shared().readTree(release.read("names.json"));
        TestDatabase database = TestDatabase.create();
        new JdbcTemplate(new DriverManagerDataSource(database.url(), database.user(), database.password()))
                .execute(release.read("database.sql"));
        try (TestService service = new TestService(
                database,
                "bandlot.sealing-key=" + names.get("sealingKey").asString(),
                "bandlot.retention.keep-bids=1s",
                "bandlot.retention.notice=1s",
                "bandlot.retention.check-interval=100ms")) {
            Function<String, Client> user = name ->
                    new Client(service.address(), names.get("keys").get(name).asString(), null);
            Client regulator = user.apply("regulator");
            await().atMost(Duration.ofSeconds(60))
                    .until(() -> !regulator
                            .list("/rounds?state=published", "bidsDeletedAt")
                            .contains(""));

            for (JsonNode round : regulator.list("/rounds?state=published")) {
                Publication signed = StrictJson.read(round.get("publication").toString(), Publication.class);
                assertThat(signed.signedBy(service.bean(Vault.class).signer()).signature())
                        .isEqualTo(round.get("publicationSignature").asString());
            }
            List<String> published = regulator.list("/rounds?state=published", "id");
            assertThat(release.read("answers.jsonl")
                            .lines()
                            .map(JsonMapper.shared()::readTree)
                            .filter(recorded -> published.stream()
                                    .anyMatch(recorded.get("path").asString()::contains)))
                    .hasSizeGreaterThan(30)
                    .allSatisfy(recorded -> {
                        String path = recorded.get("path").asString();
                        Answer answer = user.apply(recorded.get("user").asString())
                                .get(path)
                                .expect(path.matches(DELETED) ? 410 : 200);
                        if (path.matches(".*/(statement|report|awards)")) {
                            ReleasedDatabaseTest.assertHolds(path, recorded.get("json"), answer.json());
                        }
                    });
        }
    }
}
