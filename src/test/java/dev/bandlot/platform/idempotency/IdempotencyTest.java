package dev.bandlot.platform.idempotency;

import static dev.bandlot.testing.TestMarket.bid;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Bid;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

class IdempotencyTest {
    record Named(String name) {}

    record NewRound(Instant closesAt) {}

    private final TestMarket market = TestMarket.withSites();
    private final JdbcClient database = TestService.shared().database().sql();
    private final NewRound newRound = new NewRound(TestMarket.in(Duration.ofHours(1)));
    private final String rounds = market.path() + "/rounds";
    private final String key = UUID.randomUUID().toString();

    @Test
    void aRepeatGetsTheFirstAnswerAndHasNoEffect() {
        Answer first = post(market.regulator(), rounds, newRound).expect(201);
        Answer again = post(market.regulator(), rounds, newRound).expect(201);

        assertThat(again.body()).isEqualTo(first.body());
        assertThat(again.header("Content-Type")).isEqualTo("application/json");
        assertThat(first.header("Idempotent-Replayed")).isNull();
        assertThat(again.header("Idempotent-Replayed")).isEqualTo("true");
        assertThat(market.regulator().list(rounds)).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "%s"           | %s         | 1
            "%s \\"a\\\\b" | %s "a\\b | 1
            "%s            | %s         | 2
            """)
    void aKeyInQuotesIsTheSameKey(String first, String second, int roundsMade) {
        postRound(first.formatted(key));
        postRound(second.formatted(key));

        assertThat(market.regulator().list(rounds)).hasSize(roundsMade);
    }

    @Test
    void anAnswerThatWasStoredUnderAKeyWithItsQuotesIsStillFound() {
        String quoted = '"' + key + '"';
        // Escaped quotes stay in the key, as all quotes did in the first release.
        String first = postRound('"' + quoted.replace("\"", "\\\"") + '"').body();

        assertThat(postRound(quoted).body()).isEqualTo(first);
    }

    private Answer postRound(String header) {
        return market.regulator()
                .sendRaw(
                        "POST",
                        rounds,
                        StrictJson.toBytes(newRound),
                        "Content-Type",
                        "application/json",
                        "Idempotency-Key",
                        header)
                .expect(201);
    }

    @Test
    void aLateRepeatDoesNotUndoANewerBid() {
        String round = market.openRound();
        Answer first = post(market.alice(), round + "/bids", List.of(bid("a", 10, 1)));
        market.alice().put(round + "/bids/a", bid("a", 20, 1)).expect(200);

        Answer again = post(market.alice(), round + "/bids", List.of(bid("a", 10, 1)));

        assertThat(again.expect(200).body()).isEqualTo(first.body());
        assertThat(market.alice().get(round + "/bids/a").as(Bid.class)).isEqualTo(bid("a", 20, 1));
    }

    @Test
    void aKeyedCloseStartsTheClearing() {
        String round = market.openRound();
        market.alice().put(round + "/bids/a", bid("a", 20, 1)).expect(200);

        post(market.regulator(), round + "/close", null).expect(202);
        market.awaitState(round, "published");

        assertThat(post(market.regulator(), round + "/close", null).expect(202).text("state"))
                .isEqualTo("clearing");
    }

    @Test
    void concurrentDuplicatesRunOnceEvenIfTheyOutnumberTheConnections() {
        List<CompletableFuture<Answer>> sent = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> post(market.regulator(), rounds, newRound), task -> new Thread(task).start()))
                .limit(40)
                .toList();

        assertThat(sent.stream().map(answer -> answer.join().expect(201).body()).distinct())
                .hasSize(1);
        assertThat(market.regulator().list(rounds)).hasSize(1);
    }

    @Test
    void theKeyIsRefusedWithAnotherBodyOrUrl() {
        post(market.regulator(), "/brokers", new Named("One")).expect(201);

        post(market.regulator(), "/brokers", new Named("Two")).expectProblem(422, "another URL or body");
        post(market.regulator(), "/observers", new Named("One")).expectProblem(422, "another URL or body");
    }

    @Test
    void aRefusalLeavesTheKeyFree() {
        String sites = market.path() + "/sites";
        post(market.alice(), sites, List.of(TestMarket.site("a", 0))).expectProblem(409, "already registered");
        post(market.alice(), rounds, newRound).expectProblem(403);

        post(market.alice(), sites, List.of(TestMarket.site("c", 0))).expect(201);
    }

    @Test
    void answersFollowARotatedKeyButReachNeitherARivalNorAReissuedKey() {
        String bids = market.openRound() + "/bids";
        List<Bid> placed = List.of(bid("a", 10, 1));
        String receipts = post(market.alice(), bids, placed).expect(200).body();

        post(market.bob(), bids, placed).expectProblem(403);
        Client rotated =
                market.alice().withKey(market.alice().post("/keys/rotate").text("apiKey"));
        assertThat(post(rotated, bids, placed).body()).isEqualTo(receipts);
        Answer reissued = market.regulator().post("/accounts/" + market.alice().id() + "/keys");
        assertThat(post(rotated.withKey(reissued.text("apiKey")), bids, placed)
                        .expect(200)
                        .body())
                .isNotEqualTo(receipts);
    }

    @Test
    void storedAnswersAreEncrypted() {
        String apiKey = post(market.regulator(), "/brokers", new Named("One")).text("apiKey");

        assertThat(database.sql("select sealed_body from remembered_answers")
                        .query((row, index) -> new String(row.getBytes(1), ISO_8859_1))
                        .list())
                .isNotEmpty()
                .noneMatch(stored -> stored.contains(apiKey) || stored.startsWith("\u001f\u008b\b"));
    }

    @Test
    void answersExpireAndAreDeleted() {
        post(market.regulator(), rounds, newRound).expect(201);
        ageAnswers();
        post(market.regulator(), rounds, newRound).expect(201);
        assertThat(market.regulator().list(rounds)).hasSize(2);

        TestService.shared().bean(RememberedAnswers.class).forgetExpired();

        assertThat(database.sql("select status from remembered_answers").query().singleColumn())
                .containsExactly(201);
    }

    @Test
    void anOverlongKeyIsNamedAsTheFault() {
        Answer refused = market.regulator().sendRaw("POST", rounds, null, "Idempotency-Key", "k".repeat(256));

        assertThat(refused.expectProblem(422).faultyFields()).containsExactly("Idempotency-Key");
    }

    @Test
    void openApiOffersTheHeaderOnEveryPost() {
        JsonNode api = market.regulator()
                .get(TestService.shared().address() + "/v3/api-docs")
                .json();

        assertThat(api.get("paths").findValues("post"))
                .isNotEmpty()
                .allMatch(post -> post.get("parameters").toString().contains("Idempotency-Key"));
    }

    private void ageAnswers() {
        database.sql("update remembered_answers set expires_at = expires_at - interval '24 hours'")
                .update();
    }

    private Answer post(Client client, String path, Object body) {
        byte[] json = body == null ? null : StrictJson.toBytes(body);
        return client.sendRaw("POST", path, json, "Content-Type", "application/json", "Idempotency-Key", key);
    }
}
