package dev.bandlot.trading.market;

import static dev.bandlot.testing.TestMarket.bid;
import static dev.bandlot.testing.TestMarket.site;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import java.util.List;
import org.junit.jupiter.api.Test;

class SiteLimitsTest {
    private static final String REGION =
            "'region': {'type': 'Polygon', 'coordinates': [[[8, 47], [9, 47], [9, 48], [8, 48], [8, 47]]]}";

    private static TestMarket limited(String rules, String limits) {
        return TestMarket.create(rules + ", 'siteLimits': {" + limits + "}");
    }

    private static Site mast(String id, double lat, double range) {
        return Site.transmitter(id, new Position.Geographic(lat, 8.5), range);
    }

    @Test
    void theyHoldForEveryWayOfRegisteringOrChanging() {
        TestMarket market = limited(TestMarket.RULES, "'maxRangeMeters': 500, 'maxSitesPerBroker': 2, " + REGION);
        Client alice = market.alice();
        String sites = market.path() + "/sites";
        market.register(alice, mast("a", 47.5, 500));

        alice.post(sites, List.of(mast("b", 47.5, 10), mast("c", 47.5, 10))).expectProblem(422, "maxSitesPerBroker");
        assertThat(alice.post(sites + "?dryRun=true", List.of(mast("b", 47.5, 501)))
                        .expectProblem(422, "maxRangeMeters")
                        .faultyFields())
                .containsExactly("[0].rangeMeters");
        alice.put(sites + "/a", mast("a", 47.5, 1_000_000)).expectProblem(422, "maxRangeMeters");
        alice.put(sites + "/a", mast("a", 49, 10)).expectProblem(422, "region");
        alice.put(sites + "/a", mast("a", 47.001, 500)).expectProblem(422, "region");
        alice.post(sites, List.of(site("flat", 0))).expectProblem(422, "lat and lon");
        alice.postCsv(sites, "id,lat,lon,range\nb,47.5,8.5,900").expectProblem(422, "row 2", "maxRangeMeters");
        alice.postCsv(sites + "?mode=update", "id,lat,lon,range\na,47.5,8.5,900")
                .expectProblem(422, "maxRangeMeters");
        alice.post(
                        sites,
                        "[{'id': 'b', 'rangeMeters': 10, 'area': {'type': 'MultiPoint', 'coordinates': [[8.5, 47.5], [8.5, 47.51]]}}]")
                .expectProblem(422, "[0].area", "maxRangeMeters");
        alice.post(
                        sites,
                        "[{'id': 'b', 'rangeMeters': 10, 'area': {'type': 'MultiPoint', 'coordinates': [[8.5, 47.5], [8.5, 47.508]]}}]")
                .expect(201);
        market.register(market.bob(), mast("c", 47.5, 10), mast("d", 47.5, 10));
    }

    @Test
    void theRegulatorChoosesTheKindOfPositionAndCanUndoTheFirstSitesChoice() {
        TestMarket market = TestMarket.create(TestMarket.RULES);
        String sites = market.path() + "/sites";
        market.register(market.alice(), site("first", 0));
        market.bob().post(sites, List.of(mast("b", 47.5, 10))).expectProblem(422, "mix", "siteLimits.positions");

        Answer limited = market.regulator()
                .patch(market.path(), "{'siteLimits': {'positions': 'lat-lon'}}")
                .expect(200);
        assertThat(limited.json().at("/nonCompliantSites/0/site").asString()).isEqualTo("first");
        market.regulator().delete(sites + "/first?reason=Degrees").expect(204);

        market.alice().post(sites, List.of(site("again", 0))).expectProblem(422, "siteLimits.positions is lat-lon");
        market.register(market.bob(), mast("b", 47.5, 10));
    }

    @Test
    void aMarketInMetresTakesNoDegreesAndHasNoRegion() {
        TestMarket market = limited(TestMarket.RULES, "'positions': 'x-y'");

        market.alice()
                .post(market.path() + "/sites", List.of(mast("a", 47.5, 10)))
                .expectProblem(422, "is x-y");
        market.addSites();
        market.regulator()
                .patch(market.path(), "{'siteLimits': {'positions': 'x-y', " + REGION + "}}")
                .expectProblem(422, "siteLimits.positions");
    }

    @Test
    void aLinksLengthAndPowerCount() {
        TestMarket market = limited(
                "'channels': [1], 'interference': {'model': 'sinr', 'pathLossExponent': 3, 'thresholdDb': 6, 'noiseDbm': -120, 'lossAtOneMeterDb': 40, 'power': 'fixed'}",
                "'maxRangeMeters': 500, 'maxPowerDbm': 30");
        String sites = market.path() + "/sites";
        Position origin = new Position.Planar(0, 0);

        market.alice()
                .post(sites, List.of(Site.link("a", origin, new Position.Planar(501, 0), 30.0)))
                .expectProblem(422, "maxRangeMeters");
        market.alice()
                .post(sites, List.of(Site.link("a", origin, new Position.Planar(500, 0), 31.0)))
                .expectProblem(422, "maxPowerDbm");
        market.register(market.alice(), Site.link("a", origin, new Position.Planar(500, 0), 30.0));
    }

