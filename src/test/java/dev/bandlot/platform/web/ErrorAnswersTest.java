package dev.bandlot.platform.web;

import static dev.bandlot.testing.TestMarket.site;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ErrorAnswersTest {

    private final TestMarket market = TestMarket.withSites();
    private final Client regulator = market.regulator();

    @Test
    void aMissingOrUnknownKeyIsChallenged() {
        assertThat(regulator
                        .withKey(null)
                        .get("/markets")
                        .expectProblem(401, "Bearer")
                        .header("WWW-Authenticate"))
                .isEqualTo("Bearer");
        regulator.withKey("guess").get("/markets").expectProblem(401, "unknown");
    }

    @Test
    void theRoleIsCheckedBeforeTheBody() {
        market.alice().post("/markets", "{").expectProblem(403, "regulator", "broker");
        regulator.post(market.path() + "/sites", List.of(site("r", 0))).expectProblem(403, "broker");
    }

    @Test
    void whatIsNotThereIsNamed() {
        regulator.get("/nothing").expectProblem(404, "route");
        regulator.get("/rounds/7").expectProblem(404, "round");
        regulator.get("/rounds/" + UUID.randomUUID()).expectProblem(404, "round");
        regulator.get("/markets/" + UUID.randomUUID() + "/sites").expectProblem(404, "market");
        regulator.get(market.path() + "/sites/ghost").expectProblem(404, "ghost");
    }

    @Test
    void faultsOfHttpItselfAreProblemDetailsToo() {
        assertThat(regulator.delete("/markets").expectProblem(405).header("Allow"))
                .contains("POST");
        regulator
                .sendRaw(
                        "POST",
                        "/brokers",
                        "name=x".getBytes(UTF_8),
                        "Content-Type",
                        "application/x-www-form-urlencoded")
                .expectProblem(415, "application/json");
        regulator.sendRaw("GET", "/markets", null, "Accept", "image/png").expectProblem(406);
        regulator.get(market.path() + "/sites/%00").expectProblem(400);
        regulator.get("/markets?limit=%ff").expectProblem(400, "parameters");
        regulator.post("/brokers", "{'name': ").expectProblem(400, "line 1");
        regulator.post("/brokers", "").expectProblem(400);
        regulator.get("/rounds?state=ajar").expectProblem(422, "state", "published");
    }

    @Test
    void onlyABodyThatIsNotJsonIsABadRequest() {
        regulator.post("/brokers", " ").expectProblem(400, "empty");
        regulator.post("/brokers", "{'name': 'x'} {}").expectProblem(400, "more follows");
        regulator.post("/brokers", "{'nmae': 'x', ").expectProblem(400, "nmae", "not valid JSON");
        regulator
                .post("/brokers", "{'name': " + "[".repeat(40) + "]".repeat(40) + "}")
                .expectProblem(422, "nested");
        market.alice()
                .sendRaw("POST", market.path() + "/sites", "{".getBytes(UTF_8), "Content-Type", "application/geo+json")
                .expectProblem(400, "ends too early");
    }

    @Test
    void eachFaultyFieldIsNamed() {
        regulator.post("/brokers", "{'nmae': 'x'}").expectProblem(422, "nmae", "name: is required");
        regulator.post("/brokers", "{'name': 'a\\u0000b'}").expectProblem(422, "name");
        Answer answer = regulator.post(
                "/markets",
                "{'name': ' ', 'channels': [1, 1], 'interference': {'model': 'disk'}, 'reservePerChannel': -1}");

        assertThat(answer.expectProblem(422).faultyFields()).containsExactly("name", "channels", "reservePerChannel");
    }

    @Test
    void listsArePagedByUrl() {
        String sites = market.path() + "/sites";
        JsonNode first = regulator.get(sites + "?limit=2").json();
        market.register(market.alice(), site("late", 500));
        JsonNode last = regulator.get(first.get("next").asString()).json();

        assertThat(first.get("items").findValuesAsString("id")).containsExactly("a", "b");
        assertThat(last.get("items").findValuesAsString("id")).containsExactly("far", "late");
        assertThat(last.get("next").isNull()).isTrue();
        regulator.get(sites + "?limit=0").expectProblem(422, "limit");
        regulator.get(sites + "?after=x").expectProblem(422, "after");
    }
}
