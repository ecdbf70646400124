package dev.bandlot.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.bandlot.testing.BackgroundProgram;
import dev.bandlot.testing.Programs;
import dev.bandlot.testing.Shell;
import dev.bandlot.testing.TestCertificate;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A real kube-apiserver and etcd on loopback. They validate and store objects; with no kubelet, no pod runs. */
final class ApiServer implements AutoCloseable {

    private final String token = UUID.randomUUID().toString();
    private final Path folder;
    private final String address;
    private final HttpClient http;
    private final BackgroundProgram etcd;
    private final BackgroundProgram server;

    /** Skips the test if a program is missing, in CI too, since not every machine can install them. */
    ApiServer(Path folder) throws IOException, GeneralSecurityException {
        for (String program : List.of("kube-apiserver", "etcd", "helm")) {
            assumeTrue(
                    Programs.find(program).isPresent(),
                    program + " is not on the PATH; .ci/run installs it where micromamba is installed");
        }
        this.folder = folder;
        TestCertificate certificate = TestCertificate.createIn(folder);
        int port = BackgroundProgram.freePort();
        int etcdPort = BackgroundProgram.freePort();
        address = "https://127.0.0.1:" + port;
        http = HttpClient.newBuilder().sslContext(certificate.clientContext()).build();
        Files.writeString(folder.resolve("tokens.csv"), token + ",tester,1,system:masters\n");
        Files.writeString(folder.resolve("kubeconfig"), """
                apiVersion: v1
                kind: Config
                clusters: [{name: test, cluster: {server: "%s", certificate-authority: "%s"}}]
                users: [{name: test, user: {token: "%s"}}]
                contexts: [{name: test, context: {cluster: test, user: test}}]
                current-context: test
                """.formatted(address, certificate.certificate(), token));
        etcd = startEtcd(etcdPort);
        try {
            server = startServer(port, etcdPort, certificate);
        } catch (IOException | RuntimeException e) {
            etcd.close();
            throw e;
        }
    }

    /** Runs helm with an empty environment, so that no setting of the developer's can point it at another cluster. */
    String helm(String arguments) {
        return Shell.run(
                Path.of("."),
                "env -i HOME='%s' PATH=\"$PATH\" helm --kubeconfig '%1$s/kubeconfig' %s".formatted(folder, arguments));
    }

    JsonNode get(String path) throws IOException, InterruptedException {
        return expect(200, send(request(path)));
    }

    JsonNode create(String path, String json) throws IOException, InterruptedException {
        return expect(
                201,
                send(request(path)
                        .header("Content-Type", "application/json")
                        .POST(HttpRequest.BodyPublishers.ofString(json))));
    }

    @Override
    public void close() {
        server.close();
        etcd.close();
    }

    private BackgroundProgram startEtcd(int port) throws IOException {
        String clients = "http://127.0.0.1:" + port;
        String peers = "http://127.0.0.1:" + BackgroundProgram.freePort();
        List<String> command = List.of(
                "etcd",
                "--data-dir=etcd",
                "--listen-client-urls=" + clients,
                "--advertise-client-urls=" + clients,
                "--listen-peer-urls=" + peers,
                "--initial-advertise-peer-urls=" + peers,
                "--initial-cluster=default=" + peers);
        return new BackgroundProgram(folder, command, () -> {
            new Socket("127.0.0.1", port).close();
            return true;
        });
    }

    private BackgroundProgram startServer(int port, int etcdPort, TestCertificate certificate) throws IOException {
        List<String> command = List.of(
                "kube-apiserver",
                "--etcd-servers=http://127.0.0.1:" + etcdPort,
                "--bind-address=127.0.0.1",
                "--advertise-address=127.0.0.1",
                // The reconciler refuses to advertise a loopback address.
                "--endpoint-reconciler-type=none",
                "--secure-port=" + port,
                "--tls-cert-file=" + certificate.certificate(),
                "--tls-private-key-file=" + certificate.key(),
                "--token-auth-file=tokens.csv",
                "--authorization-mode=RBAC",
                "--service-account-issuer=" + address,
                "--service-account-key-file=" + certificate.key(),
                "--service-account-signing-key-file=" + certificate.key(),
                "--service-cluster-ip-range=10.96.0.0/24",
                // No controller runs here to give a namespace its default account.
                "--disable-admission-plugins=ServiceAccount");
        return new BackgroundProgram(
                folder, command, () -> send(request("/readyz")).statusCode() == 200);
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(address + path))
                .timeout(Duration.ofSeconds(30))
                .header("Authorization", "Bearer " + token);
    }

    private HttpResponse<String> send(HttpRequest.Builder request) throws IOException, InterruptedException {
        return http.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    private static JsonNode expect(int status, HttpResponse<String> answer) {
        assertThat(answer.statusCode()).as(answer::body).isEqualTo(status);
        return JsonMapper.shared().readTree(answer.body());
    }
}
