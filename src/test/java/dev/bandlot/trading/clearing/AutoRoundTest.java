package dev.bandlot.trading.clearing;

import static dev.bandlot.testing.TestMarket.bid;
import static dev.bandlot.testing.TestMarket.site;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.app.cli.Commands;
import dev.bandlot.app.cli.Terminal;
import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Outcome;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.HardRounds;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/**
 * Over a reserve of 1,000, Alice wins two places worth 600,000 and 200,000, where Bob offered 300,000 and 100,000. So her
 * price is 400,000, half of her value. Bob wins a third place, for which Alice offered 123,457.
 */
class AutoRoundTest {
    private static final String RULES =
            "'channels': [1, 2], 'interference': {'model': 'disk'}, 'reservePerChannel': 1000,"
                    + " 'mechanism': {'type': 'auto', 'workBudget': 5000}";

    private static TestMarket market;
    private static String round;

    @BeforeAll
    static void publishARound() {
        market = TestMarket.create(RULES);
        market.register(
                market.alice(),
                site("a1", 0),
                site("a2", 1000),
                site("a3", 2000),
                site("cheap", 3000),
                site("zero", 4000),
                site("barred", 5000).withBarredChannels(List.of(1)));
        market.register(market.bob(), site("b1", 0), site("b2", 1000), site("b3", 2000));
        round = market.openRound();
        market.alice()
                .post(
                        round + "/bids",
                        List.of(
                                bid("a1", 601_000, 1),
                                bid("a2", 201_000, 1),
                                bid("a3", 123_457, 1),
                                bid("cheap", 999, 1),
                                bid("zero", 0, 1),
                                bid("barred", 5000, 1)))
                .expect(200);
        market.bob()
                .post(round + "/bids", List.of(bid("b1", 301_000, 1), bid("b2", 101_000, 1), bid("b3", 777_771, 1)))
                .expect(200);
        market.clear(round);
    }

    @Test
    void aBrokerReadsWhyEachSiteLost() {
        Map<String, String> reasons = market.alice().list(round + "/chances").stream()
                .collect(Collectors.toMap(
                        chance -> chance.get("site").asString(),
                        chance -> chance.path("lostBecause").asString("")));

        assertThat(reasons)
                .isEqualTo(Map.of(
                        "a1",
                        "",
                        "a2",
                        "",
                        "a3",
                        "outbid",
                        "cheap",
                        "under-reserve",
                        "zero",
                        "no-value",
                        "barred",
                        "barred"));
        assertThat(market.bob().get(round + "/statement").json().get("losses")).hasToString("{\"outbid\":2}");
    }

    @Test
    void aBrokerReadsHowItsPriceWasSplit() {
        JsonNode split = market.alice().get(round + "/statement").json().get("split");
        JsonNode bundle = market.alice().get(round + "/chances/a2").json().at("/bundles/0");

        assertThat(List.of("reserve", "valueOverReserve", "price", "rate"))
                .map(figure -> split.get(figure).asDouble())
                .containsExactly(2000.0, 800_000.0, 400_000.0, 0.5);
        assertThat(List.of("reserve", "partOfPrice", "payment"))
                .map(figure -> bundle.get(figure).asLong())
                .containsExactly(1000L, 100_000L, 101_000L);
    }

    @Test
    void noRouteShowsABrokerTheWelfareOrARivalsTotal() {
        // Welfare and revenue, and Bob's value and payment, each with the reserve and without.
        String secrets =
                "\\b(1579771|1576771|525457|522457|777771|776771|122457)\\b|\"(gap|exact|summary|upperBound|outcomeHash)\"";
        Client observer = market.regulator().newAccount("/observers");

        assertThat(allThatIsShownTo(market.regulator())).anyMatch(body -> body.contains("1579771"));
        for (Client outsider : List.of(market.alice(), observer)) {
            assertThat(allThatIsShownTo(outsider))
                    .hasSizeGreaterThan(20)
                    .allSatisfy(body -> assertThat(body).doesNotContainPattern(secrets));
        }
    }

