package dev.bandlot.trading.contour;

import static dev.bandlot.testing.TestMarket.bid;
import static dev.bandlot.trading.contour.RadioMarket.OPEN;
import static dev.bandlot.trading.contour.RadioMarket.TOWN;
import static dev.bandlot.trading.contour.RadioMarket.antenna;
import static dev.bandlot.trading.contour.RadioMarket.expected;
import static dev.bandlot.trading.contour.RadioMarket.mast;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.propagation.Propagation;
import dev.bandlot.propagation.Terrain;
import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** A broker's sites in a market with propagation, from the request until they are in force or refused. */
class WaitingSitesTest {

    private static final Site A = mast("a", 0);
    private static final Site LOUD = Site.of("loud", List.of(antenna(30, 70)));

    private final RadioMarket radio = RadioMarket.create(TOWN, "'siteLimits': {'maxRangeMeters': 4000}");
    private final TestMarket market = radio.market();
    private final Client alice = market.alice();
    private final Client regulator = market.regulator();

    @Test
    void aSiteBidsOnlyOnceItsContoursAreReady() {
        String early = market.openRound();
        String round = market.openRound();
        radio.withoutWorkers(() -> {
            assertThat(alice.post(radio.sites(), List.of(A)).expect(201).text("awaitingContours"))
                    .isEqualTo("1");
            assertThat(radio.stateOf("a")).isEqualTo("pending");
            assertThat(radio.contoursOf("a")).isEqualTo(A.transmitters());
            assertThat(radio.progress().at("/uploads/0").toString()).contains(alice.id(), "\"sites\":1", "\"done\":0");
            alice.put(round + "/bids/a", bid("a", 9, 1)).expectProblem(409, "contours are ready");
            alice.put(radio.path() + "/standing-bids/a", bid("a", 9, 1)).expectProblem(409, "contours are ready");
            market.clear(early);
        });

        assertThat(market.auction(early).sites()).isEmpty();
        assertThat(radio.stateOf("a")).isEqualTo("ready");
        assertThat(radio.contoursOf("a")).isEqualTo(expected(A, TOWN, Terrain.SMOOTH));
        assertThat(market.events(alice, "contours-ready"))
                .singleElement()
                .asString()
                .contains("\"a\"");
        assertThat(market.events(market.bob(), "contours-ready")).isEmpty();
        alice.put(round + "/bids/a", bid("a", 9, 1)).expect(200);
        market.clear(round);
        assertThat(market.winners(round)).containsExactly("a");
        market.verify(round);
    }

    @Test
    void contoursFromABrokerAreNotTakenAndWhatItReadIsUnchanged() {
        Site small = Site.of("a", List.of(antenna(0, 47).withContours(List.of(1.0), List.of(1.0))));
        assertThat(alice.post(radio.sites(), List.of(small)).expect(201).warnings())
                .singleElement()
                .asString()
                .contains("'a' were not used");
        radio.awaitReady();
        assertThat(radio.contoursOf("a")).isEqualTo(expected(A, TOWN, Terrain.SMOOTH));

        Answer sentBack = alice.put(radio.sites() + "/a", radio.site("a")).expect(200);
        assertThat(sentBack.warnings()).isEmpty();
        assertThat(sentBack.text("revision")).isEqualTo("1");
        for (Site same : List.of(A, A.withTransmitters(radio.contoursOf("a")))) {
            assertThat(alice.post(radio.sites() + "?mode=replace", List.of(same))
                            .expect(200)
                            .json()
                            .at("/changes/unchanged")
                            .asInt())
                    .isEqualTo(1);
        }
        JsonNode limited = alice.put(radio.sites() + "/a", A.withLimits(1, null).withNetwork("main"))
                .expect(200)
                .json();
        assertThat(limited.get("network").asString()).isEqualTo("main");
        assertThat(limited.at("/contours/state").asString()).isEqualTo("ready");
    }

