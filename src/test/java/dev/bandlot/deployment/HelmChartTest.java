package dev.bandlot.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.marcnuri.helm.LintResult;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestDatabase;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class HelmChartTest {
    /** Every value that adds a variable, and one misspelt variable to show that such a one is noticed. */
    private static final Map<String, String> VALUES = Map.of(
            "secrets.databasePassword", "a password",
            "secrets.regulatorKey", TestService.REGULATOR_KEY,
            "secrets.sealingKey", TestService.SEALING_KEY,
            "secrets.previousSealingKey", "an-earlier-" + TestService.SEALING_KEY,
            "oidc.issuer", "http://127.0.0.1/never-asked",
            "oidc.audience", "bandlot",
            "extraEnv.BANDLOT_WORKER_ENABELD", "true");

    @Test
    void passesStrictLint() {
        LintResult result = Manifests.CHART.lint().strict().call();

        assertThat(result.isFailed()).as(result.getMessages().toString()).isFalse();
    }

    @Test
    void itsPodsReadEveryVariableAnswerTheirProbesAndClearARoundTogether() {
        Manifests chart = Manifests.render(VALUES);
        TestDatabase database = TestDatabase.create();
        try (Container api = new Container(chart.environment("api"), database)) {
            Client regulator = api.client(TestService.REGULATOR_KEY);
            TestMarket market = TestMarket.create(regulator, TestMarket.RULES).addSites();
            String round = market.openRound();
            market.alice().put(round + "/bids/a", TestMarket.bid("a", 5, 1)).expect(200);
            regulator.post(round + "/close").expect(202);
            assertWorks(api, chart, "api");

            try (Container worker = new Container(chart.environment("worker"), database)) {
                market.awaitState(round, "published");

                assertWorks(worker, chart, "worker");
                assertThat(metricsOf(api)).contains("bandlot_round_solve_seconds_count 0");
            }
        }
    }

    @Test
    void theServiceLeadsToTheApiPodsAlone() {
        Manifests chart = Manifests.render(Map.of("ingress.enabled", "true", "ingress.host", "auctions.example"));
        JsonNode selector = chart.require("Service", "trial-bandlot").at("/spec/selector");

        assertThat(List.of("api", "worker"))
                .filteredOn(component ->
                        chart.pod(component).at("/metadata/labels").properties().containsAll(selector.properties()))
                .containsExactly("api");
        assertThat(chart.require("Ingress", "trial-bandlot")
                        .findValue("service")
                        .get("name")
                        .asString())
                .isEqualTo("trial-bandlot");
    }

    @Test
    void anExistingSecretIsUsedAndNoneIsInvented() {
        Manifests chart = Manifests.render(Map.of("secrets.existingSecret", "ours"));

        assertThat(chart.kinds()).containsExactlyInAnyOrder("Deployment", "Deployment", "Service");
        assertThat(chart.container("worker").findValues("secretKeyRef"))
                .isNotEmpty()
                .allMatch(reference -> reference.get("name").asString().equals("ours"));
    }

    @Test
    void aShortSealingKeyIsRefusedBeforeAnythingIsInstalled() {
        assertThatThrownBy(() -> Manifests.render(Map.of("secrets.sealingKey", "short")))
                .hasMessageContaining("at least 32 characters");
    }

    @Test
    void aMissingDatabaseIsRefusedBeforeAnythingIsInstalled() {
        assertThatThrownBy(() -> Manifests.CHART.template().call()).hasMessageContaining("database.url must name");
        assertThatThrownBy(() -> Manifests.render(Map.of("database.url", "postgres://host/bandlot")))
                .hasMessageContaining("jdbc:postgresql://");
    }

    @ParameterizedTest
    @CsvSource({
        "worker.resources.requests.cpu, 6, -XX:ActiveProcessorCount=6",
        "worker.resources.requests.cpu, 2500m, -XX:ActiveProcessorCount=3",
        "worker.resources.requests.cpu, 0.2, -XX:ActiveProcessorCount=1",
        "extraEnv.JAVA_TOOL_OPTIONS, -Xss2m, -XX:ActiveProcessorCount=2 -Xss2m",
        "worker.resources.limits.cpu, 8, none"
    })
    void withNoCpuLimitJavaCountsTheProcessorsThatWereRequested(String name, String value, String options) {
        Map<String, String> values = new HashMap<>(VALUES);
        values.put(name, value);

        assertThat(Manifests.render(values).environment("worker").getOrDefault("JAVA_TOOL_OPTIONS", "none"))
                .isEqualTo(options);
    }

    private static void assertWorks(Container running, Manifests chart, String component) {
        JsonNode container = chart.container(component);
        Map<String, String> variables = chart.environment(component);

        assertThat(running.unread()).containsExactly("BANDLOT_WORKER_ENABELD", "JAVA_TOOL_OPTIONS");
        assertThat(container
                        .get("ports")
                        .valueStream()
                        .map(port -> port.get("name").asString() + "=" + port.get("containerPort")))
                .containsExactly(
                        "http=" + variables.get("SERVER_PORT"),
                        "management=" + variables.get("MANAGEMENT_SERVER_PORT"));
        assertThat(container.findValues("httpGet")).hasSize(3).allSatisfy(probe -> {
            assertThat(probe.get("port").asString()).isEqualTo("management");
            running.client(null)
                    .get(running.managementAddress() + probe.get("path").asString())
                    .expect(200);
        });
    }

    private static String metricsOf(Container running) {
        return running.client(null)
                .sendRaw(
                        "GET",
                        running.managementAddress() + "/actuator/prometheus",
                        null,
                        "X-Forwarded-For",
                        "203.0.113.7")
                .expect(200)
                .body();
    }
}
