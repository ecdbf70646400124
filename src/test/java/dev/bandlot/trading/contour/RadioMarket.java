package dev.bandlot.trading.contour;

import static org.awaitility.Awaitility.await;

import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.propagation.BuiltUp;
import dev.bandlot.propagation.ContourCalculator;
import dev.bandlot.propagation.Propagation;
import dev.bandlot.propagation.Terrain;
import dev.bandlot.study.generator.Hills;
import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

/** A market with propagation, and shorthands for its masts and its terrain. Masts stand in the tile N55W004. */
record RadioMarket(TestMarket market) {

    static final String MODEL =
            "'channels': [1, 2, 3], 'interference': {'model': 'contours'}, 'mechanism': {'type': 'auto'}";

    /** Under these settings a mast reaches about 2.75 km. Without clutter it reaches the greatest range. */
    static final Propagation TOWN =
            Propagation.at(3625).withMaxRangeMeters(6000).withBuiltUp(BuiltUp.EVERYWHERE);

    static final Propagation OPEN = TOWN.withBuiltUp(BuiltUp.NOWHERE);
    static final Hills HILLS = new Hills(7, 400);

    private static final byte[] TILE = HILLS.hgt(55, -4);

    static RadioMarket create(Propagation settings, String... fields) {
        return new RadioMarket(TestMarket.create(
                Stream.concat(Stream.of(MODEL, "'propagation': " + StrictJson.toText(settings)), Stream.of(fields))
                        .collect(Collectors.joining(", "))));
    }

    /** So many kilometres north of a point in the tile. */
    static Site mast(String id, double kilometres) {
        return Site.of(id, List.of(antenna(kilometres, 47)));
    }

    static Transmitter antenna(double kilometres, double eirpDbm) {
        return new Transmitter(
                null,
                new Position.Geographic(55.3 + kilometres / 111.3, -3.5),
                null,
                null,
                25.0,
                eirpDbm,
                null,
                null,
                null);
    }

    static byte[] tile() {
        return TILE.clone();
    }

    /** What the offline calculator makes of the site. */
    static List<Transmitter> expected(Site site, Propagation settings, Terrain terrain) {
        ContourCalculator calculator = new ContourCalculator(settings, terrain);
        return site.transmitters().stream()
                .map(each -> calculator.coverageOf(each).applyTo(each))
                .toList();
    }

    String path() {
        return market.path();
    }

    String sites() {
        return path() + "/sites";
    }

    void register(Client broker, Site... sites) {
        market.register(broker, sites);
        awaitReady();
    }

    Answer change(Propagation settings, String query) {
        return market.regulator()
                .patch(path() + query, "{'propagation': " + StrictJson.toText(settings) + "}")
                .expect(200);
    }

    Answer upload(byte[] file, String query) {
        return market.regulator()
                .sendRaw("POST", path() + "/terrain" + query, file, "Content-Type", "application/octet-stream");
    }

    JsonNode progress() {
        return market.alice().get(path() + "/contours").expect(200).json();
    }

    JsonNode awaitReady() {
        return await().atMost(Duration.ofSeconds(120))
                .pollInterval(Duration.ofMillis(20))
                .until(
                        this::progress,
                        progress -> progress.get("state").asString().equals("ready"));
    }

    JsonNode site(String id) {
        return market.bob().get(sites() + "/" + id).expect(200).json();
    }

    String stateOf(String id) {
        return site(id).at("/contours/state").asString();
    }

    List<Transmitter> contoursOf(String id) {
        return transmittersIn(site(id));
    }

    static List<Transmitter> transmittersIn(JsonNode answer) {
        return answer.get("transmitters")
                .valueStream()
                .map(each -> StrictJson.read(each.toString(), Transmitter.class))
                .toList();
    }

    List<Transmitter> contoursIn(String round, String id) {
        return market.auction(round).sites().stream()
                .filter(site -> site.id().equals(id))
                .findAny()
                .orElseThrow()
                .transmitters();
    }

    /** Holds back the work that the steps queue until they have all been taken, as if no worker were free, and then waits for it. */
    void withoutWorkers(Runnable steps) {
        JdbcClient sql = TestService.shared().database().sql();
        sql.sql("""
                create or replace function postpone() returns trigger language plpgsql as $$
                begin
                    new.execution_time := now() + interval '10 minutes';
                    return new;
                end $$;
                create trigger postpone before insert or update on contour_jobs for each row execute function postpone()""").update();
        try {
            steps.run();
        } finally {
            sql.sql("drop trigger postpone on contour_jobs").update();
            sql.sql("update contour_jobs set execution_time = 'epoch' where not picked")
                    .update();
        }
        awaitReady();
    }
}
