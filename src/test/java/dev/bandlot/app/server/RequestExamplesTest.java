package dev.bandlot.app.server;

import static dev.bandlot.testing.TestMarket.bid;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Site;
import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestLease;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Sends each example as Swagger's page would, to the market, site and round that the other examples make. */
class RequestExamplesTest {
    private final TestService service = TestService.shared();
    private final Client regulator = service.regulator();
    private final Map<String, Route> routes = new HashMap<>();
    private final Map<String, String> ids = new HashMap<>(Map.of("site", "quay", "lot", "north"));
    private final Set<String> sent = new HashSet<>();

    /** @param type the first that it lists, which the page selects */
    private record Route(String method, String path, String type, JsonNode example) {}

    @Test
    void everyRouteWithATextBodyHasOneThatWorks() {
        readRoutes();
        Answer created = send(regulator, "createBroker");
        Client broker = regulator.withKey(created.text("apiKey"));
        ids.put("account", created.text("id"));
        sendAll(regulator, "createObserver", "createAuditor", "createRegulator");
        sendAll(regulator, "changeAccount", "suspendBroker", "reinstateBroker", "compareAuction");
        ids.put("market", send(regulator, "createMarket").text("id"));
        ids.put("round", send(regulator, "createRound").text("id"));
        sendAll(
                broker,
                "registerSites",
                "previewSites",
                "previewBids",
                "changeSite",
                "placeBid",
                "placeBids",
                "placeStandingBid",
                "placeStandingBids");
        sendAll(regulator, "changeMarket", "extendRound", "cancelRound", "setSchedule");
        // No example can know the id that a zone will get.
        ((ObjectNode) routes.get("removeZones").example().get(0))
                .set("id", send(regulator, "addZones").json().at("/ids/0"));
        send(regulator, "removeZones");

        for (String decision : List.of("approveSites", "rejectSites")) {
            turnTo(TestMarket.create(TestMarket.RULES + ", 'requiresApproval': true"));
            send(broker, "registerSites");
            send(regulator, decision);
        }
        turnTo(TestMarket.create(TestMarket.RULES));
        send(broker, "registerSites");
        send(regulator, "importLeases");
        send(broker, "varySite");
        TestMarket onCredit =
                turnTo(TestMarket.create(TestMarket.RULES + ", 'currency': 'EUR', 'requiresCredit': true"));
        ids.put("round", TestMarket.idOf(onCredit.openRound()).toString());
        sendAll(regulator, "setCredit", "bookPayment", "bookRefund", "bookCorrection");
        sendAll(broker, "setEarmark", "setStandingEarmark");

        sendThoseOfALease(TestMarket.withSites());

        turnTo(TestMarket.create("'channels': [1], 'interference': {'model': 'lots', 'lots': []}"));
        sendAll(regulator, "addLots", "changeLot");
        turnTo(TestMarket.create(
                "'channels': [1], 'interference': {'model': 'contours'}, 'propagation': {'frequencyMHz': 3625}"));
        send(broker, "previewContours");
        TestMarket graph =
                turnTo(TestMarket.create("'channels': [1], 'interference': {'model': 'graph', 'conflicts': []}"));
        send(regulator, "addConflicts");
        ids.put("round", failedRoundOf(graph));
        sendAll(regulator, "retryRound", "cancelRound");
        send(broker, "rotateKey");

        assertThat(sent).containsExactlyInAnyOrderElementsOf(routes.keySet());
    }

    private void sendThoseOfALease(TestMarket market) {
        String round = market.openLeasingRound();
        market.alice().put(round + "/bids/a", bid("a", 9, 1, 2, 3)).expect(200);
        market.clear(round);
        ids.put("lease", TestLease.of(market, round, "a").id());
        send(market.alice(), "surrenderChannels");
        send(regulator, "withdrawChannels");
        // No example can know a broker's id.
        ((ObjectNode) routes.get("offerLease").example()).put("to", market.bob().id());
        ids.put("transfer", send(market.alice(), "offerLease").text("id"));
        send(regulator, "rejectTransfer");
    }

    private void readRoutes() {
        regulator
                .get(service.address() + "/v3/api-docs")
                .json()
                .get("paths")
                .forEachEntry((path, methods) ->
                        methods.forEachEntry((method, route) -> route.at("/requestBody/content")
                                .propertyStream()
                                .filter(body -> !body.getKey().equals("application/octet-stream"))
                                .findFirst()
                                .ifPresent(body -> routes.put(
                                        route.get("operationId").asString(),
                                        new Route(
                                                method.toUpperCase(Locale.ROOT),
                                                path,
                                                body.getKey(),
                                                body.getValue().path("example"))))));
    }

    private TestMarket turnTo(TestMarket market) {
        ids.put("market", TestMarket.idOf(market.path()).toString());
        return market;
    }

    /** Its one bid is damaged in the database. */
    private String failedRoundOf(TestMarket market) {
        market.register(market.alice(), Site.named("quay"));
        String round = market.openRound();
        market.alice().put(round + "/bids/quay", bid("quay", 9, 1)).expect(200);
        service.database()
                .sql()
                .sql("update bids set sealed_bid = sealed_bid || 'x' where round_id = ?")
                .param(TestMarket.idOf(round))
                .update();
        regulator.post(round + "/close").expect(202);
        market.awaitState(round, "failed");
        return TestMarket.idOf(round).toString();
    }

    private void sendAll(Client who, String... names) {
        Stream.of(names).forEach(name -> send(who, name));
    }

    private Answer send(Client who, String name) {
        assertThat(routes).containsKey(name);
        Route route = routes.get(name);
        String path =
                Pattern.compile("\\{(\\w+)}").matcher(route.path()).replaceAll(variable -> ids.get(variable.group(1)));
        Answer answer = who.sendRaw(
                route.method(),
                service.address() + path,
                (route.example().isString()
                                ? route.example().asString()
                                : route.example().toString())
                        .getBytes(StandardCharsets.UTF_8),
                "Content-Type",
                route.type());
        assertThat(answer.status())
                .as(() -> name + " answered " + answer.body())
                .isBetween(200, 204);
        sent.add(name);
        return answer;
    }
}
