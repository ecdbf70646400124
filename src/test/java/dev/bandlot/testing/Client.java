package dev.bandlot.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bandlot.formats.json.StrictJson;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.databind.JsonNode;

/**
 * One user of the API, over real HTTP. A path lies under {@code /api/v1} unless it is a whole URL. A body is JSON
 * text, in which single quotes stand for double ones, or anything that {@link StrictJson} writes.
 *
 * @param id the account's, where known
 */
public record Client(String address, String key, String id) {

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public Client withKey(String other) {
        return new Client(address, other, id);
    }

    /** The same user at another replica. */
    public Client at(String otherAddress) {
        return new Client(otherAddress, key, id);
    }

    /** As a regulator: makes an account under {@code /brokers}, {@code /observers} or {@code /regulators}. */
    public Client newAccount(String path) {
        Answer created = post(path, "{'name': 'Test account'}").expect(201);
        return new Client(address, created.text("apiKey"), created.text("id"));
    }

    public Answer get(String path) {
        return send("GET", path, null);
    }

    public Answer post(String path) {
        return send("POST", path, null);
    }

    public Answer post(String path, Object body) {
        return send("POST", path, body);
    }

    public Answer put(String path, Object body) {
        return send("PUT", path, body);
    }

    public Answer patch(String path, Object body) {
        return send("PATCH", path, body);
    }

    public Answer postCsv(String path, String text) {
        return sendRaw("POST", path, text.getBytes(UTF_8), "Content-Type", "text/csv");
    }

    public Answer delete(String path) {
        return send("DELETE", path, null);
    }

    public Answer send(String method, String path, Object body) {
        return body == null
                ? sendRaw(method, path, null)
                : sendRaw(method, path, jsonOf(body), "Content-Type", "application/json");
    }

    public Answer sendIfMatch(String tag, String method, String path, Object body) {
        return sendRaw(
                method, path, body == null ? null : jsonOf(body), "Content-Type", "application/json", "If-Match", tag);
    }

    private static byte[] jsonOf(Object body) {
        return body instanceof String text ? text.replace('\'', '"').getBytes(UTF_8) : StrictJson.toBytes(body);
    }

    /** Headers come as name, value, name, value. */
    public Answer sendRaw(String method, String path, byte[] body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(
                        URI.create(path.startsWith("http") ? path : address + "/api/v1" + path))
                .timeout(Duration.ofMinutes(2))
                .method(
                        method,
                        body == null
                                ? HttpRequest.BodyPublishers.noBody()
                                : HttpRequest.BodyPublishers.ofByteArray(body));
        if (key != null) {
            request.header("Authorization", "Bearer " + key);
        }
        if (headers.length > 0) {
            request.headers(headers);
        }
        try {
            Answer answer = new Answer(HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString()));
            Transcript.note(this, method, path, body, answer);
            return answer;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    /** The items of all pages. */
    public List<JsonNode> list(String path) {
        List<JsonNode> items = new ArrayList<>();
        for (String next = path; next != null; ) {
            JsonNode page = get(next).expect(200).json();
            page.get("items").forEach(items::add);
            next = page.get("next").isNull() ? null : page.get("next").asString();
        }
        return items;
    }

    /** One field of the items of all pages. */
    public List<String> list(String path, String field) {
        return list(path).stream().map(item -> item.path(field).asString()).toList();
    }
}