    @Test
    void aChangeWaitsWhileTheOldContoursServe() {
        radio.register(alice, A);
        Site moved = mast("a", 10);
        String round = market.openRound();
        radio.withoutWorkers(() -> {
            assertThat(alice.put(radio.sites() + "/a", moved)
                            .expect(200)
                            .json()
                            .at("/contours/state")
                            .asString())
                    .isEqualTo("pending");
            alice.put(round + "/bids/a", bid("a", 9, 1)).expect(200);
            market.clear(round);
        });

        assertThat(radio.contoursIn(round, "a")).isEqualTo(expected(A, TOWN, Terrain.SMOOTH));
        assertThat(radio.contoursOf("a")).isEqualTo(expected(moved, TOWN, Terrain.SMOOTH));
    }

    @Test
    void aRequestThatFailsInTheBackgroundLeavesNothingInForce() {
        radio.register(alice, A, mast("old", 20));
        String round = market.openRound();
        alice.post(radio.sites() + "?mode=replace", List.of(A.withLimits(1, null), mast("new", 10), LOUD))
                .expect(200);
        market.register(alice, mast("apart", 40));
        radio.awaitReady();

        assertThat(Stream.of("a", "new", "loud", "old", "apart").map(radio::stateOf))
                .containsExactly("refused", "refused", "refused", "ready", "ready");
        assertThat(radio.site("a").has("maxChannels")).isFalse();
        assertThat(radio.site("new").at("/contours/reason").asString()).contains("'loud'", "maxRangeMeters");
        assertThat(market.events(alice, "contours-refused"))
                .singleElement()
                .asString()
                .contains("maxRangeMeters");
        alice.put(round + "/bids/new", bid("new", 9, 1)).expectProblem(409, "refused", "maxRangeMeters");
        alice.put(round + "/bids/a", bid("a", 9, 1)).expect(200);

        alice.post(radio.sites() + "?mode=replace", List.of(A, mast("new", 10))).expect(200);
        radio.awaitReady();
        assertThat(alice.list(radio.sites()))
                .extracting(site -> site.get("id").asString() + " "
                        + site.at("/contours/state").asString())
                .containsExactly("a ready", "new ready");
    }

    @Test
    void aRefusedSiteMayBeSentAgainAsItWas() {
        radio.register(alice, LOUD);
        regulator.patch(radio.path(), "{'siteLimits': {}}").expect(200);
        radio.register(alice, LOUD);

        assertThat(radio.stateOf("loud")).isEqualTo("ready");
    }

    @Test
    void aMoveIsRefusedIfItsSiteWinsALeaseMeanwhile() {
        radio.register(alice, A);
        String round = market.openLeasingRound();
        radio.withoutWorkers(() -> {
            alice.put(radio.sites() + "/a", mast("a", 10)).expect(200);
            alice.put(round + "/bids/a", bid("a", 9, 1)).expect(200);
            market.clear(round);
        });

        assertThat(radio.site("a").at("/contours/reason").asString()).contains("'a' holds", "lease");
        assertThat(radio.contoursOf("a")).isEqualTo(expected(A, TOWN, Terrain.SMOOTH));
        alice.put(radio.sites() + "/a", mast("a", 12)).expectProblem(409, "lease");
    }

    @Test
    void aLaterRequestCancelsARetirementButNotTheLimitOnSites() {
        regulator
                .patch(radio.path(), "{'siteLimits': {'maxSitesPerBroker': 1}}")
                .expect(200);
        radio.register(alice, A);
        radio.withoutWorkers(() -> {
            alice.post(radio.sites() + "?mode=replace", List.of(mast("new", 10)))
                    .expect(200);
            alice.put(radio.sites() + "/a", A).expect(200);
        });

        assertThat(radio.stateOf("a")).isEqualTo("ready");
        assertThat(radio.site("new").at("/contours/reason").asString()).contains("maxSitesPerBroker");
    }

