package dev.bandlot.platform.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PreconditionTest {

    /** @param body differs for each number */
    private record Resource(Client owner, String method, String path, IntFunction<String> body) {

        Answer write(int number, String header, String tag) {
            byte[] json = body.apply(number).replace('\'', '"').getBytes(UTF_8);
            return owner.sendRaw(method, path, json, "Content-Type", "application/json", header, tag);
        }

        String tag() {
            return owner.get(path).expect(200).header("ETag");
        }
    }

    private final TestMarket market = TestMarket.withSites();

    @ParameterizedTest
    @ValueSource(strings = {"market", "schedule", "site", "account"})
    void ofChangesToOneVersionOnlyOneIsStored(String kind) {
        Resource resource = resource(kind);
        String read = resource.owner()
                .send(resource.method(), resource.path(), resource.body().apply(1))
                .expect(200)
                .header("ETag");
        assertThat(resource.tag()).isEqualTo(read).matches("\"\\w+\"");

        List<Answer> answers = IntStream.range(2, 6)
                .mapToObj(number -> CompletableFuture.supplyAsync(
                        () -> resource.write(number, "If-Match", read), task -> new Thread(task).start()))
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();

        assertThat(answers).extracting(Answer::status).containsExactlyInAnyOrder(200, 412, 412, 412);
        assertThat(answers)
                .allSatisfy(answer -> assertThat(answer.status() == 200 ? answer.header("ETag") : answer.text("code"))
                        .isIn(resource.tag(), "changed"));
        resource.write(6, "If-Match", "nonsense").expectProblem(412);
        resource.write(6, "If-Match", read + ", W/" + resource.tag()).expect(200);
        resource.write(7, "If-Match", "*").expect(200);
    }

    @Test
    void aScheduleIsCreatedOnlyIfThereIsNone() {
        Resource schedule = resource("schedule");

        schedule.write(1, "If-Match", "*").expectProblem(412);
        schedule.write(1, "If-None-Match", "*").expect(200);
        schedule.write(2, "If-None-Match", "*").expectProblem(412);

        assertThat(market.regulator().get(schedule.path()).text("biddingWindow"))
                .isEqualTo("PT1H");
    }

    private Resource resource(String kind) {
        Client regulator = market.regulator();
        return switch (kind) {
            case "market" ->
                new Resource(regulator, "PATCH", market.path(), n -> "{'siteLimits': {'maxRangeMeters': " + n + "}}");
            case "schedule" ->
                new Resource(
                        regulator,
                        "PUT",
                        market.path() + "/schedule",
                        n -> "{'period': 'P1D', 'startsAt': '2090-01-01T00:00:00Z', 'biddingWindow': 'PT" + n + "H'}");
            case "site" ->
                new Resource(
                        market.alice(),
                        "PUT",
                        market.path() + "/sites/a",
                        n -> "{'position': {'x': 0, 'y': 0}, 'rangeMeters': " + n + "}");
            default ->
                new Resource(
                        regulator, "PATCH", "/accounts/" + market.bob().id(), n -> "{'legalName': 'Bob " + n + "'}");
        };
    }
}
