package dev.bandlot.trading;

import static dev.bandlot.testing.TestMarket.bid;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bandlot.auction.Incumbent;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.SteppedClock;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.verification.Receipt;
import dev.bandlot.verification.ReceiptCheck;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** What came first stays first when the database's clock steps. */
class ClockStepTest {

    private static final Duration MINUTE_BACK = Duration.ofMinutes(-1);
    private static final Duration HOUR = Duration.ofHours(1);
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final String ZONE = """
        {'type': 'Feature', 'geometry': {'type': 'Point', 'coordinates': [8, 47]},
         'properties': {'channels': [1], 'radiusMeters': 500}}""";

    private final SteppedClock clock = SteppedClock.shared();
    private final Client regulator = clock.service().regulator();
    private final TestMarket market =
            TestMarket.create(regulator, TestMarket.RULES).addSites();
    private final Client alice = market.alice();
    private final Client bob = market.bob();

    @AfterEach
    void putTheClockRight() {
        clock.set(Duration.ZERO);
    }

    @Test
    void theLaterBidStandsAndItsReceiptSaysSo() {
        String round = market.openRound();
        bob.put(round + "/bids/b", bid("b", 500, 1)).expect(200);
        Receipt first = alice.put(round + "/bids/a", bid("a", 900, 1)).as(Receipt.class);
        clock.set(Duration.ofSeconds(-5));
        Receipt second = alice.put(round + "/bids/a", bid("a", 100, 1)).as(Receipt.class);
        market.clear(round);

        assertThat(market.winners(round)).containsExactly("b");
        assertThat(ReceiptCheck.faults(second, market.verify(round), second.publicKey()))
                .isEmpty();
        assertThat(second.acceptedAt()).isAfter(first.acceptedAt());
    }

    @Test
    void theFirstWinnerIsAnIncumbentOfTheRoundThatClosedNext() {
        String first = market.openLeasingRound();
        String second = market.openLeasingRound();
        alice.put(first + "/bids/a", bid("a", 900, 1)).expect(200);
        bob.put(second + "/bids/b", bid("b", 500, 1)).expect(200);
        market.clear(first);
        clock.set(MINUTE_BACK);
        market.clear(second);

        assertThat(regulator.list(market.path() + "/leases", "site")).containsExactly("a");
        assertThat(market.auction(second).incumbents()).map(Incumbent::site).containsExactly("a");
    }

    @Test
    void aRoundWaitsForTheFailedOneThatClosedBeforeIt() {
        String failed = failedRound(Duration.ofDays(1));
        String later = market.openLeasingRound();
        clock.set(MINUTE_BACK);
        regulator.post(later + "/close").expect(202);

        await().atMost(PATIENCE).until(() -> regulator.get(later).json().has("waitingFor"));
        regulator.post(failed + "/cancel").expect(200);
        market.awaitState(later, "published");
    }

    @Test
    void aLeaseWhoseChannelsWereResoldDoesNotComeBack() {
        String first = roundLeasingFor(Duration.ofMinutes(30));
        String second = roundLeasingFor(Duration.ofDays(1));
        alice.put(first + "/bids/a", bid("a", 900, 1)).expect(200);
        bob.put(second + "/bids/b", bid("b", 500, 1)).expect(200);
        market.clear(first);
        clock.set(HOUR);
        market.awaitState(second, "published");
        clock.set(Duration.ZERO);

        assertThat(regulator.list(market.path() + "/leases", "site")).containsExactly("b");
    }

    @Test
    void anImportedLeaseWhoseChannelsWereSoldAgainDoesNotComeBack() {
        regulator
                .post(
                        market.path() + "/leases",
                        "[{'site': 'a', 'channels': [1], 'startsAt': '2020-01-01T00:00:00Z', 'endsAt': '"
                                + TestMarket.in(Duration.ofMinutes(10)) + "'}]")
                .expect(201);
        String imported =
                "/leases/" + regulator.list(market.path() + "/leases", "id").get(0);
        String round =
                market.openRound("'leaseStartsAt': '2020-01-01T00:00:00Z'", "'leaseEndsAt': '2099-01-01T00:00:00Z'");
        bob.put(round + "/bids/b", bid("b", 5, 1)).expect(200);
        clock.set(Duration.ofMinutes(20));
        market.clear(round);
        clock.set(Duration.ZERO);

        assertThat(regulator.list(market.path() + "/leases", "site")).containsExactly("b");
        assertThat(regulator.get(imported).text("status")).isEqualTo("expired");
    }

