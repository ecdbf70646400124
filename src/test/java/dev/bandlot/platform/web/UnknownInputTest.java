package dev.bandlot.platform.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class UnknownInputTest {

    /** The changes that only warn of an unknown parameter. Any other in the OpenAPI document must refuse it. */
    private static final Set<String> REVERSIBLE = Set.of(
            "POST /brokers",
            "POST /observers",
            "POST /auditors",
            "POST /regulators",
            "PATCH /accounts/{account}",
            "POST /accounts/{account}/suspend",
            "POST /accounts/{account}/reinstate",
            "POST /markets",
            "PATCH /markets/{market}",
            "PATCH /markets/{market}/lots/{lot}",
            "POST /markets/{market}/restore",
            "PUT /markets/{market}/schedule",
            "POST /markets/{market}/schedule/pause",
            "POST /markets/{market}/schedule/resume",
            "POST /markets/{market}/sites",
            "PUT /markets/{market}/sites/{site}",
            "POST /markets/{market}/rounds",
            "POST /markets/{market}/standing-bids",
            "PUT /markets/{market}/standing-bids/{site}",
            "POST /rounds/{round}/bids",
            "PUT /rounds/{round}/bids/{site}",
            "POST /comparisons");

    /** It stores nothing, and is sent the options of whichever upload was refused. */
    private static final String TAKES_ANY_OPTION = "POST /markets/{market}/title-previews";

    private final TestMarket market = TestMarket.withSites();

    private record Route(String method, String template, JsonNode operation) {
        String name() {
            return method + " " + template;
        }

        @Override
        public String toString() {
            return name();
        }

        boolean takesBody() {
            return operation.has("requestBody");
        }

        boolean takesOnlyFiles() {
            return takesBody() && !operation.at("/requestBody/content").has("application/json");
        }
    }

    @Test
    void everyChangeRefusesAnUnknownParameterUnlessItCanBeUndone() {
        List<Route> routes = changes();

        assertThat(routes).extracting(Route::name).containsAll(REVERSIBLE).hasSizeGreaterThan(REVERSIBLE.size());
        assertThat(routes).allSatisfy(route -> {
            Answer answer = send(route, "?onlyPart=1", route.takesBody() ? "{}" : null);
            if (REVERSIBLE.contains(route.name())) {
                assertThat(answer.header("Warning")).as(route.name()).contains("ignored 'onlyPart'");
            } else if (route.name().equals(TAKES_ANY_OPTION)) {
                answer.expect(200);
            } else {
                assertThat(answer.expectProblem(422).faultyFields()).containsExactly("onlyPart");
            }
        });
    }

    @Test
    void everyChangeThatCannotBeUndoneRefusesABodyThatItWouldIgnore() {
        assertThat(changes())
                .filteredOn(route -> !route.takesBody() && !REVERSIBLE.contains(route.name()))
                .hasSizeGreaterThan(10)
                .allSatisfy(route -> send(route, "", "{\"only\": [2]}").expectProblem(422, "takes no body"));
    }

    @Test
    void aPartialSurrenderIsRefusedAndTheLeaseStays() {
        Client alice = market.alice();
        String round = market.openLeasingRound();
        alice.put(round + "/bids/a", TestMarket.bid("a", 9, 1, 2)).expect(200);
        market.clear(round);
        String lease = round + "/leases/a";

        alice.delete(lease + "?channels=2").expectProblem(422, "channels");
        alice.send("DELETE", lease, "{'channels': [2]}").expectProblem(422, "takes no body");
        alice.sendRaw(
                        "DELETE",
                        lease,
                        "channels=2".getBytes(UTF_8),
                        "Content-Type",
                        "application/x-www-form-urlencoded")
                .expectProblem(422, "takes no body");
        assertThat(alice.list(market.path() + "/leases"))
                .singleElement()
                .satisfies(held -> assertThat(held.get("channels")).hasToString("[1,2]"));

        market.regulator().delete(lease + "?%72eason=Unused").expect(204);
    }

    @Test
    void anEmptyObjectIsNoBody() {
        market.regulator().post(market.openRound() + "/close", "{ }\n").expect(202);
    }

    @Test
    void aRepeatedParameterIsRefused() {
        String both = "?reason=Test&broker=" + market.alice().id() + "&broker="
                + market.bob().id();

        market.regulator().delete(market.path() + "/sites" + both).expectProblem(422, "broker", "more than once");
        assertThat(market.alice().list(market.path() + "/sites")).hasSize(3);
    }

    @Test
    void sendingSitesIsStrictOnlyWhereItRetiresOthers() {
        String sites = market.path() + "/sites";
        Object onlyB = List.of(TestMarket.site("b", 50));

        market.bob().post(sites + "?mode=replace&keep=far", onlyB).expectProblem(422, "keep");
        market.bob().post(sites + "?mode=REPLACE&keep=far", onlyB).expectProblem(422, "keep");
        assertThat(market.bob()
                        .post(sites + "?mode=update&keep=far", onlyB)
                        .expect(200)
                        .header("Warning"))
                .contains("'keep'");
        assertThat(market.bob().list(sites, "id")).contains("far");
    }

    private List<Route> changes() {
        List<Route> routes = new ArrayList<>();
        market.regulator()
                .get(TestService.shared().address() + "/v3/api-docs")
                .json()
                .get("paths")
                .forEachEntry((path, item) -> item.forEachEntry((method, operation) -> routes.add(
                        new Route(method.toUpperCase(Locale.ROOT), path.substring(Api.V1.length()), operation))));
        return routes.stream().filter(route -> !route.method().equals("GET")).toList();
    }

    /** Sends it as a broker or, if the route is not for brokers, as the regulator. Only the market exists. */
    private Answer send(Route route, String query, String json) {
        String path = route.template()
                        .replace("/markets/{market}", market.path())
                        .replaceAll("\\{\\w+}", UUID.randomUUID().toString())
                + query;
        Answer answer = null;
        for (Client client : List.of(market.alice(), market.regulator())) {
            if (answer == null || answer.status() == 403) {
                answer = route.takesOnlyFiles()
                        ? client.postCsv(path, "id,lat,lon\na,1,2\n")
                        : client.send(route.method(), path, json);
            }
        }
        return answer;
    }
}
