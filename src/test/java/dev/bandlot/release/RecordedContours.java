package dev.bandlot.release;

import static dev.bandlot.release.Recording.LEASED;
import static dev.bandlot.testing.TestMarket.bid;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.formats.terrain.TiffBuilder;
import dev.bandlot.study.generator.Hills;
import dev.bandlot.testing.TestMarket;
import java.time.Duration;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Records a market that works out contours from terrain, with a network, leases on earlier contours and unfinished work. */
record RecordedContours(Recording recording, JdbcClient database) {

    /** Fails the job once it has stored its draft, as a killed worker would, and puts its next turn off. */
    private static final String INTERRUPT = """
            alter table sites add constraint interrupt check (name <> 'waiting' or definition is null);
            create function postpone() returns trigger language plpgsql as $$
            begin
                new.execution_time := '2090-01-01T00:00:00Z';
                return new;
            end $$;
            create trigger postpone before update on contour_jobs for each row when (not new.picked) execute function postpone()""";

    private static final String SETTINGS =
            "'propagation': {'frequencyMHz': 3625, 'builtUp': true, 'maxRangeMeters': 1500, 'serviceDbm': %d}";

    /** Returns the published round. */
    String add() {
        TestMarket market = recording.market("""
                'channels': [1, 2], 'interference': {'model': 'contours'}, 'mechanism': {'type': 'auto'},
                'reservePerTransmitter': 5,""" + SETTINGS.formatted(-96));
        Hills hills = new Hills(7, 400);
        byte[] terrain = new TiffBuilder((row, column) -> hills.metersAt(row / 200, column / 200)).bytes();
        market.regulator()
                .sendRaw(
                        "POST",
                        market.path() + "/terrain?name=hills.tif",
                        terrain,
                        "Content-Type",
                        "application/octet-stream")
                .expect(201);
        market.register(
                market.alice(),
                mast("hill", 46.985).withNetwork("main"),
                mast("vale", 46.98).withNetwork("main"));
        market.register(market.bob(), mast("rival", 46.99), mast("beyond", 47.03));
        awaitReady(market);

        String round = market.createRound("{" + LEASED + "}");
        market.alice()
                .post(round + "/bids", List.of(bid("hill", 900, 1), bid("vale", 300, 1)))
                .expect(200);
        market.bob()
                .post(round + "/bids", List.of(bid("rival", 1000, 1), bid("beyond", 50, 1)))
                .expect(200);
        market.clear(round);
        assertThat(market.winners(round)).containsExactlyInAnyOrder("hill", "vale", "beyond");

        recording.change(market, SETTINGS.formatted(-80));
        awaitReady(market);
        addInterruptedUpload(market);
        return round;
    }

    private void addInterruptedUpload(TestMarket market) {
        await().until(() -> holds("not exists (select from contour_jobs)"));
        database.sql(INTERRUPT).update();
        market.register(market.bob(), mast("waiting", 46.975));
        await().atMost(Duration.ofMinutes(1))
                .until(() -> holds("exists (select from contour_jobs where execution_time > '2089-01-01')"));

        recording.name("waitingSite", market.path() + "/sites/waiting");
    }

    /** Once the service has stopped, which might otherwise finish the job. */
    static void endInterruption(JdbcClient database) {
        database.sql("drop function postpone cascade; alter table sites drop constraint interrupt")
                .update();
    }

    private boolean holds(String condition) {
        return database.sql("select " + condition).query(Boolean.class).single();
    }

    private static void awaitReady(TestMarket market) {
        await().atMost(Duration.ofMinutes(1))
                .until(() -> market.regulator()
                        .get(market.path() + "/contours")
                        .text("state")
                        .equals("ready"));
    }

    private static Site mast(String id, double lat) {
        return Site.of(
                id,
                List.of(new Transmitter(
                        null, new Position.Geographic(lat, 7.02), null, null, 25.0, 40.0, null, null, null)));
    }
}