    @Test
    void aLeaseAndAnOverlapThatEndedUnwatchedDoNotComeBack() {
        String round = roundWonByAlice();
        bob.post("/keys/rotate", "{'overlap': 'PT30M'}").expect(201);
        clock.set(HOUR);
        await().atMost(PATIENCE)
                .until(() -> clock.service()
                        .database()
                        .sql()
                        .sql("""
                                select (select period_over from rounds where id = ?)
                                    and exists (select from api_keys where account_id = ?::uuid and revoked)""")
                        .params(TestMarket.idOf(round), bob.id())
                        .query(Boolean.class)
                        .single());
        clock.set(Duration.ZERO);

        assertThat(regulator.list(market.path() + "/leases")).isEmpty();
        assertThat(regulator.get(round + "/verification").text("status")).isEqualTo("verified");
        bob.get("/me").expectProblem(401);
    }

    @Test
    void aLeaseDoesNotComeBackWhereItsSiteHasMoved() {
        roundWonByAlice();
        clock.set(HOUR);
        alice.put(market.path() + "/sites/a", TestMarket.site("a", 10_050)).expect(200);
        clock.set(Duration.ZERO);

        assertThat(regulator.list(market.path() + "/leases")).isEmpty();
    }

    @Test
    void aKeyThatWasRefusedAfterItsOverlapStaysRefused() {
        alice.post("/keys/rotate", "{'overlap': 'PT30M'}").expect(201);
        clock.set(HOUR);
        alice.get("/me").expectProblem(401);
        clock.set(Duration.ZERO);

        alice.get("/me").expectProblem(401);
    }

    @Test
    void aFailedRoundThatWasPassedOverCannotBeRetried() {
        String failed = failedRound(Duration.ofMinutes(30));
        String second = roundLeasingFor(Duration.ofDays(1));
        clock.set(HOUR);
        market.awaitState(second, "published");
        clock.set(Duration.ZERO);

        regulator.post(failed + "/retry").expectProblem(409, "lease period is over");
    }

    @Test
    void theLeaseOfARetiredSiteDoesNotComeBack() {
        roundWonByAlice();
        clock.set(HOUR);
        alice.delete(market.path() + "/sites/a").expect(204);
        clock.set(Duration.ZERO);

        assertThat(regulator.list(market.path() + "/leases")).isEmpty();
        market.clear(roundLeasingFor(Duration.ofDays(1)));
    }

    @Test
    void aRoundClosesOnTimeAfterAnHourForwardAndBack() {
        clock.set(HOUR);
        // It opens and closes by itself, so the schedulers have seen the step.
        market.awaitState(market.createRound("{'closesAt': '" + clock.in(Duration.ofSeconds(1)) + "'}"), "published");
        clock.set(Duration.ZERO);

        market.awaitState(market.createRound("{'closesAt': '" + clock.in(Duration.ofSeconds(2)) + "'}"), "published");
        regulator.get(regulator.address() + "/actuator/health/readiness").expect(200);
    }

    @Test
    void aRoundThatBeganToWaitAnHourAheadIsCleared() {
        String failed = failedRound(Duration.ofDays(1));
        clock.set(HOUR);
        String waiting = roundLeasingFor(Duration.ofDays(1));
        regulator.post(waiting + "/close").expect(202);
        await().atMost(PATIENCE).until(() -> regulator.get(waiting).json().has("waitingFor"));
        clock.set(Duration.ZERO);
        regulator.post(failed + "/cancel").expect(200);

        market.awaitState(waiting, "published");
    }

    @Test
    void aScheduleCarriesOnAfterAnHourForwardAndBackAndOpensNoRoundTwice() {
        String rounds = market.path() + "/rounds";
        clock.set(MINUTE_BACK);
        Instant start = clock.in(Duration.ZERO);
        clock.set(Duration.ZERO);
        regulator
                .put(
                        market.path() + "/schedule",
                        "{'period': 'PT1S', 'biddingWindow': 'PT1S', 'startsAt': '" + start + "'}")
                .expect(200);
        await().atMost(PATIENCE).until(() -> !regulator.list(rounds).isEmpty());
        clock.set(HOUR);
        await().atMost(PATIENCE).until(() -> latestOpening().isAfter(TestMarket.in(HOUR.dividedBy(2))));
        Instant trueTime = TestMarket.in(Duration.ZERO);
        clock.set(Duration.ofSeconds(-4));

        await().atMost(PATIENCE)
                .until(() ->
                        latestOpening().isAfter(trueTime) && latestOpening().isBefore(trueTime.plus(PATIENCE)));
        regulator.delete(market.path() + "/schedule").expect(204);
        assertThat(regulator.list(rounds, "opensAt")).doesNotHaveDuplicates();
    }

    @Test
    void aRevokedKeyStaysRevoked() {
        Client rotated = alice.withKey(alice.post("/keys/rotate").expect(201).text("apiKey"));
        regulator.delete("/keys/" + bob.list("/keys", "id").get(0)).expect(204);
        clock.set(MINUTE_BACK);

        alice.get("/me").expectProblem(401);
        bob.get("/me").expectProblem(401);
        rotated.get("/me").expect(200);
    }

