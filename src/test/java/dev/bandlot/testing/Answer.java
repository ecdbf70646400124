package dev.bandlot.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.formats.json.StrictJson;
import java.net.http.HttpResponse;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** An HTTP response, with the checks that most tests make. */
public record Answer(HttpResponse<String> response) {

    public int status() {
        return response.statusCode();
    }

    public String body() {
        return response.body();
    }

    public String header(String name) {
        return response.headers().firstValue(name).orElse(null);
    }

    public JsonNode json() {
        return JsonMapper.shared().readTree(body());
    }

    public String text(String field) {
        return json().required(field).asString();
    }

    public <T> T as(Class<T> type) {
        return StrictJson.read(expect(200).body(), type);
    }

    public Answer expect(int status) {
        assertThat(status())
                .as(() -> response.request() + " answered " + body())
                .isEqualTo(status);
        return this;
    }

    /** Problem details with this status, whose detail holds each of the phrases. */
    public Answer expectProblem(int status, String... phrases) {
        expect(status);
        assertThat(header("Content-Type")).startsWith("application/problem+json");
        assertThat(json().get("status").asInt()).isEqualTo(status);
        assertThat(text("detail")).isNotBlank();
        for (String phrase : phrases) {
            assertThat(text("detail")).contains(phrase);
        }
        return this;
    }

    public List<String> warnings() {
        return json().path("warnings").valueStream().map(JsonNode::asString).toList();
    }

    public List<String> faultyFields() {
        return json().path("errors")
                .valueStream()
                .map(error -> error.get("field").asString())
                .toList();
    }
}
