package dev.bandlot.platform.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.ErrorCode;
import dev.bandlot.auction.Problem;
import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ErrorCodesTest {

    private final TestMarket market = TestMarket.withSites();
    private final Client alice = market.alice();

    @Test
    void everyErrorHasACodeThoughOnlyAGeneralOne() {
        Answer invalid = alice.post(market.path() + "/sites", "[{'id': 'x', 'colour': 1}]");

        assertThat(Stream.of(
                                invalid,
                                alice.post(market.path() + "/sites", "[{"),
                                alice.withKey(null).get("/me"),
                                alice.get("/audit-log"),
                                alice.get("/nowhere"),
                                alice.get(market.openRound() + "/awards"))
                        .map(answer -> answer.text("code")))
                .containsExactly("invalid", "malformed", "unauthenticated", "forbidden", "not-found", "conflict");
        assertThat(invalid.json().at("/errors/0/code").asString()).isEqualTo("invalid");
    }

    @Test
    void aFaultKeepsItsCodeAndValuesWhenItIsMovedToItsRow() {
        market.regulator()
                .patch(market.path(), "{'siteLimits': {'maxRangeMeters': 500}}")
                .expect(200);

        JsonNode fault = alice.postCsv(market.path() + "/sites", "id,x,y,range\nwide,9000,0,700")
                .expectProblem(422, "siteLimits.maxRangeMeters is 500")
                .json()
                .at("/errors/0");

        assertThat(fault.get("field").asString()).startsWith("row 2");
        assertThat(fault.get("code").asString()).isEqualTo("site-over-limit");
        assertThat(fault.get("values"))
                .hasToString("{\"field\":\"rangeMeters\",\"most\":\"500\",\"site\":\"wide\",\"value\":\"700\"}");
    }

    @Test
    void aRefusalAndAWarningHaveTheirOwnCodes() {
        String round = market.openLeasingRound();
        alice.put(round + "/bids/a", TestMarket.bid("a", 5, 1)).expect(200);
        market.clear(round);

        JsonNode refusal =
                alice.delete(market.path() + "/sites/a").expectProblem(409).json();
        Answer warned =
                market.regulator().patch(market.path(), "{'mechanism': {'type': 'lavi-swamy', 'range': 'tight'}}");

        assertThat(refusal.get("code").asString()).isEqualTo("site-holds-lease");
        assertThat(refusal.at("/values/round").asString())
                .isEqualTo(TestMarket.idOf(round).toString());
        assertThat(warned.json().at("/warningDetails/0/code").asString()).isEqualTo("wide-bundles");
        assertThat(warned.warnings())
                .contains(warned.json().at("/warningDetails/0/message").asString());
    }

    @Test
    void aProgramThatKnowsNoCodesStillFindsItsProblem() {
        assertThat(new Problem("a", "b", ErrorCode.of("c").with("d", 1)))
                .isEqualTo(new Problem("a", "b"))
                .hasSameHashCodeAs(new Problem("a", "b"))
                .isNotEqualTo(new Problem("a", "c"));
    }

    @Test
    void theConsoleWordsNoCodeThatTheServiceLacks() throws IOException {
        StringBuilder service = new StringBuilder();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                service.append(Files.readString(file));
            }
        }
        List<String> worded = Pattern.compile("(?m)^  '?([a-z-]+)'?: \\(")
                .matcher(Files.readString(Path.of("src/main/resources/static/console/core/errors.js")))
                .results()
                .map(entry -> entry.group(1))
                .toList();

        assertThat(worded)
                .isNotEmpty()
                .filteredOn(code -> service.indexOf('"' + code + '"') < 0)
                .isEmpty();
    }
}