    @Test
    void tighteningListsTheSitesThatNoLongerComplyAndHoldsAtApproval() {
        TestMarket market = limited(TestMarket.RULES + ", 'requiresApproval': true", REGION);
        market.register(market.alice(), mast("wide", 47.5, 900), mast("fine", 47.5, 10), mast("third", 47.5, 10));

        Answer tightened = market.regulator()
                .patch(market.path(), "{'siteLimits': {'maxRangeMeters': 100, 'maxSitesPerBroker': 2}}")
                .expect(200);

        assertThat(tightened
                        .json()
                        .get("nonCompliantSites")
                        .valueStream()
                        .map(entry -> entry.get("site").asString()))
                .containsExactly("wide", "third");
        assertThat(tightened.warnings()).anyMatch(warning -> warning.contains("lifts 'region'"));
        assertThat(market.alice().list(market.path() + "/non-compliant-sites?limit=1", "site"))
                .containsExactly("wide", "third");
        market.regulator()
                .post(market.path() + "/approvals", "[{'site': 'wide'}]")
                .expectProblem(422, "maxRangeMeters");
        assertThat(market.regulator()
                        .patch(market.path(), "{'siteLimits': {}}")
                        .json()
                        .has("siteLimits"))
                .isFalse();
        market.regulator()
                .post(market.path() + "/approvals", "[{'site': 'wide'}]")
                .expect(200);
    }

    @Test
    void badLimitsAreNamed() {
        TestMarket market = TestMarket.create(TestMarket.RULES);
        assertThat(market.regulator()
                        .patch(
                                market.path(),
                                "{'siteLimits': {'maxRangeMeters': -1, 'listedOnly': true, 'region': {'type': 'Point', 'coordinates': [8, 47]}}}")
                        .expectProblem(422)
                        .faultyFields())
                .containsExactly("siteLimits.maxRangeMeters", "siteLimits.region.type", "siteLimits.listedOnly");
    }

    @Test
    void aGraphCanAdmitOnlyListedIdsAndGrow() {
        TestMarket market = TestMarket.create(
                "'channels': [1], 'mechanism': {'type': 'vcg'}, 'interference': {'model': 'graph', 'conflicts': [{'sites': ['a', 'b']}]}");
        String sites = market.path() + "/sites";
        Client alice = market.alice();
        assertThat(alice.post(sites + "?dryRun=true", List.of(Site.named("c")))
                        .expect(200)
                        .warnings())
                .singleElement()
                .asString()
                .contains("does not list 'c'");

        market.regulator()
                .patch(market.path(), "{'siteLimits': {'listedOnly': true, 'alsoListed': ['alone']}}")
                .expect(200);
        alice.post(sites, List.of(Site.named("c"))).expectProblem(422, "listedOnly");
        String before = market.openRound();
        market.regulator()
                .post(market.path() + "/conflicts", "{'conflicts': [{'sites': ['a', 'c'], 'channels': [1, 9]}]}")
                .expectProblem(422, "conflicts[0].channels");
        market.regulator()
                .post(market.path() + "/conflicts", "{'conflicts': [{'sites': ['a', 'c']}]}")
                .expect(200);
        market.register(alice, Site.named("a"), Site.named("c"), Site.named("alone"));
        String after = market.openRound();
        alice.post(market.path() + "/standing-bids", List.of(bid("a", 5, 1), bid("c", 9, 1), bid("alone", 1, 1)))
                .expect(200);
        market.clear(before);
        market.clear(after);

        assertThat(market.winners(before)).containsExactlyInAnyOrder("a", "alone");
        assertThat(market.winners(after)).containsExactlyInAnyOrder("c", "alone");
        market.verify(before);
        market.verify(after);
    }

    @Test
    void aWeightedGraphGrowsByWeightsAndNoOtherModelGrows() {
        TestMarket weighted =
                TestMarket.create("'channels': [1], 'interference': {'model': 'weighted-graph', 'weights': []}");
        String weights = "{'weights': [{'from': 'a', 'to': 'b', 'weight': 0.5}]}";
        Client regulator = weighted.regulator();

        regulator.post(weighted.path() + "/conflicts", "{'conflicts': []}").expectProblem(422, "give weights");
        regulator.post(weighted.path() + "/conflicts", weights).expect(200);
        assertThat(regulator.get(weighted.path()).json().at("/interference/weights"))
                .hasSize(1);
        regulator
                .post(TestMarket.create(TestMarket.RULES).path() + "/conflicts", weights)
                .expectProblem(409, "graph");
    }
}
