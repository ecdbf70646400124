package dev.bandlot.app.demo;

import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.platform.web.Api;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import tools.jackson.databind.JsonNode;

/** One user of the API. A body is anything that {@link StrictJson} writes, or an object's fields by name. */
record ApiClient(String address, String key) {
    private static final Duration POLL = Duration.ofMillis(100);
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    JsonNode get(String path) {
        return send("GET", path, HttpRequest.BodyPublishers.noBody());
    }

    /** Asks again and again, for what the service does in the background. */
    JsonNode getUntil(String path, Predicate<JsonNode> isDone) {
        JsonNode answer = get(path);
        while (!isDone.test(answer)) {
            LockSupport.parkNanos(POLL.toNanos());
            answer = get(path);
        }
        return answer;
    }

    JsonNode upload(String path, byte[] file) {
        return send("POST", path, "application/octet-stream", HttpRequest.BodyPublishers.ofByteArray(file));
    }

    JsonNode post(String path) {
        return send("POST", path, HttpRequest.BodyPublishers.noBody());
    }

    JsonNode post(String path, Object body) {
        return send("POST", path, HttpRequest.BodyPublishers.ofByteArray(StrictJson.toBytes(body)));
    }

    JsonNode post(String path, Map<String, Object> fields) {
        return send("POST", path, objectOf(fields));
    }

    JsonNode put(String path, Map<String, Object> fields) {
        return send("PUT", path, objectOf(fields));
    }

    JsonNode patch(String path, Map<String, Object> fields) {
        return send("PATCH", path, objectOf(fields));
    }

    private static HttpRequest.BodyPublisher objectOf(Map<String, Object> fields) {
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        StrictJson.writeObject(new TreeMap<>(fields), json);
        return HttpRequest.BodyPublishers.ofByteArray(json.toByteArray());
    }

    private JsonNode send(String method, String path, HttpRequest.BodyPublisher body) {
        return send(method, path, "application/json", body);
    }

    private JsonNode send(String method, String path, String type, HttpRequest.BodyPublisher body) {
        HttpRequest request = HttpRequest.newBuilder(URI.create(address + Api.V1 + path))
                .header("Authorization", "Bearer " + key)
                .header("Content-Type", type)
                .method(method, body)
                .build();
        try {
            HttpResponse<String> response = HTTP.send(request, HttpResponse.BodyHandlers.ofString());
            if (response.statusCode() >= 400) {
                throw new IllegalStateException(method + " " + path + " answered " + response.body());
            }
            return StrictJson.read(response.body(), JsonNode.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
