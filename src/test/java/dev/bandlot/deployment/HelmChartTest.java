package dev.bandlot.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.marcnuri.helm.LintResult;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestDatabase;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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

    @Test
    void valuesThatAreNotTextReachThePodsAsTyped() {
        assertAwkwardValuesAreAsTyped(Manifests.render(Manifests.AWKWARD_VALUES));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            secrets: {databasePassword: 12345678, regulatorKey: k, sealingKey: the-sealing-key-of-the-tests-0123456789} | databasePassword
            secrets: {existingSecret: 0123}         | existingSecret
            secrets: {regulatorKey: yes}            | regulatorKey
            image: {tag: 20261225}                  | tag
            image: {tag: 1.10}                      | tag
            image: {pullSecrets: regcred}           | pullSecrets
            extraEnv: {HUGE: 123456789012345678901} | HUGE
            podAnnotations: {release: 1.10}         | release
            api: {replicas: two}                    | replicas
            """)
    void aValueThatYamlMayHaveChangedIsRefusedByName(String yaml, String name, @TempDir Path folder)
            throws IOException {
        Path values = Files.writeString(folder.resolve("values.yaml"), "database: {url: 'jdbc:postgresql:x'}\n" + yaml);

        assertThatThrownBy(() -> Manifests.render(values)).hasMessageContaining(name);
    }

    static void assertAwkwardValuesAreAsTyped(Manifests chart) {
        JsonNode pod = chart.pod("worker");
        assertThat(chart.environment("worker"))
                .containsEntry("SPRING_DATASOURCE_PASSWORD", "012345678")
                .containsEntry("BANDLOT_LIMITS_BODY_SIZE", "67108864")
                .containsEntry("BANDLOT_LIMITS_REQUEST_BURST", "10000000")
                .containsEntry("BANDLOT_WORKER_THREADS", "3")
                .containsEntry("BANDLOT_REGULATOR_KEY", "a-key-from-extra-env")
                .containsEntry("MANAGEMENT_SERVER_PORT", "9091")
                .containsEntry("LARGE", "5000000000")
                .containsEntry("FLAG", "false");
        assertThat(Map.of(
                        "/metadata/annotations/build", "20261225",
                        "/metadata/annotations/prometheus.io~1scrape", "false",
                        "/metadata/annotations/prometheus.io~1port", "9091",
                        "/spec/imagePullSecrets/0/name", "regcred",
                        "/spec/imagePullSecrets/1/name", "mirror",
                        "/spec/nodeSelector/generation", "7",
                        "/spec/tolerations/0/value", "true",
                        "/spec/containers/0/image", "bandlot:20261225",
                        "/spec/containers/0/volumeMounts/3/mountPath", "/terrain",
                        "/spec/volumes/3/configMap/name", "terrain"))
                .allSatisfy((pointer, text) ->
                        assertThat(pod.at(pointer).stringValue()).isEqualTo(text));
        assertThat(pod.at("/spec/containers/0/ports/1/containerPort").asInt()).isEqualTo(9091);
        assertThat(chart.require("Ingress", "trial-bandlot")
                        .at("/metadata/annotations/nginx.ingress.kubernetes.io~1proxy-read-timeout")
                        .stringValue())
                .isEqualTo("3600");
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
