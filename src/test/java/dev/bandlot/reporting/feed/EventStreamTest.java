package dev.bandlot.reporting.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bandlot.platform.access.AuthenticationFilter;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.StandInIssuer;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;

/** Changes go to the shared service, and streams come from a second replica with tight limits. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class EventStreamTest {

    private static final int STREAMS = 6;
    private static StandInIssuer issuer;
    private static TestService replica;

    private final TestMarket market = TestMarket.withSites();
    private final String ofMarket = "?market=" + TestMarket.idOf(market.path());
    private final List<Listener> listeners = new ArrayList<>();

    @BeforeAll
    static void startReplica() throws IOException {
        issuer = new StandInIssuer();
        replica = new TestService(
                TestService.shared().database(),
                "bandlot.worker.enabled=false",
                "spring.datasource.hikari.maximum-pool-size=3",
                "spring.datasource.hikari.minimum-idle=1",
                "spring.lifecycle.timeout-per-shutdown-phase=10m",
                "bandlot.oidc.issuer=" + issuer.url(),
                "bandlot.oidc.timeout=10m",
                "bandlot.events.streams=" + STREAMS,
                "bandlot.events.streams-per-account=2",
                "bandlot.events.heartbeat=100ms");
    }

    @AfterAll
    static void stopReplica() {
        replica.close();
        issuer.close();
    }

    @AfterEach
    void hangUp() throws IOException {
        for (Listener listener : listeners) {
            listener.close();
        }
    }

    @Test
    @Order(1)
    void aStreamHasWhatTheListHasAndResumesWithoutGapOrRepeat() throws Exception {
        String round = market.openRound();
        Listener first = listen(market.alice(), ofMarket);
        first.awaitEvents("opened");
        first.close();

        market.clear(round);
        String last = first.events().get(0).get("id").asString();
        Listener second = listen(market.alice(), ofMarket + "&after=0", "Last-Event-ID", last);
        second.awaitEvents("closed", "published");
        TestMarket.withSites().openRound();
        market.openRound();
        second.awaitEvents("closed", "published", "opened");

        assertThat(second.events()).isEqualTo(market.alice().list("/events" + ofMarket + "&after=" + last));
        assertThat(second.all("id")).contains(second.events().get(2).get("id").asString());
    }

    @Test
    @Order(1)
    void aRivalLearnsNeitherOfABrokersAffairsNorOfBids() throws Exception {
        String round = market.openRound();
        Listener own = listen(market.bob(), ofMarket + "&after=now");
        Listener rival = listen(market.alice(), ofMarket + "&after=now&edits=true");

        market.bob().put(round + "/bids/b", TestMarket.bid("b", 5, 1)).expect(200);
        market.bob()
                .put(market.path() + "/standing-bids/b", TestMarket.bid("b", 5, 1))
                .expect(200);
        market.regulator()
                .delete(market.path() + "/sites/far?reason=Z%C3%BCrich")
                .expect(204);
        market.regulator().post(round + "/cancel").expect(200);

        own.awaitEvents("sites-removed", "cancelled");
        rival.awaitEvents("sites-edited", "cancelled");
        assertThat(own.events().get(0).get("reason").asString()).isEqualTo("Zürich");
        assertThat(rival.events().get(0).propertyNames()).containsOnly("id", "type", "roundId", "marketId", "at");
    }

    @Test
    @Order(1)
    void aStreamEndsWithItsKeyAndSendsNothingLater() throws Exception {
        Listener revoked = listen(market.alice(), ofMarket);
        Listener expired = listen(market.bob(), ofMarket);
        market.regulator().delete("/accounts/" + market.alice().id() + "/keys").expect(204);
        market.openRound();
        revoked.awaitEnd();
        expired.awaitEvents("opened");
        market.bob().post("/keys/rotate", "{'overlap': 'PT0.5S'}");

        expired.awaitEnd();
        assertThat(revoked.events()).isEmpty();
        assertThat(ask(market.alice(), "", "text/event-stream").status()).isEqualTo(401);
    }

    @Test
    @Order(1)
    void anIssuerThatHangsHoldsUpNoStream() throws Exception {
        String subject = UUID.randomUUID().toString();
        market.regulator()
                .post("/observers", "{'name': 'Olive', 'oidcSubject': '" + subject + "'}")
                .expect(201);
        Client anyone = market.regulator().at(replica.address());
        Listener ofWithdrawnKey = listen(anyone.withKey(issuer.token(subject)), ofMarket);
        Listener ofApiKey = listen(market.alice(), ofMarket);

        issuer.rotateKeys();
        issuer.hangAfterNextKeyFetch();
        Listener ofToken = listen(anyone.withKey(issuer.token(subject)), ofMarket);
        CompletableFuture<Answer> waiting = CompletableFuture.supplyAsync(
                () -> anyone.withKey(issuer.tokenOfUnknownKey(subject)).get("/me"), task -> new Thread(task).start());
        await().until(() -> issuer.unansweredRequests() > 0);
        market.openRound();

        ofApiKey.awaitEvents("opened");
        ofToken.awaitEvents("opened");
        ofWithdrawnKey.awaitEnd();
        assertThat(waiting).isNotDone();
        assertThat(issuer.unansweredRequests())
                .as("the first fetch still hangs, and no other was made")
                .isEqualTo(1);
        issuer.recover();
        waiting.join().expectProblem(401);
    }

    @Test
    @Order(1)
    void anAccountCannotPileUpStreamsThatItDoesNotRead() {
        CompletableFuture<Void> clientReads = new CompletableFuture<>();
        Subscription.Outlet blocked = new Subscription.Outlet() {
            @Override
            public void send(List<EventView> events, long position) {
                clientReads.join();
            }

            @Override
            public void end() {
                clientReads.join();
            }
        };
        MockHttpServletRequest request = new MockHttpServletRequest();
        request.addHeader("Authorization", "Bearer " + market.alice().key());
        Caller account =
                TestService.shared().bean(AuthenticationFilter.class).identify(request, new MockHttpServletResponse());
        Subscription unread = new Subscription(account, TestMarket.idOf(market.path()), false, () -> true, blocked);
        EventStreams streams = TestService.shared().bean(EventStreams.class);

        List<Runnable> opened = Stream.generate(() -> streams.open(unread, 0))
                .limit(100)
                .flatMap(Optional::stream)
                .toList();

        clientReads.complete(null);
        opened.forEach(Runnable::run);
        assertThat(opened).hasSize(2 * 16);
        await().until(() -> streams.open(unread, 0), Optional::isPresent)
                .orElseThrow()
                .run();
    }

    @Test
    @Order(0)
    void streamsAreBoundedAndHoldNoDatabaseConnection() throws Exception {
        Listener oldest = listen(market.alice(), ofMarket);
        for (Client client : List.of(market.alice(), market.bob(), market.regulator())) {
            listen(client, ofMarket);
            listen(client, ofMarket);
        }
        oldest.awaitEnd();
        Client observer = market.regulator().newAccount("/observers");
        ask(observer, "", "text/event-stream").expectProblem(429, "no room");

        market.openRound();
        listeners.stream().skip(1).forEach(listener -> listener.awaitEvents("opened"));
        listeners.get(1).awaitHeartbeats(3);
        listeners.get(1).close();
        listen(observer, ofMarket).awaitEvents("opened");
    }

    @Test
    @Order(1)
    void onlyAClientThatAsksForAStreamGetsOneAndFaultsAreProblemDetails() {
        for (String accept :
                List.of("*/*", "application/json", "application/json, text/event-stream", "text/html, */*")) {
            assertThat(ask(market.alice(), ofMarket, accept).expect(200).json().get("items"))
                    .isEmpty();
        }
        ask(market.alice(), "?after=soon", "text/event-stream").expectProblem(422, "after");
        ask(market.alice(), "?market=" + UUID.randomUUID(), "text/event-stream").expectProblem(404);
        ask(market.alice(), "", "text/csv").expectProblem(406);
    }

    @Test
    @Order(2)
    @Timeout(120)
    void aReplicaThatStopsDoesNotWaitForItsStreams() throws Exception {
        Listener listener = listen(market.alice(), ofMarket);

        replica.close();

        listener.awaitEnd();
        assertThat(listener.all("closed")).isEmpty();
    }

    /** Waits for room, since the replica takes a heartbeat or two to notice that a client has gone. */
    private Listener listen(Client client, String query, String... headers) {
        await().atMost(Duration.ofSeconds(30))
                .pollInSameThread()
                .untilAsserted(() -> listeners.add(new Listener(client.at(replica.address()), query, headers)));
        return listeners.get(listeners.size() - 1);
    }

    private static Answer ask(Client client, String query, String accept) {
        return client.at(replica.address()).sendRaw("GET", "/events" + query, null, "Accept", accept);
    }
}
