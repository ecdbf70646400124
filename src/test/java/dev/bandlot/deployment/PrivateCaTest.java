package dev.bandlot.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bandlot.testing.Client;
import dev.bandlot.testing.PgBouncer;
import dev.bandlot.testing.StandInIssuer;
import dev.bandlot.testing.TestCertificate;
import dev.bandlot.testing.TestDatabase;
import dev.bandlot.testing.TestService;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** A pod's variables and mounts, as the chart renders them, against a database and an issuer with private certificates. */
class PrivateCaTest {

    @Test
    void aPodTrustsTheCaOfEachSecretAndNoOther(@TempDir Path folder) throws Exception {
        // Under root, PgBouncer reads its certificate as another user.
        folder.toFile().setExecutable(true, false);
        TestCertificate ofDatabase = TestCertificate.createIn(folder.resolve("first"));
        TestCertificate ofIssuer = TestCertificate.createIn(folder.resolve("second"));
        try (StandInIssuer issuer = StandInIssuer.withTls(ofIssuer);
                PgBouncer secured = new PgBouncer(
                        TestDatabase.create(),
                        "client_tls_sslmode = require",
                        "client_tls_cert_file = " + ofDatabase.certificate(),
                        "client_tls_key_file = " + ofDatabase.key())) {
            try (Container pod = new Container(variables(issuer, "first", folder), secured.database())) {
                Client regulator = pod.client(TestService.REGULATOR_KEY);
                regulator
                        .post("/brokers", "{'name': 'Carol', 'oidcSubject': 'carol'}")
                        .expect(201);

                assertThat(pod.client(issuer.token("carol"))
                                .get("/me")
                                .expect(200)
                                .text("name"))
                        .isEqualTo("Carol");
            }
            assertThatThrownBy(() -> new Container(variables(issuer, "second", folder), secured.database()).close())
                    .hasStackTraceContaining("PKIX path");
        }
    }

    /** With each mounted Secret's path replaced by the folder of that name, which stands for it. */
    private static Map<String, String> variables(StandInIssuer issuer, String databaseCa, Path secrets) {
        Manifests chart = Manifests.render(Map.of(
                "secrets.databasePassword",
                "a password",
                "secrets.regulatorKey",
                TestService.REGULATOR_KEY,
                "secrets.sealingKey",
                TestService.SEALING_KEY,
                "database.caSecret",
                databaseCa,
                "oidc.issuer",
                issuer.url(),
                "oidc.audience",
                "bandlot",
                "oidc.caSecret",
                "second"));
        Map<String, String> variables = chart.environment("api");
        for (JsonNode mount : chart.container("api").get("volumeMounts")) {
            for (JsonNode volume : chart.pod("api").at("/spec/volumes")) {
                if (volume.get("name").equals(mount.get("name")) && volume.has("secret")) {
                    Path secret =
                            secrets.resolve(volume.at("/secret/secretName").asString());
                    variables.replaceAll((name, value) ->
                            value.replace(mount.get("mountPath").asString(), secret.toString()));
                }
            }
        }
        return variables;
    }
}
