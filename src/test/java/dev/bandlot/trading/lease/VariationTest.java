package dev.bandlot.trading.lease;

import static dev.bandlot.testing.TestMarket.bid;
import static dev.bandlot.testing.TestMarket.site;
import static dev.bandlot.trading.lease.Licensing.atPower;
import static dev.bandlot.trading.lease.Licensing.licence;
import static dev.bandlot.trading.lease.Licensing.link;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.licences.ExistingLicence;
import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestLease;
import dev.bandlot.testing.TestMarket;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class VariationTest {
    private TestMarket market;
    private Licensing licensing;
    private Client alice;
    private Client bob;

    private void open(String rules) {
        market = TestMarket.create(rules);
        licensing = new Licensing(market);
        alice = market.alice();
        bob = market.bob();
    }

    @Test
    void aMoveIsGrantedUnlessItHarmsALeaseAndLaterRoundsProtectTheNewPlace() {
        open(TestMarket.RULES);
        market.addSites();
        licensing.vary(alice, site("a", 1)).expectProblem(409, "holds no lease");
        String won = licensing.sell(alice, bid("a", 9, 1));
        String lease = "/leases/" + alice.list(won + "/awards", "id").get(0);
        String second = licensing.add(licence("a", 2), licence("far", 1));

        alice.put(market.path() + "/sites/a", site("a", 500)).expectProblem(409, "/variations");
        licensing.vary(bob, site("a", 500)).expectProblem(403);
        licensing.vary(alice, site("a", 0)).expectProblem(422, "varies nothing");
        licensing.vary(alice, site("a", 9900)).expectProblem(409, "lease of 'far'");
        assertThat(alice.post(market.path() + "/sites/a/variations?dryRun=true", site("a", 500))
                        .expect(200)
                        .text("decision"))
                .isEqualTo("granted");
        assertThat(xOf("a")).isZero();

        licensing.vary(alice, site("a", 500)).expect(200);

        assertThat(xOf("a")).isEqualTo(500);
        assertThat(historyOf(lease)).containsExactly("awarded", "varied");
        assertThat(historyOf(second)).containsExactly("imported", "varied");
        assertThat(market.events(bob, "lease-varied")).hasSize(1);
        assertThat(market.regulator().list("/audit-log?subject=" + TestMarket.idOf(lease), "action"))
                .containsExactly("round-published", "lease-varied");
        market.register(bob, site("beside", 550));
        String next = market.openLeasingRound();
        bob.post(next + "/bids", List.of(bid("b", 5, 1), bid("beside", 9, 1))).expect(200);
        market.clear(next);
        assertThat(market.winners(next)).containsExactly("b");
        market.verify(won);
    }

    @Test
    void whileARoundIsUndecidedTheRefusalNamesNoBidder() {
        open(TestMarket.RULES);
        market.addSites();
        licensing.add(licence("a", 1));
        String round = market.openLeasingRound();
        bob.put(round + "/bids/far", bid("far", 5, 1)).expect(200);

        market.whileClearing(
                round,
                () -> assertThat(licensing
                                .vary(alice, site("a", 9900))
                                .expect(409)
                                .body())
                        .contains("round-undecided")
                        .isEqualTo(licensing.vary(alice, site("a", 5000)).body()));

        licensing.vary(alice, site("a", 9900)).expectProblem(409, "'far'");
    }

    @Test
    void growthWaitsForTheRegulatorEvenInSmallSteps() {
        open(TestMarket.RULES + ", 'siteLimits': {'maxRangeMeters': 1000}");
        market.addSites();
        String lease = licensing.add(licence("a", 1));

        licensing.vary(alice, site("a", 0).withRangeMeters(2000.0)).expectProblem(422, "maxRangeMeters");
        licensing.vary(alice, site("a", 0).withRangeMeters(104.0)).expect(200);
        Answer asked =
                licensing.vary(alice, site("a", 0).withRangeMeters(108.0)).expect(202);

        assertThat(asked.json().get("growth")).hasToString("[\"more ground\"]");
        assertThat(market.events(market.regulator(), "variation-requested")
                        .get(0)
                        .get("reason")
                        .asString())
                .contains("more ground");
        assertThat(market.events(bob, "variation-requested")).isEmpty();
        assertThat(alice.get(market.path() + "/sites/a")
                        .json()
                        .get("rangeMeters")
                        .asDouble())
                .isEqualTo(104);
        approve("a").expect(200);
        assertThat(historyOf(lease)).containsExactly("imported", "varied", "varied");
        licensing.vary(alice, site("a", 0).withRangeMeters(112.0)).expect(200);
    }

    @Test
    void anArchivedMarketTakesNoVariation() {
        open(TestMarket.RULES);
        market.addSites();
        licensing.add(licence("a", 1));
        market.regulator().post(market.path() + "/archive").expect(200);

        licensing.vary(alice, site("a", 500)).expectProblem(409, "archived");

        assertThat(xOf("a")).isZero();
    }

    @Test
    void anApprovalChecksAgainAndChecksVariationsTogether() {
        open(TestMarket.RULES);
        market.addSites();
        String lease = licensing.add(licence("a", 1), licence("far", 1));
        market.regulator().patch(market.path(), "{'requiresApproval': true}").expect(200);
        licensing.vary(alice, site("a", 5000)).expect(202);
        licensing.vary(bob, site("far", 5050)).expect(202);

        market.regulator()
                .post(market.path() + "/approvals", "[{'site': 'a'}, {'site': 'far'}]")
                .expectProblem(409, "'a'", "'far'");
        approve("far").expect(200);
        approve("a").expectProblem(409, "'far'");
        market.regulator()
                .post(market.path() + "/rejections", "[{'site': 'a'}]")
                .expect(200);

        assertThat(List.of(xOf("a"), xOf("far"))).containsExactly(0.0, 5050.0);
        assertThat(historyOf(lease)).containsExactly("imported");
    }

    @Test
    void aSiteInAConflictOrAZoneMayOnlyShrinkOrMoveClear() {
        open(TestMarket.RULES);
        market.register(alice, onEarth("a", 10, 100));
        market.register(bob, onEarth("b", 10.002, 100));
        licensing.add(licence("a", 1), licence("b", 1));
        String zones = "name,lat,lon,radius,channels\nharbour,50,10,300,1\nradar,50,11,300,1\nother,50,12,300,2\n";
        market.regulator().postCsv(market.path() + "/zones", zones).expect(201);

        licensing.vary(alice, onEarth("a", 10.001, 100)).expectProblem(409, "'b' as it does already", "zone 'harbour'");
        licensing.vary(alice, onEarth("a", 11, 100)).expectProblem(409, "zone 'radar'");
        licensing.vary(alice, onEarth("a", 10, 90)).expect(200);
        assertThat(licensing.conflicts()).hasSize(1);
        licensing.vary(alice, onEarth("a", 12, 100)).expect(200);
        assertThat(licensing.conflicts()).isEmpty();
    }

    @Test
    void twoSitesInAConflictMayNotMoveItElsewhereTogether() {
        open(TestMarket.RULES);
        market.addSites();
        licensing.add(licence("a", 1), licence("b", 1));
        market.regulator().patch(market.path(), "{'requiresApproval': true}").expect(200);
        licensing.vary(alice, site("a", 5000)).expect(202);
        licensing.vary(bob, site("b", 5001)).expect(202);

        market.regulator()
                .post(market.path() + "/approvals", "[{'site': 'a'}, {'site': 'b'}]")
                .expectProblem(409, "as it does already");
    }

    @Test
    void aDrownedLinkMayNotMoveToWhereOthersDrownItLess() {
        open(Licensing.sinr("fixed"));
        market.register(alice, link("a", 0, 0.0));
        market.register(bob, link("beside", 1, 30.0), link("far", 1000, 30.0));
        licensing.add(licence("a", 1), licence("beside", 1), licence("far", 1));

        licensing.vary(alice, link("a", 1030, 0.0)).expectProblem(409, "'far'", "move clear");
        licensing.vary(alice, link("a", 500, 0.0)).expect(200);
    }

    @Test
    void aNetworkMayOverlapItselfButNotPassTheCap() {
        open(Licensing.AUTO + ", 'maxChannelsPerBroker': 1");
        market.register(
                alice,
                site("a", 0).withNetwork("n"),
                site("same", 5000).withNetwork("n"),
                site("other", 9000).withNetwork("n"));
        licensing.add(licence("a", 1), licence("same", 1), licence("other", 2));

        assertThat(licensing
                        .vary(alice, site("a", 8950).withNetwork("n"))
                        .expect(409)
                        .text("detail"))
                .isEqualTo("the leases of 'a', 'other' would together break the cap on one broker's channels");
        licensing.vary(alice, site("a", 4950)).expectProblem(409, "lease of 'same'");
        licensing.vary(alice, site("a", 4950).withNetwork("n")).expect(200);
    }

    @Test
    void whereInterferenceAddsUpTheSumDecides() {
        open(Licensing.sinr("fixed"));
        market.register(alice, link("a", 500, 10.0));
        market.register(bob, link("victim", 0, 10.0), link("near", -14, 10.0));
        licensing.add(licence("a", 1), licence("victim", 1), licence("near", 1));
        assertThat(licensing.conflicts()).isEmpty();

        licensing.vary(alice, link("a", 14, 10.0)).expectProblem(409, "lease of 'victim'");
        licensing.vary(alice, link("a", 100, 5.0)).expect(200);
        licensing.vary(alice, link("a", 100, 11.0)).expect(202);
    }

    @Test
    void underPowerControlTheSitesNewPowerBecomesTheLeases() {
        open(Licensing.sinr("control"));
        market.register(alice, link("a", 0, null));
        String lease = licensing.add(atPower("a", 1, 10));

        licensing.vary(alice, link("a", 0, -40.0)).expectProblem(409, "too weak a signal");
        licensing.vary(alice, link("a", 0, 0.0)).expect(200);
        assertThat(alice.get(lease).json().get("powersDbm")).hasToString("[0]");
        licensing.vary(alice, link("a", 0, 10.0)).expect(200);
        licensing.vary(alice, link("a", 0, 12.0)).expect(202);
        assertThat(alice.get(lease).json().get("powersDbm")).hasToString("[10]");
    }

    @Test
    void aLaterLeaseThatIsTooWeakAlreadyDoesNotExcuseWeakeningAnEarlierOne() {
        open(Licensing.sinr("control"));
        market.register(alice, link("a", 0, null));
        Instant change = Instant.parse("2090-01-01T00:00:00Z");
        licensing.add(
                new ExistingLicence("a", List.of(1), Licensing.START, change, List.of(10.0)),
                new ExistingLicence("a", List.of(1), change, Licensing.END, List.of(-40.0)));

        licensing.vary(alice, link("a", 0, -40.0)).expectProblem(409, "too weak a signal");
    }

    @Test
    void aConflictThatEndsEarlyDoesNotExcuseOneForTheWholeLease() {
        open(Licensing.sinr("control"));
        market.register(alice, link("a", 0, null));
        market.register(bob, link("beside", 1, null), link("far", 1000, null));
        Instant early = Instant.parse("2090-01-01T00:00:00Z");
        licensing.add(
                atPower("a", 1, 10),
                new ExistingLicence("beside", List.of(1), Licensing.START, early, List.of(30.0)),
                atPower("far", 1, 20));

        // Its signal is drowned at 20 m from the strong link too, though less than before, and harms no one there.
        licensing.vary(alice, link("a", 1020, null)).expectProblem(409, "'far'");
    }

    @Test
    void leavingOutTheSitesPowerIsGrowth() {
        open(Licensing.sinr("uniform").replace("'power':", "'powerDbm': 20, 'power':"));
        market.register(alice, link("a", 0, 10.0));
        String lease = licensing.add(licence("a", 1));

        Answer asked = licensing.vary(alice, link("a", 0, null)).expect(202);

        assertThat(asked.json().get("growth")).hasToString("[\"a higher power\"]");
        assertThat(alice.get(lease + "/certificate").json().at("/certificate/powersDbm"))
                .hasToString("[10]");
    }

    @Test
    void aSiteThatHoldsNothingStillJoinsTwoUnderADistanceTwoModel() {
        open("'channels': [1], 'interference': {'model': 'distance-2-disk'}, 'mechanism': {'type': 'vcg'}");
        market.register(alice, site("a", -5000));
        market.register(bob, site("between", 150), site("b", 300));
        licensing.add(licence("a", 1), licence("b", 1));

        licensing.vary(alice, site("a", 0)).expectProblem(409, "lease of 'b'");
    }

    private static Site onEarth(String id, double longitude, double range) {
        return Site.transmitter(id, new Position.Geographic(50, longitude), range);
    }

    private Answer approve(String site) {
        return market.regulator().post(market.path() + "/approvals", "[{'site': '" + site + "'}]");
    }

    private double xOf(String site) {
        return alice.get(market.path() + "/sites/" + site)
                .expect(200)
                .json()
                .requiredAt("/position/x")
                .asDouble();
    }

    private List<String> historyOf(String lease) {
        return new TestLease(market, lease).history(market.regulator());
    }
}
