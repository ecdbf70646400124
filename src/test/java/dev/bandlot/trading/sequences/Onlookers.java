package dev.bandlot.trading.sequences;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.platform.web.Api;
import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Reads all that there is to read about a market. The routes come from OpenAPI, so a new one is covered by itself. */
final class Onlookers {
    private static final Pattern TIMES = Pattern.compile("\"checkedAt\":\"[^\"]*\"");

    private final List<String> routes = new ArrayList<>();

    Onlookers(TestService service) {
        service.regulator()
                .get(service.address() + "/v3/api-docs")
                .expect(200)
                .json()
                .get("paths")
                .forEachEntry((path, methods) -> {
                    String route = path.substring(Api.V1.length());
                    if (methods.has("get")
                            && route.matches("(/[\\w.-]+|/\\{(market|round|site|account)})+")
                            && route.contains("{")) {
                        routes.add(route);
                    } else if (!route.contains("{")
                            && methods.path("get")
                                    .path("parameters")
                                    .findValuesAsString("name")
                                    .contains("market")) {
                        routes.add(route + "?market={market}");
                    }
                });
        routes.add("/markets/{market}/sites/{site}/channels?round={round}");
        assertThat(routes).hasSizeGreaterThan(30);
    }

    /** By route. Of the audit log it takes the round's last entry, which is that of the bid just placed. */
    Map<String, String> read(Client reader, TestMarket market, Sale sale, Holding bidder) {
        Map<String, String> answers = new TreeMap<>();
        for (String route : routes) {
            Answer answer = reader.get(
                    route.replace("{market}", TestMarket.idOf(market.path()).toString())
                            .replace("{round}", TestMarket.idOf(sale.path).toString())
                            .replace("{site}", bidder.id)
                            .replace("{account}", bidder.owner.id()));
            assertThat(answer.status()).as(route).isLessThan(500);
            answers.put(
                    route, answer.status() + " " + TIMES.matcher(answer.body()).replaceAll(""));
        }
        JsonNode entries = reader.get("/audit-log?limit=1000&subject=" + TestMarket.idOf(sale.path))
                .json()
                .path("items");
        if (entries.path(entries.size() - 1) instanceof ObjectNode last) {
            assertThat(last.propertyNames()).doesNotContain("accountId", "keyId", "detail");
            answers.put("/audit-log", last.without(List.of("id", "at")).toString());
        }
        return answers;
    }
}