    @Test
    void lockingOutEndsAKeyWhoseOverlapOnlySeemedToBeOver() {
        alice.post("/keys/rotate", "{'overlap': 'PT30M'}").expect(201);
        clock.set(HOUR);
        regulator.delete("/accounts/" + alice.id() + "/keys").expect(204);
        clock.set(Duration.ZERO);

        alice.get("/me").expectProblem(401);
    }

    @Test
    void aReissuedKeyReadsTheLaterBidsAndNoEarlierOne() {
        String round = market.openRound();
        String standing = market.path() + "/standing-bids";
        bob.put(round + "/bids/b", bid("b", 9, 1)).expect(200);
        bob.put(standing + "/b", bid("b", 8, 1)).expect(200);
        clock.set(MINUTE_BACK);
        Client reissued = bob.withKey(
                regulator.post("/accounts/" + bob.id() + "/keys").expect(201).text("apiKey"));
        clock.set(MINUTE_BACK.multipliedBy(2));
        reissued.put(standing + "/far", bid("far", 7, 1)).expect(200);

        for (String bids : List.of(round + "/bids", standing)) {
            reissued.get(bids + "/b").expectProblem(403, "reissued");
            assertThat(reissued.list(bids, "site")).containsExactly("far");
        }
    }

    @Test
    void theLogHidesAStandingBidThatWasLeftAfterTheLastClose() {
        bob.put(market.path() + "/standing-bids/b", bid("b", 8, 1)).expect(200);
        market.clear(market.openRound());
        clock.set(MINUTE_BACK);
        alice.put(market.path() + "/standing-bids/a", bid("a", 8, 1)).expect(200);

        assertThat(regulator.list("/audit-log?subject=" + TestMarket.idOf(market.path())))
                .filteredOn(entry -> entry.get("action").asString().equals("standing-bids-placed"))
                .map(entry -> entry.has("accountId"))
                .containsExactly(true, false);
    }

    @Test
    void aRoundIsBoundByTheZonesThatStoodAtItsClose() {
        TestMarket zoned = TestMarket.create(regulator, TestMarket.RULES);
        zoned.register(zoned.alice(), Site.transmitter("inside", new Position.Geographic(47, 8), 100));
        zoned.alice()
                .put(zoned.path() + "/standing-bids/inside", bid("inside", 9, 1))
                .expect(200);
        JsonNode added =
                regulator.post(zoned.path() + "/zones", ZONE).expect(201).json();
        clock.set(MINUTE_BACK);
        String bound = zoned.openRound();
        zoned.clear(bound);
        clock.set(MINUTE_BACK.multipliedBy(2));
        regulator.delete(zoned.path() + "/zones/" + added.at("/ids/0")).expect(204);
        clock.set(MINUTE_BACK.multipliedBy(3));
        String free = zoned.openRound();
        zoned.clear(free);

        assertThat(zoned.winners(bound)).isEmpty();
        assertThat(zoned.winners(free)).containsExactly("inside");
        assertThat(regulator.list(bound + "/zones")).hasSize(1);
        assertThat(regulator.list(free + "/zones")).isEmpty();
    }

    @Test
    void aRoundsMapNamesTheBrokerThatHadEachSiteAtTheClose() {
        String round = market.openRound();
        market.clear(round);
        clock.set(MINUTE_BACK);
        alice.delete(market.path() + "/sites/a").expect(204);
        market.register(bob, TestMarket.site("a", 0));

        assertThat(regulator
                        .get(round + "/allocation.geojson")
                        .expect(200)
                        .json()
                        .findValuesAsString("brokerId"))
                .containsExactly(alice.id(), bob.id(), bob.id());
    }

    /** It closes in ten minutes. */
    private String roundLeasingFor(Duration time) {
        return market.createRound(
                "{'closesAt': '" + clock.in(Duration.ofMinutes(10)) + "', 'leaseEndsAt': '" + clock.in(time) + "'}");
    }

    /** Its lease lasts for half an hour. */
    private String roundWonByAlice() {
        String round = roundLeasingFor(Duration.ofMinutes(30));
        alice.put(round + "/bids/a", bid("a", 900, 1)).expect(200);
        market.clear(round);
        return round;
    }

    private String failedRound(Duration leaseLength) {
        String round = roundLeasingFor(leaseLength);
        market.clear(round);
        clock.service()
                .database()
                .sql()
                .sql("update rounds set state = 'FAILED' where id = ?")
                .param(TestMarket.idOf(round))
                .update();
        return round;
    }

    private Instant latestOpening() {
        List<String> openings = regulator.list(market.path() + "/rounds", "opensAt");
        return Instant.parse(openings.get(openings.size() - 1));
    }
}
