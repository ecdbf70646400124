package dev.bandlot.platform.access;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class AuditorTest {

    private static TestMarket market;
    private static Client auditor;
    private static String round;

    @BeforeAll
    static void runRound() {
        market = TestMarket.create(TestMarket.RULES.replace("vcg", "auto") + ", " + TestMarket.FREQUENCIES)
                .addSites();
        auditor = market.regulator().newAccount("/auditors");
        round = market.openLeasingRound();
        market.alice().put(round + "/bids/a", TestMarket.bid("a", 900, 1)).expect(200);
        market.bob().put(round + "/bids/b", TestMarket.bid("b", 400, 1)).expect(200);
        market.clear(round);
    }

    /** Every route, so that a new one is covered as soon as it exists. A comparison holds times, which differ. */
    @Test
    void itIsAnsweredAsTheRegulatorIs() {
        List<String> paths = routes("get").stream()
                .filter(path -> !path.matches("/(me|me/access|keys)|.*/comparison"))
                .toList();

        assertThat(paths).hasSizeGreaterThan(40).allSatisfy(path -> {
            // Other tests add to the lists of the shared service meanwhile, so only the first item is compared.
            Answer expected = market.regulator().get(path + "?limit=1");
            Answer answer = auditor.get(path + "?limit=1");
            assertThat(answer.status()).as(path).isEqualTo(expected.status());
            if (expected.status() == 200 && !path.endsWith("/latest")) {
                assertThat(answer.body()).as(path).isEqualTo(expected.body());
            }
        });
        auditor.get(round + "/comparison").expect(200);
        assertThat(auditor.get("/me").text("role")).isEqualTo("auditor");
        assertThat(market.regulator().list("/auditors", "id")).contains(auditor.id());
    }

    @Test
    void itChangesNothingButItsOwnKeys() {
        for (String method : List.of("post", "put", "patch", "delete")) {
            assertThat(routes(method))
                    .isNotEmpty()
                    .filteredOn(path -> !path.startsWith("/keys/"))
                    .allSatisfy(path -> auditor.send(method.toUpperCase(Locale.ROOT), path, "{}")
                            .expectProblem(403));
        }
        auditor.delete("/keys/" + market.alice().list("/keys", "id").get(0)).expectProblem(404);
        market.regulator().newAccount("/auditors").post("/keys/rotate").expect(201);
    }

    @Test
    void noBrokerOrObserverIsShownTheEvidence() {
        assertThat(auditor.get(round + "/outcome")
                        .json()
                        .at("/evidence/0/changes/0/site")
                        .asString())
                .isEqualTo("b");
        for (Client other : List.of(market.alice(), market.regulator().newAccount("/observers"))) {
            assertThat(routes("get"))
                    .allSatisfy(path -> assertThat(other.get(path + "?limit=1").body())
                            .as(path)
                            .doesNotContain("\"evidence\""));
        }
    }

    @Test
    void itReadsNoBidBeforePublication() {
        TestMarket other = TestMarket.withSites();
        String open = other.openRound();
        other.alice().put(open + "/bids/a", TestMarket.bid("a", 900, 1)).expect(200);

        auditor.get(open + "/bids/a").expectProblem(403);
        for (String part : List.of("auction", "outcome", "audit-export", "chances", "report", "comparison")) {
            auditor.get(open + "/" + part).expectProblem(409);
        }
    }

    private static List<String> routes(String method) {
        JsonNode paths = auditor.get(auditor.address() + "/v3/api-docs").json().required("paths");
        return paths.propertyNames().stream()
                .filter(path -> paths.get(path).has(method))
                .map(path -> path.replace("/api/v1", "")
                        .replace("/markets/{market}", market.path())
                        .replace("/rounds/{round}", round)
                        .replace("{account}", market.alice().id())
                        .replace("{site}", "a")
                        .replaceAll("\\{\\w+}", "1"))
                .toList();
    }
}
