package dev.bandlot.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Installs, upgrades and removes the chart with the real helm, against a real Kubernetes API server. */
class HelmInstallTest {

    private static final String CORE = "/api/v1/namespaces/auctions";
    private static final String RELEASE = " trial ./helm --namespace auctions ";

    @Test
    void theApiServerTakesTheChartAndHoldsItsValuesAsTyped(@TempDir Path folder) throws Exception {
        try (ApiServer cluster = new ApiServer(folder)) {
            cluster.create("/api/v1/namespaces", """
                    {"metadata": {"name": "auctions", "labels": {"pod-security.kubernetes.io/enforce": "restricted"}}}""");

            cluster.helm("install" + RELEASE + "--set database.url=jdbc:postgresql://postgres:5432/bandlot"
                    + " --set 'image.pullSecrets={regcred}' --set image.tag=20261225 --set podAnnotations.build=7"
                    + " --set extraEnv.BANDLOT_LIMITS_REQUEST_BURST=50000000");
            Manifests installed = stored(cluster);
            assertThat(installed.container("api").get("image").asString()).isEqualTo("bandlot:20261225");
            assertThat(installed.pod("api").at("/spec/imagePullSecrets/0/name").asString())
                    .isEqualTo("regcred");

            // The manual's upgrade first stops the old pods.
            String upgrade = "upgrade" + RELEASE + "--values " + Manifests.AWKWARD_VALUES;
            cluster.helm(upgrade + " --set api.replicas=0 --set worker.replicas=0");
            assertThat(replicas(stored(cluster))).containsExactly(0, 0);
            cluster.helm(upgrade);
            Manifests upgraded = stored(cluster);
            assertThat(replicas(upgraded)).containsExactly(2, 1);
            HelmChartTest.assertAwkwardValuesAreAsTyped(upgraded);
            for (String component : List.of("api", "worker")) {
                // The namespace admits only pods that meet the restricted Pod Security Standard.
                cluster.create(
                        CORE + "/pods?dryRun=All",
                        "{\"metadata\": {\"name\": \"pod\"}, \"spec\": "
                                + upgraded.pod(component).get("spec") + "}");
            }

            cluster.helm("uninstall trial --namespace auctions");
            assertThat(stored(cluster).kinds()).containsExactly("Secret");
        }
    }

    private static Stream<Integer> replicas(Manifests chart) {
        return Stream.of("trial-bandlot-api", "trial-bandlot-worker")
                .map(name ->
                        chart.require("Deployment", name).at("/spec/replicas").asInt());
    }

    private static Manifests stored(ApiServer cluster) throws Exception {
        List<JsonNode> objects = new ArrayList<>();
        for (String path : List.of(
                CORE + "/secrets",
                CORE + "/services",
                "/apis/apps/v1/namespaces/auctions/deployments",
                "/apis/networking.k8s.io/v1/namespaces/auctions/ingresses")) {
            JsonNode list = cluster.get(path + "?labelSelector=app.kubernetes.io/instance=trial");
            String kind = list.get("kind").asString().replaceFirst("List$", "");
            list.get("items").forEach(item -> objects.add(item.asObject().put("kind", kind)));
        }
        return new Manifests(objects);
    }
}
