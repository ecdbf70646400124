package dev.bandlot.app.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ApiDescriptionTest {

    private final TestService service = TestService.shared();
    private final Client visitor = service.regulator().withKey(null);
    private final JsonNode api =
            visitor.get(service.address() + "/v3/api-docs").expect(200).json();

    @Test
    void everyReferenceResolves() {
        assertThat(api.findValuesAsString("$ref"))
                .isNotEmpty()
                .allMatch(reference -> api.at(reference.substring(1)).isObject());
    }

    @Test
    void everyRouteHasItsOwnNameAndSaysWhoMayUseIt() {
        List<JsonNode> routes =
                api.get("paths").valueStream().flatMap(JsonNode::valueStream).toList();

        assertThat(routes).isNotEmpty().allSatisfy(route -> {
            assertThat(route.path("operationId").asString()).doesNotContain("_");
            assertThat(route.path("description").asString()).startsWith("For ");
        });
    }

    @Test
    void schemasHaveTheFieldsThatTheServiceSends() {
        TestMarket market = TestMarket.withSites();
        String round = market.openRound();
        JsonNode receipt =
                market.alice().put(round + "/bids/a", TestMarket.bid("a", 5, 1)).json();
        JsonNode published = market.clear(round);

        assertDescribes("Receipt", receipt);
        assertDescribes("Round", published);
        assertDescribes("Market", market.alice().get(market.path()).json());
        assertDescribes(
                "RegisteredSitePage",
                market.alice().get(market.path() + "/sites").json());
        assertDescribes("AwardPage", market.bob().get(round + "/awards").json());
        assertDescribes("Auction", market.regulator().get(round + "/auction").json());
        assertDescribes("Outcome", market.regulator().get(round + "/outcome").json());
        assertThat(api.at("/paths/~1api~1v1~1rounds~1{round}~1bids~1{site}/put/requestBody")
                        .toString())
                .contains("schemas/Bid");
    }

    @Test
    void anErrorPromisesThatNothingWasStoredOnlyForA4xx() {
        assertThat(api.at("/paths/~1api~1v1~1brokers/post/responses/default/description")
                        .asString())
                .contains("4xx nothing was stored", "5xx it may have been");
    }

    @Test
    void thePageNeedsNoKey() {
        assertThat(visitor.get(service.address() + "/swagger-ui/index.html")
                        .expect(200)
                        .body())
                .contains("swagger-ui");
    }

    private void assertDescribes(String schema, JsonNode value) {
        assertMatches(api.requiredAt("/components/schemas/" + schema), value);
    }

    private void assertMatches(JsonNode schemaOrReference, JsonNode value) {
        JsonNode schema = schemaOrReference.has("$ref")
                ? api.at(schemaOrReference.get("$ref").asString().substring(1))
                : schemaOrReference;
        if (value.isArray()) {
            value.forEach(element -> assertMatches(schema.required("items"), element));
        } else if (value.isObject()) {
            schema.path("required")
                    .forEach(name -> assertThat(value.propertyNames()).contains(name.asString()));
            value.forEachEntry(
                    (name, field) -> assertMatches(schema.required("properties").required(name), field));
        } else if (schema.has("enum")) {
            assertThat(schema.get("enum")).contains(value);
        } else if (!value.isNull()) {
            assertThat(schema.path("type").asString())
                    .matches(value.isString() ? "string" : value.isBoolean() ? "boolean" : "integer|number");
        }
    }
}
