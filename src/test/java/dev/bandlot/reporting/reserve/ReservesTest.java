package dev.bandlot.reporting.reserve;

import static dev.bandlot.testing.TestMarket.bid;
import static dev.bandlot.testing.TestMarket.in;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Bid;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.HardRounds;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.verification.AuditExport;
import dev.bandlot.verification.ExportCheck;
import dev.bandlot.verification.Receipt;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A channel costs 1,000 a year, 100 for each transmitter and 1,000 for each km². The disks of 1 km cover 3.1416 km². */
class ReservesTest {
    private static final String FIFTH_OF_A_YEAR =
            "'leaseStartsAt': '2999-01-01T00:00:00Z', 'leaseEndsAt': '2999-03-15T00:00:00Z'";

    private final TestMarket market = TestMarket.create("""
            'channels': [1, 2], 'interference': {'model': 'contours'}, 'mechanism': {'type': 'auto'}, 'reservePerChannel': 1000,
            'reservePerTransmitter': 100, 'reservePerSquareKm': 1000, 'reservePeriod': 'P1Y'""");
    private final Client alice = market.alice();

    ReservesTest() {
        alice.post(market.path() + "/sites", "[{'id': 'one', 'transmitters': [%s]}]".formatted(mast(0)))
                .expect(201);
        market.bob()
                .post(
                        market.path() + "/sites",
                        "[{'id': 'two', 'transmitters': [%s, %s]}]".formatted(mast(50_000), mast(90_000)))
                .expect(201);
    }

    @Test
    void eachSitePaysTheReserveThatItWasShownWhateverTheMarketBecomes() {
        String round = market.openRound(FIFTH_OF_A_YEAR);
        market.regulator()
                .patch(market.path(), "{'reservePerChannel': 7, 'reservePerSquareKm': null, 'reservePeriod': null}")
                .expect(200);

        assertThat(alice.list(round + "/reserves", "reservePerChannel")).containsExactly("849", "1497");
        assertThat(alice.list(round + "/reserves?broker=" + alice.id(), "squareKm"))
                .containsExactly("3.141593");
        assertThat(alice.list(market.path() + "/reserves", "reservePerChannel")).containsExactly("107", "207");
        assertThat(alice.put(round + "/bids/one", bid("one", 1698, 1, 2))
                        .expect(200)
                        .warnings())
                .isEmpty();
        market.bob().put(round + "/bids/two", bid("two", 2993, 1, 2)).expect(200);
        market.clear(round);

        assertThat(market.verify(round).auction().sites())
                .extracting(Site::reservePerChannel)
                .containsExactly(849L, 1497L);
        assertThat(alice.list(round + "/awards", "payment")).containsExactly("1698");
        assertThat(alice.get(round + "/statement").json().at("/split/reserve").asLong())
                .isEqualTo(1698);
        assertThat(market.bob().list(round + "/chances", "lostBecause")).containsExactly("under-reserve");
        market.bob()
                .put(market.path() + "/sites/two", "{'id': 'two', 'transmitters': [%s]}".formatted(mast(50_000)))
                .expect(200);
        assertThat(alice.list(round + "/reserves?broker=" + market.bob().id(), "reservePerChannel"))
                .containsExactly("1497");
    }

    @Test
    void aRoundThatHasClosedUnpublishedListsTheSitesThatItClosedWith() {
        TestMarket ring = TestMarket.create(TestMarket.RULES + ", 'reservePerChannel': 1");
        ring.register(ring.alice(), HardRounds.RING.toArray(Site[]::new));
        String round = ring.openRound("'workBudget': 1");
        ring.alice().post(round + "/bids", HardRounds.RING_BIDS).expect(200);
        ring.regulator().post(round + "/close").expect(202);
        ring.awaitState(round, "failed");

        ring.register(ring.alice(), TestMarket.site("late", 9000));

        assertThat(ring.alice().list(round + "/reserves", "site"))
                .containsExactlyElementsOf(
                        HardRounds.RING.stream().map(Site::id).toList());
    }

