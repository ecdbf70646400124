package dev.bandlot.reporting.protection;

import static dev.bandlot.testing.TestMarket.bid;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bandlot.app.cli.Commands;
import dev.bandlot.app.cli.Terminal;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.propagation.AggregateInterference;
import dev.bandlot.propagation.ContourPoint;
import dev.bandlot.propagation.Masts;
import dev.bandlot.propagation.Propagation;
import dev.bandlot.propagation.Terrain;
import dev.bandlot.study.generator.Hills;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestDatabase;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class ProtectionTest {
    /** So short a range lets masts 5 km apart share a channel, though they hear each other well. */
    private static final Propagation SHORT = Masts.CBRS.withMaxRangeMeters(2000);

    private static final Position.Geographic HERE = new Position.Geographic(55.5, -3.5);

    private final TestMarket market = TestMarket.create(
            "'channels': [1, 2], 'interference': {'model': 'contours'}, 'mechanism': {'type': 'auto'},"
                    + " 'propagation': " + StrictJson.toText(SHORT));
    private final Client regulator = market.regulator();

    @Test
    void theRegulatorSeesEveryWinnersPointsAndABrokerItsOwn() {
        String round = sell();

        ProtectionReport all = report(regulator, round + "/protection?limit=1000");
        ProtectionReport own = report(market.bob(), round + "/protection?thresholdDbm=-70&limit=1000");
        JsonNode map =
                market.bob().get(round + "/protection.geojson").expect(200).json();

        assertThat(all.worst()).isEqualTo(levels(round, Terrain.SMOOTH));
        assertThat(all.allPoints()).isEqualTo(all.points()).isEqualTo(3 * 72);
        assertThat(all.pointsOver())
                .isPositive()
                .isEqualTo(
                        all.worst().stream().filter(point -> point.exceeds(-80)).count());
        assertThat(all.shareOver()).isEqualTo(all.pointsOver() / 216.0);
        assertThat(all.notes()).isEmpty();
        assertThat(own.worst()).hasSize(72).allMatch(point -> point.site().equals("b"));
        assertThat(own.pointsOver()).isBetween(1, 71);
        assertThat(map.get("features")).hasSize(72);
        assertThat(map.at("/features/0/geometry/coordinates/1").asDouble())
                .isEqualTo(own.worst().get(0).position().lat());
        assertThat(map.at("/features/0/properties").toString()).contains("\"over\":true", "\"strongest\":\"a\"");
        assertThat(report(regulator.newAccount("/auditors"), round + "/protection")
                        .worst())
                .isEqualTo(all.worst().subList(0, 20));
        regulator.newAccount("/observers").get(round + "/protection").expectProblem(403);
        regulator.get(round + "/protection?thresholdDbm=80").expectProblem(422, "thresholdDbm");
    }

    @Test
    void aRoundKeepsItsSettingsAndTerrainAndItsExportChecksOffline(@TempDir Path folder) throws IOException {
        Hills hills = new Hills(3, 300);
        Path tile = Files.write(folder.resolve("N55W004.hgt"), hills.hgt(55, -4));
        regulator
                .sendRaw(
                        "POST",
                        market.path() + "/terrain?name=N55W004.hgt",
                        Files.readAllBytes(tile),
                        "Content-Type",
                        "application/octet-stream")
                .expect(201);
        String round = sell();
        List<ContourPoint> onHills = levels(round, Terrain.of(List.of(hills.grid(55, -4))));

        regulator
                .patch(
                        market.path(),
                        "{'propagation': "
                                + StrictJson.toText(Propagation.at(700).withMaxRangeMeters(2000)) + "}")
                .expect(200);
        ProtectionReport afterSettings = report(regulator, round + "/protection?limit=1000");
        awaitContours();
        regulator
                .delete(market.path() + "/terrain/" + hills.grid(55, -4).digest())
                .expect(200);
        ProtectionReport afterTerrain = report(regulator, round + "/protection?limit=1000");

        assertThat(afterSettings.worst()).isEqualTo(onHills);
        assertThat(afterSettings.propagation()).isEqualTo(SHORT);
        assertThat(List.of(afterSettings.settingsChanged(), afterSettings.terrainChanged()))
                .containsExactly(true, false);
        assertThat(afterTerrain.worst())
                .isEqualTo(levels(round, Terrain.SMOOTH))
                .isNotEqualTo(onHills);
        assertThat(afterTerrain.terrainChanged()).isTrue();
        assertThat(afterTerrain.notes()).singleElement().asString().contains("today's terrain");

        String export = saved(folder.resolve("export.json"), round + "/audit-export");
        String settings = saved(folder.resolve("settings.json"), round + "/propagation");
        assertThat(contours(export, "--check", "--settings", settings, "--terrain", tile.toString()))
                .isZero();
        Path shorter =
                Files.writeString(folder.resolve("shorter.json"), StrictJson.toText(SHORT.withMaxRangeMeters(1500)));
        assertThat(contours(export, "--check", "--settings", shorter.toString(), "--terrain", tile.toString()))
                .isEqualTo(1);
    }

    @Test
    void whileTheLevelsAreWorkedOutTheAnswerIsToAskAgain() throws SQLException {
        String round = sell();

        TestDatabase database = TestService.shared().database();
        try (Connection holder = DriverManager.getConnection(database.url(), database.user(), database.password())) {
            holder.setAutoCommit(false);
            holder.createStatement().execute("lock table awards");
            for (String route : List.of("/protection", "/protection.geojson")) {
                assertThat(regulator
                                .get(round + route + "?waitSeconds=0")
                                .expect(202)
                                .body()
                                .strip())
                        .isEqualTo("{\"progress\":0}");
            }
        }

        assertThat(report(regulator, round + "/protection").points()).isEqualTo(216);
    }

    @Test
    void onlyAPublishedRoundWithPropagationHasAReport() {
        TestMarket disks = TestMarket.withSites();
        String plain = disks.openRound();
        disks.clear(plain);

        regulator.get(plain + "/protection").expectProblem(404, "no propagation");
        regulator.get(market.openRound() + "/protection").expectProblem(409);
    }

    /** Alice's network of two and Bob's mast all win channel 1. */
    private String sell() {
        market.register(
                market.alice(),
                mast("a", 0, 0).withNetwork("n"),
                mast("c", 180, 1000).withNetwork("n"));
        market.register(market.bob(), mast("b", 0, 5000));
        awaitContours();
        String round = market.openRound();
        market.alice().put(round + "/bids/a", bid("a", 9, 1)).expect(200);
        market.alice().put(round + "/bids/c", bid("c", 9, 1)).expect(200);
        market.bob().put(round + "/bids/b", bid("b", 9, 1)).expect(200);
        market.clear(round);
        return round;
    }

    private void awaitContours() {
        await().atMost(Duration.ofMinutes(2))
                .pollInterval(Duration.ofMillis(20))
                .until(() ->
                        regulator.get(market.path() + "/contours").text("state").equals("ready"));
    }

    private static Site mast(String id, double bearing, double meters) {
        return Site.of(id, List.of(Masts.mast(Masts.moved(HERE, bearing, meters), 25, 47)));
    }

    private List<ContourPoint> levels(String round, Terrain terrain) {
        Map<String, List<Integer>> won = Map.of("a", List.of(1), "b", List.of(1), "c", List.of(1));
        return new AggregateInterference(SHORT, terrain, market.auction(round).sites(), List.of(), won)
                .measure(AggregateInterference.DEFAULT_WORK, share -> {})
                .points();
    }

    private static ProtectionReport report(Client reader, String path) {
        return await().atMost(Duration.ofMinutes(2))
                .until(() -> reader.get(path), answer -> answer.status() != 202)
                .expect(200)
                .as(ProtectionReport.class);
    }

    private String saved(Path file, String path) throws IOException {
        return Files.writeString(file, regulator.get(path).expect(200).body()).toString();
    }

    private static int contours(String... arguments) {
        return Commands.run(
                Stream.concat(Stream.of("contours"), Stream.of(arguments)).toArray(String[]::new),
                new Terminal(
                        InputStream.nullInputStream(),
                        new ByteArrayOutputStream(),
                        new PrintWriter(Writer.nullWriter())));
    }
}
