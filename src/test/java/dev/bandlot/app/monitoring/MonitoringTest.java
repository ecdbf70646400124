package dev.bandlot.app.monitoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class MonitoringTest {
    private final TestMarket market = TestMarket.withSites();
    private final Client stranger = market.regulator().withKey(null);
    private final String actuator = TestService.shared().address() + "/actuator";

    @Test
    void probesNeedNoKeyAndTellNothingButTheStatus() {
        for (String probe : List.of("/health/liveness", "/health/readiness")) {
            assertThat(throughProxy(stranger, probe).expect(200).body()).isEqualTo("{\"status\":\"UP\"}");
        }
    }

    @Test
    void metricsNeedARegulatorOrObserverUnlessReadOnTheMachineItself() {
        throughProxy(stranger, "/prometheus").expectProblem(401);
        throughProxy(market.alice(), "/prometheus").expectProblem(403);
        throughProxy(market.regulator(), "/prometheus").expect(200);
        throughProxy(market.regulator().newAccount("/observers"), "/prometheus").expect(200);
        stranger.get(actuator + "/prometheus").expect(200);
    }

    @Test
    void nothingElseOfTheActuatorIsServed() {
        for (String endpoint : List.of("/env", "/heapdump", "/configprops", "/shutdown")) {
            market.regulator().get(actuator + endpoint).expect(404);
        }
    }

    @Test
    void metricsCountRoundsAndRequestsButNameNoSiteRoundOrBid() throws IOException {
        double solvedBefore = valueOf("bandlot_round_solve_seconds_count");
        market.register(market.alice(), TestMarket.site("telltale", 90_000));
        String round = market.openRound();
        market.alice()
                .put(round + "/bids/telltale", TestMarket.bid("telltale", 987_654_321_987L, 1))
                .expect(200);
        market.alice().get("/telltale").expect(404);
        market.alice().sendRaw("TELLTALE", round, null);
        market.clear(round);

        await().atMost(Duration.ofMinutes(1)).untilAsserted(() -> {
            assertThat(valueOf("bandlot_round_solve_seconds_count")).isGreaterThan(solvedBefore);
            assertThat(valueOf("bandlot_rounds{state=\"published\"}"))
                    .isEqualTo(
                            market.regulator().list("/rounds?state=published").size());
        });
        assertThat(metrics())
                .contains("uri=\"/api/v1/rounds/{round}/bids/{site}\"")
                .contains(documentedMetrics())
                .doesNotContainIgnoringCase("telltale", "87654321987", round.substring("/rounds/".length()));
    }

    /** An observer's request for something that does not exist changes nothing, and still reaches its route. */
    @Test
    void noRouteIsLeftOutOfTheMetricsHoweverManyAreInUse() {
        String address = TestService.shared().address();
        Client observer = market.regulator().newAccount("/observers");
        List<String> series = new ArrayList<>();
        observer.get(address + "/v3/api-docs").json().required("paths").forEachEntry((path, methods) -> {
            if (path.contains("{")) {
                String method = methods.propertyNames().iterator().next().toUpperCase(Locale.ROOT);
                String missing =
                        address + path.replaceAll("\\{\\w+}", UUID.randomUUID().toString());
                observer.sendRaw(method, missing, null, "Content-Type", "application/json");
                series.add("uri=\"" + path + "\"");
            }
        });

        assertThat(series).hasSizeGreaterThan(100);
        await().atMost(Duration.ofMinutes(1))
                .untilAsserted(() -> assertThat(series).allMatch(metrics()::contains));
    }

    private static List<String> documentedMetrics() throws IOException {
        return Pattern.compile("(?<=`)(bandlot|http|hikaricp|jvm)_[a-z_]+")
                .matcher(Files.readString(Path.of("docs", "operations.md")))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    private String metrics() {
        return stranger.get(actuator + "/prometheus").expect(200).body();
    }

    private double valueOf(String series) {
        return metrics()
                .lines()
                .filter(line -> line.startsWith(series + " "))
                .mapToDouble(line -> Double.parseDouble(line.substring(series.length())))
                .findFirst()
                .orElseThrow();
    }

    private Answer throughProxy(Client client, String endpoint) {
        return client.sendRaw("GET", actuator + endpoint, null, "X-Forwarded-For", "203.0.113.7");
    }
}