    @Test
    void aBidUnderItsReserveIsStoredWithAWarning() {
        String round = market.openRound(FIFTH_OF_A_YEAR);

        Answer receipt = alice.put(round + "/bids/one", bid("one", 848, 1)).expect(200);

        assertThat(receipt.warnings())
                .singleElement()
                .asString()
                .contains("'one'", "under the reserve")
                .doesNotContain("848");
        assertThat(receipt.as(Receipt.class).site()).isEqualTo("one");
        assertThat(alice.post(round + "/bids", List.of(new Bid.ByCount("one", List.of(848L, 1697L, 99_999L))))
                        .warnings())
                .hasSize(1);
        assertThat(alice.post(round + "/bids", List.of(new Bid.ByCount("one", List.of(0L, 1698L))))
                        .warnings())
                .isEmpty();
        assertThat(alice.post(round + "/bids?dryRun=true", List.of(new Bid.Additive("one", Map.of(1, 848L, 2, 5L))))
                        .warnings())
                .hasSize(1);
        assertThat(alice.postCsv(round + "/bids", "site,channels,value\none,1,848")
                        .warnings())
                .hasSize(1);
        assertThat(alice.put(market.path() + "/standing-bids/one", bid("one", 4000, 1))
                        .header("Warning"))
                .contains("the next round");
    }

    @Test
    void theNextRoundIsTheFirstToOpenByHandOrBySchedule() {
        String reserves = market.path() + "/reserves?broker=" + alice.id();
        assertThat(alice.list(reserves, "reservePerChannel")).containsExactly("4242");

        Instant start = in(Duration.ofDays(10)).truncatedTo(ChronoUnit.SECONDS);
        market.regulator()
                .put(
                        market.path() + "/schedule",
                        "{'period': 'P146D', 'biddingWindow': 'PT1H', 'leaseLead': 'P2D', 'startsAt': '" + start + "'}")
                .expect(200);
        assertThat(alice.list(reserves, "reservePerChannel")).containsExactly("1697");
        assertThat(alice.list(reserves, "leaseStartsAt"))
                .containsExactly(start.plus(Duration.ofHours(49)).toString());

        String planned = market.openRound(FIFTH_OF_A_YEAR, "'opensAt': '" + in(Duration.ofMinutes(30)) + "'");
        assertThat(alice.list(reserves, "reservePerChannel")).containsExactly("849");
        assertThat(alice.get(planned + "/reserves").warnings())
                .singleElement()
                .asString()
                .contains("has not opened");
        alice.put(planned + "/bids/one", bid("one", 5000, 1)).expectProblem(409, "not open yet");
    }

    @Test
    void aRoundWithNoLeasePeriodChargesForOnePeriod() {
        Answer round = market.regulator()
                .post(market.path() + "/rounds", "{'closesAt': '" + in(Duration.ofHours(1)) + "'}")
                .expect(201);

        assertThat(round.warnings())
                .singleElement()
                .asString()
                .contains("no lease period", "not scaled", "one whole period");
        assertThat(alice.list("/rounds/" + round.text("id") + "/reserves", "reservePerChannel")
                        .get(0))
                .isEqualTo("4242");
    }

    @Test
    void verifyFindsASiteWhoseReserveOrGroupIsNotThePublishedOne() {
        String round = market.openRound(FIFTH_OF_A_YEAR);
        market.clear(round);
        AuditExport honest = market.verify(round);
        String altered = StrictJson.toText(honest)
                .replace("\"reservePerChannel\":849", "\"reservePerChannel\":848")
                .replace(market.bob().id(), "group:new");

        assertThat(ExportCheck.faultsWithoutReplay(
                        StrictJson.read(altered, AuditExport.class),
                        honest.closing().publicKey()))
                .contains(
                        "site 'one': its reservePerChannel does not follow from the rules published at the opening",
                        "site 'two': its broker does not follow from the groups published at the opening");
    }

    @Test
    void faultyRatesAreRefusedAndAMarketWithoutAnyHasNoTerms() {
        assertThat(market.regulator()
                        .patch(
                                market.path(),
                                "{'reservePerTransmitter': -1, 'reservePerSquareKm': 1e13, 'reservePeriod': 'P0D'}")
                        .expectProblem(422)
                        .faultyFields())
                .containsExactly("reservePerTransmitter", "reservePerSquareKm", "reservePeriod");
        assertThat(alice.get(market.path()).text("reservePeriod")).isEqualTo("P1Y");

        market.regulator()
                .patch(
                        market.path(),
                        "{'reservePerTransmitter': null, 'reservePerSquareKm': null, 'reservePeriod': null}")
                .expect(200);
        String round = market.openRound(FIFTH_OF_A_YEAR);
        market.clear(round);

        assertThat(market.verify(round).rules().terms()).isNull();
        assertThat(market.auction(round).sites())
                .extracting(Site::reservePerChannel)
                .containsOnlyNulls();
    }

    private static String mast(int x) {
        return "{'position': {'x': %d, 'y': 0}, 'serviceMeters': [1000], 'interferenceMeters': [500]}".formatted(x);
    }
}