    @Test
    void theRegulatorApprovesTheContoursThatItHasSeen() {
        regulator
                .patch(radio.path(), "{'requiresApproval': true, 'siteLimits': {}}")
                .expect(200);
        String approvals = radio.path() + "/approvals";
        radio.withoutWorkers(() -> {
            market.register(alice, A);
            assertThat(regulator.list(radio.sites() + "?pending=true")).isEmpty();
            regulator.post(approvals, "[{'site': 'a'}]").expectProblem(409, "still being worked out");
        });
        assertThat(regulator.list(radio.sites() + "?pending=true", "id")).containsExactly("a");
        assertThat(radio.contoursOf("a")).isEqualTo(expected(A, TOWN, Terrain.SMOOTH));
        alice.put(market.openRound() + "/bids/a", bid("a", 9, 1)).expectProblem(409, "approved");

        radio.change(OPEN, "");
        radio.awaitReady();
        regulator.post(approvals, "[{'site': 'a', 'revision': 1}]").expectProblem(409, "revision 2");
        regulator.post(approvals, "[{'site': 'a', 'revision': 2}]").expect(200);
        assertThat(radio.contoursOf("a")).isEqualTo(expected(A, OPEN, Terrain.SMOOTH));
        assertThat(radio.stateOf("a")).isEqualTo("ready");
    }

    @Test
    void aTransmitterNeedsWhatItsContoursAreMadeFrom() {
        Answer refused = alice.post(
                radio.sites(), "[{'id': 'a', 'transmitters': [{'position': {'lat': 55, 'lon': -3}, 'eirpDbm': 47}]}]");

        assertThat(refused.expectProblem(422).faultyFields()).containsExactly("[0].transmitters[0].heightMeters");
        regulator
                .post("/markets", "{'name': 'n', " + TestMarket.RULES + ", 'propagation': {'frequencyMHz': 3625}}")
                .expectProblem(422, "propagation", "contours");
        regulator
                .post("/markets", "{'name': 'n', " + RadioMarket.MODEL + ", 'propagation': {}}")
                .expectProblem(422, "frequencyMHz");
    }

    @Test
    void oneBrokersLargeUploadDoesNotHoldUpAnothers() {
        radio.change(Propagation.at(3625), "");
        regulator.patch(radio.path(), "{'siteLimits': {}}").expect(200);
        radio.upload(RadioMarket.tile(), "?name=N55W004.hgt").expect(201);
        List<Transmitter> many =
                IntStream.range(0, 10_000).mapToObj(i -> antenna(i / 500.0, 47)).toList();
        for (Client broker : List.of(alice, regulator.newAccount("/brokers"))) {
            market.register(broker, Site.of(broker.id(), many));
        }

        market.register(market.bob(), mast("b", 5));
        await().atMost(Duration.ofSeconds(60)).until(() -> radio.stateOf("b").equals("ready"));

        List<String> waiting = radio.progress()
                .get("uploads")
                .valueStream()
                .map(upload -> upload.get("brokerId").asString())
                .toList();
        waiting.forEach(site ->
                regulator.delete(radio.sites() + "/" + site + "?reason=Done").expect(204));
        assertThat(waiting).hasSize(2);
        radio.awaitReady();
    }

    @Test
    void aPreviewGivesTheContoursAndSavesNothing() {
        String preview = radio.path() + "/contours/preview";
        JsonNode one = alice.post(preview, antenna(0, 47)).expect(200).json();
        assertThat(RadioMarket.transmittersIn(one)).isEqualTo(expected(A, TOWN, Terrain.SMOOTH));
        assertThat(alice.post(preview, LOUD).expect(200).warnings())
                .singleElement()
                .asString()
                .contains("maxRangeMeters");
        assertThat(alice.list(radio.sites())).isEmpty();

        alice.post(preview, "{'position': {'lat': 55, 'lon': -3}}").expectProblem(422, "heightMeters");
        alice.post(preview, Site.of("x", Collections.nCopies(25, antenna(0, 47))))
                .expectProblem(422, "limit for a preview is 24");
        Site largest = Site.of("x", Collections.nCopies(24, antenna(0, 47)));
        Stream.generate(() -> alice.post(preview, largest))
                .limit(200)
                .filter(answer -> answer.status() != 200)
                .findFirst()
                .orElseThrow()
                .expectProblem(429, "600 transmitters a minute");
        market.bob().post(preview, largest).expect(200);
    }
}
