package dev.bandlot.reporting.feed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.testing.Client;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import tools.jackson.databind.JsonNode;

/** A client of the event stream. */
final class Listener implements AutoCloseable {

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final List<String> lines = new CopyOnWriteArrayList<>();
    private final InputStream body;
    private final Thread reader = new Thread(this::read);

    /** Headers come as name, value, name, value. */
    Listener(Client client, String query, String... headers) throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(client.address() + "/api/v1/events" + query))
                .header("Authorization", "Bearer " + client.key())
                .header("Accept", "text/event-stream");
        if (headers.length > 0) {
            request.headers(headers);
        }
        HttpResponse<InputStream> response = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofInputStream());
        assertThat(response.statusCode()).isEqualTo(200);
        assertThat(response.headers().firstValue("Content-Type").orElseThrow()).startsWith("text/event-stream");
        body = response.body();
        reader.start();
    }

    /** The values of one field, such as {@code data}, or with the empty name the comments. */
    List<String> all(String field) {
        return lines.stream()
                .filter(line -> line.startsWith(field + ":"))
                .map(line -> line.substring(field.length() + 1).strip())
                .toList();
    }

    List<JsonNode> events() {
        return all("data").stream()
                .map(data -> StrictJson.read(data, JsonNode.class))
                .toList();
    }

    void awaitEvents(String... types) {
        await().atMost(PATIENCE).untilAsserted(() -> {
            assertThat(all("event")).containsExactly(types);
            assertThat(events()).hasSize(types.length);
        });
    }

    void awaitHeartbeats(int count) {
        await().atMost(PATIENCE).until(() -> all("").size() >= count);
    }

    void awaitEnd() {
        await().atMost(PATIENCE).until(() -> !reader.isAlive());
    }

    private void read() {
        try {
            new BufferedReader(new InputStreamReader(body, UTF_8)).lines().forEach(lines::add);
        } catch (UncheckedIOException closed) {
            lines.add("closed: " + closed);
        }
    }

    @Override
    public void close() throws IOException {
        body.close();
        reader.interrupt();
    }
}
