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
import java.time.Duration;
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
                                market.regulator().post(market.path() + "/lots", "[{'id': 'north'}]"))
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
    void aBiddingProgramCanTellItsRefusalsApart() {
        String won = market.openLeasingRound();
        alice.put(won + "/bids/a", TestMarket.bid("a", 5, 1)).expect(200);
        market.clear(won);
        String round = market.openLeasingRound();
        Answer incumbent = alice.put(round + "/bids/a", TestMarket.bid("a", 5, 2));
        Answer unknown = alice.post(round + "/bids", List.of(TestMarket.bid("nowhere", 5, 1)));
        market.regulator().post(round + "/cancel", "{'reason': 'A test'}").expect(200);

        assertThat(List.of(
                        codeOf(incumbent),
                        codeOf(unknown),
                        codeOf(alice.put(won + "/bids/a", TestMarket.bid("a", 5, 1))),
                        codeOf(alice.put(round + "/bids/a", TestMarket.bid("a", 5, 1))),
                        codeOf(market.regulator().post(won + "/cancel", "{'reason': 'Too late'}"))))
                .containsExactly(
                        "site-is-incumbent {site:a}",
                        "site-unknown {site:nowhere}",
                        "round-takes-no-bids {cause:closed}",
                        "round-takes-no-bids {cause:cancelled}",
                        "round-state {state:published}");
    }

    @Test
    void aMarketsRulesRefuseWithTheirOwnCodes() {
        market.regulator()
                .patch(
                        market.path(),
                        "{'languages': ['by-count', 'additive'], 'requiresApproval': true, 'mechanism': {'type': 'auto'}}")
                .expect(200);
        market.register(alice, TestMarket.site("waiting", 90_000));
        String standing = market.path() + "/standing-bids";
        Answer language = alice.put(standing + "/a", TestMarket.bid("a", 5, 1));
        Answer waiting = alice.put(standing + "/waiting", TestMarket.bid("waiting", 5, 1));
        Answer budget = market.regulator()
                .post(
                        market.path() + "/rounds",
                        "{'workBudget': 7, 'closesAt': '" + TestMarket.in(Duration.ofHours(1)) + "'}");
        market.regulator().post(market.path() + "/archive").expect(200);

        assertThat(codeOf(language)).startsWith("language-not-taken").contains("by-count", "additive");
        assertThat(codeOf(waiting)).isEqualTo("site-not-in-force {site:waiting}");
        assertThat(codeOf(budget)).startsWith("budget-in-rules {workBudget:");
        assertThat(codeOf(alice.post(market.path() + "/sites", List.of(TestMarket.site("late", 70_000)))))
                .isEqualTo("market-archived ");
    }

    @Test
    void aFileIsRefusedWithTheCodeOfItsCause() {
        String bids = market.path() + "/bid-previews";

        assertThat(codeOf(alice.postCsv(market.path() + "/sites", "id,x,y,range\nq,9000,0,5\nr,9500,0,")))
                .isEqualTo("site-needs-field {field:rangeMeters,site:r}");
        assertThat(codeOf(alice.postCsv(bids, "site,channels,value\na,1,$5"))).isEqualTo("amount-has-sign ");
        assertThat(codeOf(alice.postCsv(bids, "{\"type\": \"FeatureCollection\", \"features\": []}")))
                .isEqualTo("bids-not-a-table ");
        TestMarket dollars =
                TestMarket.create(TestMarket.RULES + ", 'currency': 'USD'").addSites();
        assertThat(codeOf(dollars.alice()
                        .postCsv(dollars.path() + "/bid-previews?amounts=major", "site,channels,Bid (cents)\na,1,5")))
                .isEqualTo("title-says-cents ");
        assertThat(codeOf(alice.postCsv(bids, "site,channels,price,amount\na,1,5,6")))
                .isEqualTo("column-ambiguous {columns:column 3 (price) and column 4 (amount),option:valueColumn}");
    }

    /** That of its first fault, with the values. */
    private static String codeOf(Answer refusal) {
        JsonNode fault = refusal.json().has("errors") ? refusal.json().at("/errors/0") : refusal.json();
        return fault.path("code").asString() + " "
                + fault.path("values").toString().replace("\"", "");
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
