package dev.bandlot.platform.access;

import static dev.bandlot.testing.TestMarket.bid;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class KeysTest {

    private final TestMarket market = TestMarket.withSites();
    private final Client regulator = market.regulator();
    private final Client alice = market.alice();

    @Test
    void rotationEndsTheOldKeyAtOnceOrAfterAnOverlap() {
        Client second = alice.withKey(alice.post("/keys/rotate").expect(201).text("apiKey"));
        Client third = alice.withKey(
                second.post("/keys/rotate", "{'overlap': 'PT1H'}").expect(201).text("apiKey"));

        alice.get("/me").expectProblem(401);
        assertThat(second.get("/me").text("id"))
                .isEqualTo(third.get("/me").text("id"))
                .isEqualTo(alice.id());
        second.post("/keys/rotate").expectProblem(409, "replaced already");
        assertThat(third.get("/keys").body()).doesNotContain(third.key());
    }

    @Test
    void aRotationEndsAKeyThatWasKeptThroughAnEarlierOverlap() {
        Client handedOn = alice.withKey(
                alice.post("/keys/rotate", "{'overlap': 'P30D'}").expect(201).text("apiKey"));
        assertThat(handedOn.get("/me/access").json().get("keys")).hasSize(2);
        alice.post("/keys/revoke-others").expectProblem(409, "replaced already");

        Client own = alice.withKey(
                handedOn.post("/keys/rotate", "{'overlap': 'PT1H'}").expect(201).text("apiKey"));
        String round = market.openRound();
        own.put(round + "/bids/a", bid("a", 9, 1)).expect(200);

        alice.get(round + "/bids/a").expectProblem(401);
        handedOn.get("/me").expect(200);
        own.post("/keys/revoke-others").expect(204);
        handedOn.get("/me").expectProblem(401);
        JsonNode left = own.get("/me/access").expect(200).json();
        assertThat(left.get("keys").findValues("id")).containsExactly(left.get("currentKeyId"));
        market.bob().get("/me").expect(200);
    }

    @Test
    void aKeyIsRevokedByItsOwnerOrARegulator() {
        String key = "/keys/" + alice.list("/keys", "id").get(0);

        market.bob().delete(key).expectProblem(404);
        regulator.delete(key).expect(204);
        market.bob().delete("/keys/" + market.bob().list("/keys", "id").get(0)).expect(204);

        alice.get("/me").expectProblem(401, "revoked");
        market.bob().get("/me").expectProblem(401, "revoked");
    }

    @Test
    void aReissuedKeyCannotUnsealEarlierBids() {
        String round = market.openRound();
        alice.put(round + "/bids/a", bid("a", 9, 1)).expect(200);
        alice.put(market.path() + "/standing-bids/a", bid("a", 8, 1)).expect(200);

        Client reissued = alice.withKey(
                regulator.post("/accounts/" + alice.id() + "/keys").expect(201).text("apiKey"));
        Client rotated = alice.withKey(reissued.post("/keys/rotate").text("apiKey"));

        alice.get("/me").expectProblem(401);
        for (String bids : List.of(round + "/bids", market.openRound() + "/bids", market.path() + "/standing-bids")) {
            rotated.get(bids + "/a").expectProblem(403, "reissued");
            assertThat(rotated.list(bids)).isEmpty();
        }
        rotated.get(round + "/bids/a/receipt").expectProblem(403);
        assertThat(rotated.get("/me").json().has("readsBidsFrom")).isTrue();
        assertThat(market.bob().get("/me").json().has("readsBidsFrom")).isFalse();
        rotated.put(round + "/bids/a", bid("a", 10, 1)).expect(200);
        rotated.get(round + "/bids/a").expect(200);
    }

    @Test
    void anObserverCanChangeNothingButItsOwnKey() {
        Client observer = regulator.newAccount("/observers");
        JsonNode paths =
                observer.get(observer.address() + "/v3/api-docs").json().get("paths");
        List<String> open = new ArrayList<>();

        paths.forEachEntry((path, methods) -> methods.forEachEntry((method, route) -> {
            if (!method.equals("get") && !path.startsWith("/api/v1/keys")) {
                String url = observer.address()
                        + path.replaceAll("\\{\\w+}", UUID.randomUUID().toString());
                String type = route.at("/requestBody/content").propertyNames().stream()
                        .findFirst()
                        .orElse("application/json");
                if (observer.sendRaw(method.toUpperCase(Locale.ROOT), url, "{}".getBytes(UTF_8), "Content-Type", type)
                                .status()
                        != 403) {
                    open.add(method + " " + path);
                }
            }
        }));

        assertThat(paths).isNotEmpty();
        assertThat(open).isEmpty();
        observer.get(market.path() + "/sites").expect(200);
    }
}