    @Test
    void anExactRoundSaysSoAndVerifies() {
        JsonNode report = market.regulator().get(round + "/report").json();
        JsonNode summary = market.regulator().get(round).json().get("summary");
        String export =
                market.regulator().get(round + "/audit-export").expect(200).body();

        assertThat(List.of(report, summary))
                .allSatisfy(figures ->
                        assertThat(figures.toString()).contains("\"exact\":true", "\"gap\":0", "\"fenced\":0"));
        assertThat(verify(export)).contains("VERIFIED", "each broker's price", "was exact");
        assertThat(verify(export.replace("\"gap\":0", "\"gap\":1"))).contains("FAILED", "not those that were signed");
        assertThat(verify(export.replace("\"fenced\":[]", "\"fenced\":[\"a3\"]")))
                .contains("FAILED", "not those that were signed");
        assertThat(verify(export.replaceFirst(market.alice().id(), market.bob().id())))
                .contains("FAILED", "site 'a1': changed");
    }

    @Test
    void aRoundOutOfBudgetPublishesWithItsGap() {
        Auction packing = HardRounds.packing(new Mechanism.Auto(1), 1);
        TestMarket hard = HardRounds.marketOf(market.regulator(), packing);
        String rushed = HardRounds.roundOf(hard, packing);
        JsonNode summary = hard.clear(rushed).get("summary");
        long gap = hard.regulator().get(rushed + "/outcome").as(Outcome.class).gap();

        assertThat(gap).isPositive().isEqualTo(summary.get("gap").asLong());
        assertThat(hard.regulator().get(rushed + "/report").body()).contains("\"exact\":false", "\"gap\":" + gap);
        assertThat(verify(hard.regulator().get(rushed + "/audit-export").body()))
                .contains("VERIFIED", "not exact", "gap of " + gap);
    }

    @Test
    void onlyTheRulesSetTheBudget() {
        TestMarket own = TestMarket.create(RULES).addSites();
        Client regulator = own.regulator();
        regulator
                .post(own.path() + "/rounds", "{'closesAt': '2999-01-01T00:00:00Z', 'workBudget': 9}")
                .expectProblem(422, "mechanism.workBudget");
        String failed = own.openRound();
        own.alice().put(failed + "/bids/a", bid("a", 2000, 1)).expect(200);
        own.bob().put(failed + "/bids/b", bid("b", 3000, 1)).expect(200);
        TestService.shared()
                .database()
                .sql()
                .sql(
                        "update bids set sealed_bid = (select sealed_bid from bids where round_id = :id limit 1) where round_id = :id")
                .param("id", TestMarket.idOf(failed))
                .update();
        regulator.post(failed + "/close").expect(202);
        own.awaitState(failed, "failed");

        regulator.post(failed + "/retry", "{'workBudget': 9000}").expectProblem(422, "is 5000 by the rules");
        assertThat(regulator
                        .post(failed + "/retry")
                        .expect(202)
                        .json()
                        .get("workBudget")
                        .asLong())
                .isEqualTo(5000);
    }

    /** The answers of every GET in the API's description, about this round and a site of each broker. */
    private static List<String> allThatIsShownTo(Client user) {
        String marketId = TestMarket.idOf(market.path()).toString();
        List<String> bodies = new ArrayList<>();
        user.get(user.address() + "/v3/api-docs").json().get("paths").forEachEntry((template, methods) -> {
            String path = template.replace("{round}", TestMarket.idOf(round).toString())
                    .replace("{market}", marketId)
                    .replace("{account}", market.bob().id());
            for (String site : List.of("a1", "b3")) {
                String url = user.address() + path.replace("{site}", site);
                if (methods.has("get") && !url.contains("{")) {
                    bodies.add(user.sendRaw(
                                    "GET",
                                    url
                                            + (path.matches("/api/v1/(rounds|events|awards.*|statements)")
                                                    ? "?market=" + marketId
                                                    : ""),
                                    null)
                            .body());
                }
            }
        });
        return bodies.stream().distinct().toList();
    }

    private static String verify(String export) {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        Commands.run(
                new String[] {"verify", "-"},
                new Terminal(
                        new ByteArrayInputStream(export.getBytes(StandardCharsets.UTF_8)),
                        printed,
                        new PrintWriter(Writer.nullWriter())));
        return printed.toString(StandardCharsets.UTF_8);
    }
}
