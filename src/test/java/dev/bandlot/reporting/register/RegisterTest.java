package dev.bandlot.reporting.register;

import static dev.bandlot.testing.TestMarket.bid;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.formats.licences.ExistingLicence;
import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.SteppedClock;
import dev.bandlot.testing.TestLease;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import dev.bandlot.testing.Verification;
import dev.bandlot.trading.lease.Licensing;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class RegisterTest {

    private static final List<String> ROUTES =
            List.of("", "/leases", "/leases.csv", "/leases.geojson", "/availability?x=0&y=0", "/prices");

    private final Client visitor = TestService.shared().regulator().withKey(null);

    @Test
    void aMarketThatIsNotPublicCannotBeToldFromNone() {
        TestMarket market = sold("");
        String path = "/public" + market.path();

        assertThat(market.bob().get(market.path()).text("publicRegister")).isEqualTo("none");
        for (String route : Stream.concat(ROUTES.stream(), Stream.of("/leases?limit=0", "/availability?lat=200"))
                .toList()) {
            Answer none = visitor.get("/public/markets/" + UUID.randomUUID() + route);
            Answer hidden = market.regulator().get(path + route);
            assertThat(hidden.status())
                    .as(route)
                    .isEqualTo(none.status())
                    .isEqualTo(route.contains("limit") ? 422 : 404);
            assertThat(hidden.body()).isEqualTo(none.body());
            assertThat(hidden.response().headers().map().keySet())
                    .isEqualTo(none.response().headers().map().keySet());
        }
        assertThat(visitor.list("/public/markets", "id"))
                .doesNotContain(TestMarket.idOf(market.path()).toString());
        market.regulator().patch(market.path(), "{'publicRegister': 'all'}").expectProblem(422, "publicRegister");
        visitor.get(market.path() + "/leases").expectProblem(401);
    }

    @Test
    void pricesShowOnlyUnderPricesAndValuesNever() {
        TestMarket market = sold(", 'publicRegister': 'leases'");
        String path = "/public" + market.path();
        market.regulator()
                .patch(
                        "/accounts/" + market.alice().id(),
                        "{'legalName': '=Alder()', 'registrationNumber': 'HRB-4711', 'address': 'Quay Street', 'contactEmail': 'desk@example.org'}")
                .expect(200);

        assertThat(everything(path)).contains("=Alder()").doesNotContain("456789123", "4567891.23", "payment");
        visitor.get(path + "/prices").expectProblem(404, "no prices");

        assertThat(market.regulator()
                        .patch(market.path(), "{'publicRegister': 'prices'}")
                        .warnings())
                .anyMatch(warning -> warning.contains("losing bids"));
        assertThat(everything(path))
                .doesNotContain("987654321", "\"value\"", "HRB-4711", "Quay Street", "desk@", "\"b\"");
        JsonNode lease = visitor.list(path + "/leases").get(0);
        assertThat(lease.get("payment").asLong()).isEqualTo(456_789_123);
        assertThat(visitor.get(path + "/leases.csv")
                        .body()
                        .lines()
                        .skip(1)
                        .findFirst()
                        .orElseThrow())
                .startsWith('"' + lease.get("id").asString() + "\",1,\"'=Alder()\",")
                .contains(",\"a\",\"1 2\",\"3550-3570\",")
                .endsWith(",456789123,\"EUR\",4567891.23");
        assertThat(visitor.list(path + "/prices")).singleElement().satisfies(round -> {
            assertThat(round.get("channels").asInt()).isEqualTo(3);
            assertThat(round.get("least").asDouble()).isZero();
            assertThat(round.get("most").asDouble()).isEqualTo(456_789_123 / 2.0);
        });

        assertThat(market.regulator()
                        .patch(market.path(), "{'publicRegister': 'leases'}")
                        .expect(200)
                        .warnings())
                .noneMatch(warning -> warning.contains("losing bids"));
        assertThat(everything(path)).doesNotContain("456789123", "payment");
    }

    @Test
    void itIgnoresKeysAndIsPagedMappedAndPacked() {
        TestMarket market = sold(", 'publicRegister': 'leases'");
        String path = "/public" + market.path();

        for (Client anyone : List.of(visitor, visitor.withKey("stale"), market.regulator())) {
            assertThat(anyone.list(path + "/leases?limit=1", "id"))
                    .hasSize(2)
                    .isEqualTo(market.bob().list(market.path() + "/leases", "id"));
            assertThat(anyone.get(path + "/leases").body()).doesNotContain("payment");
        }
        assertThat(visitor.list("/public/markets", "id"))
                .contains(TestMarket.idOf(market.path()).toString());
        assertThat(visitor.get(path + "/leases.geojson")
                        .json()
                        .at("/features/1/geometry")
                        .isNull())
                .isTrue();
        assertThat(visitor.get(path + "/leases.geojson?planar=true").json().at("/features/1/geometry/coordinates"))
                .hasToString("[10000.0,0.0]");
        Answer plain = visitor.sendRaw("GET", path + "/leases.csv", null, "Accept-Encoding", "gzip;q=0");
        Answer packed = visitor.sendRaw("GET", path + "/leases.csv", null, "Accept-Encoding", "br, gzip");
        assertThat(plain.header("Content-Encoding")).isNull();
        assertThat(plain.header("Content-Type")).startsWith("text/csv");
        assertThat(packed.header("Content-Encoding")).isEqualTo("gzip");
        assertThat(packed.body()).startsWith("\u001f");
        assertThat(visitor.send("HEAD", path + "/leases.csv", null).header("Content-Length"))
                .isEqualTo(plain.header("Content-Length"));
        visitor.post(path + "/leases").expectProblem(405);
    }

    @Test
    void itIsRebuiltOnlyByAChangeAndThenAtOnce() {
        TestMarket market = sold(", 'publicRegister': 'prices'");
        String path = "/public" + market.path();
        Registers registers = TestService.shared().bean(Registers.class);
        Register built = registers.of(TestMarket.idOf(market.path())).orElseThrow();
        Answer first = visitor.get(path + "/leases");

        market.register(market.alice(), TestMarket.site("new", 5000));
        market.alice().put(market.openRound() + "/bids/new", bid("new", 5, 1)).expect(200);
        for (String route : ROUTES) {
            String tag = visitor.get(path + route).expect(200).header("ETag");
            Answer again = visitor.sendRaw("GET", path + route, null, "If-None-Match", tag)
                    .expect(304);
            // A made-up parameter gets past a proxy's cache, and must not cause a rebuild.
            visitor.get(path + route + (route.contains("?") ? "&" : "?") + "fresh=1")
                    .expect(200);
            assertThat(again.response().headers().allValues("Cache-Control"))
                    .containsExactly("public, max-age=0, must-revalidate");
        }
        assertThat(registers.of(TestMarket.idOf(market.path()))).containsSame(built);

        market.alice()
                .post("/leases/" + first.json().at("/items/0/id").asString() + "/surrender", "{'channels': [2]}")
                .expect(200);
        assertThat(visitor.sendRaw("GET", path + "/leases", null, "If-None-Match", first.header("ETag"))
                        .expect(200)
                        .json()
                        .at("/items/0/channels"))
                .hasToString("[1]");
        market.regulator()
                .patch("/accounts/" + market.bob().id(), "{'name': 'Birch'}")
                .expect(200);
        assertThat(visitor.list(path + "/leases", "holder")).contains("Birch");
        market.regulator().delete(market.path() + "/sites/far?reason=Misplaced").expect(204);
        assertThat(everything(path)).doesNotContain("Birch", "Misplaced");
    }

    @Test
    void aTransferAndAVariationShowInItAndInTheCertificate() {
        TestMarket market = sold(", 'publicRegister': 'leases'");
        String register = "/public" + market.path() + "/leases";
        String lease = "/leases/" + visitor.list(register, "id").get(1);
        market.regulator()
                .patch("/accounts/" + market.alice().id(), "{'legalName': 'Alder Limited'}")
                .expect(200);

        market.bob()
                .post(market.path() + "/sites/far/variations", TestMarket.site("far", 20_000))
                .expect(200);
        assertThat(visitor.list(register).get(1).get("x").asInt()).isEqualTo(20_000);
        Verification.of(market.bob().get(lease + "/certificate").body()).expect(0, "x 20000", "at revision 2");

        new TestLease(market, lease).sell(market.bob(), market.alice());
        assertThat(visitor.list(register, "holder")).containsExactly("Alder Limited", "Alder Limited");
        Verification.of(market.bob().get(lease + "/certificate").body())
                .expect(0, "Alder Limited", "x 20000", "at revision 3");

        market.alice().post(lease + "/surrender", "{'channels': [3]}").expect(200);
        assertThat(visitor.list(register)).hasSize(1);
        // Its round recorded the site before the variation, so an ended lease that was varied states no place.
        assertThat(Verification.of(market.bob().get(lease + "/certificate").body())
                        .expect(0, "ENDED", "far-2")
                        .output())
                .doesNotContain("place", "x 10000");
    }

    @Test
    void aLeaseLeavesItWhenItRunsOut() {
        SteppedClock clock = SteppedClock.shared();
        TestMarket market = TestMarket.create(
                        clock.service().regulator(), TestMarket.RULES + ", 'publicRegister': 'leases'")
                .addSites();
        Client anyone = market.regulator().withKey(null);
        String register = "/public" + market.path() + "/leases";
        String lease = new Licensing(market)
                .add(new ExistingLicence("a", List.of(1), Licensing.START, clock.in(Duration.ofMinutes(10)), null));
        assertThat(anyone.list(register, "site")).containsExactly("a");

        try {
            clock.set(Duration.ofMinutes(20));
            assertThat(anyone.list(register)).isEmpty();
            Verification.of(market.bob().get(lease + "/certificate").body()).expect(0, "ENDED (expired)", "imported");
        } finally {
            clock.set(Duration.ZERO);
        }
    }

    private String everything(String path) {
        boolean hasPrices = visitor.get(path).expect(200).text("publicRegister").equals("prices");
        return ROUTES.stream()
                .map(route -> visitor.get(path + route)
                        .expect(hasPrices || !route.equals("/prices") ? 200 : 404)
                        .body())
                .collect(Collectors.joining());
    }

    /** Alice's {@code a} holds 1 and 2, for what Bob's {@code b} bid. Bob's {@code far} holds 3. */
    private static TestMarket sold(String fields) {
        TestMarket market = TestMarket.create(
                        TestMarket.RULES + ", 'currency': 'EUR', " + TestMarket.FREQUENCIES + fields)
                .addSites();
        String round = market.openLeasingRound();
        market.alice().put(round + "/bids/a", bid("a", 987_654_321, 1, 2)).expect(200);
        market.bob()
                .post(round + "/bids", List.of(bid("b", 456_789_123, 1), bid("far", 5, 3)))
                .expect(200);
        market.clear(round);
        return market;
    }
}
