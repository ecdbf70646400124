package dev.bandlot.release;

import static dev.bandlot.release.Recording.LEASED;
import static dev.bandlot.release.Recording.mast;
import static dev.bandlot.testing.HardRounds.RING;
import static dev.bandlot.testing.HardRounds.RING_BIDS;
import static dev.bandlot.testing.TestMarket.bid;

import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.testing.TestMarket;
import java.util.List;

/** Records rounds under each mechanism and in each state, with zones, a schedule, approvals and enforcement. */
record RecordedRounds(Recording recording) {

    void add() {
        addHarbour();
        addLinks();
        addFailedRound();
        addEnforcement();
    }

    private void addHarbour() {
        TestMarket market = recording.market(TestMarket.RULES + ", 'reservePerChannel': 10, " + TestMarket.FREQUENCIES);
        market.register(market.alice(), mast("quay", 53.545), mast("depot", 53.6), mast("retired", 53.7));
        market.register(market.bob(), mast("crane", 53.546), mast("tower", 53.547), mast("pier", 53.8));
        market.alice().delete(market.path() + "/sites/retired").expect(204);
        String zone = """
                {'type': 'Feature', 'properties': {'name': 'Radar', 'channels': [1], 'radiusMeters': 500},
                 'geometry': {'type': 'Point', 'coordinates': [9.966, 53.6]}}""";
        market.regulator().post(market.path() + "/zones", zone).expect(201);

        String published = market.createRound("{" + LEASED + "}");
        market.alice()
                .post(published + "/bids", List.of(bid("quay", 900, 1, 2)))
                .expect(200);
        market.bob()
                .post(published + "/bids", List.of(bid("crane", 400, 2), bid("pier", 50, 3)))
                .expect(200);
        market.clear(published);
        market.bob().delete(published + "/leases/pier").expect(204);
        market.regulator()
                .post(market.createRound("{" + LEASED + "}") + "/cancel")
                .expect(200);

        String standing = "{'language': 'additive', 'values': {'1': 500, '2': 300}}";
        market.alice().put(market.path() + "/standing-bids/depot", standing).expect(200);
        String open = market.createRound("{" + LEASED + "}");
        market.bob()
                .put(open + "/bids/crane", "{'language': 'by-count', 'values': [800, 1500]}")
                .expect(200);
        market.createRound("{'opensAt': '2092-01-01T00:00:00Z', 'closesAt': '2092-01-02T00:00:00Z'}");
        String schedule = """
                {'cron': '0 9 * * */2', 'timeZone': 'Europe/Zurich', 'startsAt': '2095-01-01T00:00:00Z',
                 'biddingWindow': 'PT2H'}""";
        market.regulator().put(market.path() + "/schedule", schedule).expect(200);
        recording.name("market", market.path());
        recording.name("openRound", open);
    }

    /** Power control under each lottery, and changes and sites that were approved or await it. */
    private void addLinks() {
        TestMarket market = recording.market("""
                'channels': [1, 2], 'interference': {'model': 'sinr', 'pathLossExponent': 3.5, 'thresholdDb': 10,
                 'noiseDbm': -95, 'lossAtOneMeterDb': 40, 'power': 'control', 'maxPowerDbm': 30}""");
        market.register(market.alice(), link("a", 0), link("c", 500));
        market.register(market.bob(), link("b", 110));
        for (String times : List.of("'closesAt': '2090-01-01T00:00:00Z'", LEASED)) {
            String range = times.equals(LEASED) ? "tight" : "paper";
            recording.change(market, "'mechanism': {'type': 'lavi-swamy', 'range': '" + range + "'}");
            String round = market.createRound("{" + times + "}");
            market.alice()
                    .post(round + "/bids", List.of(bid("a", 500, 1), bid("c", 300, 1, 2)))
                    .expect(200);
            market.bob()
                    .put(round + "/bids/b", "{'language': 'by-count', 'values': [450, 480]}")
                    .expect(200);
            market.clear(round);
        }
        recording.change(market, "'requiresApproval': true");
        market.register(market.alice(), link("e", 1500));
        market.alice()
                .put(market.path() + "/sites/c", link("c", 500).withLimits(1, null))
                .expect(200);
        market.regulator()
                .post(market.path() + "/approvals", "[{'site': 'c'}, {'site': 'e'}]")
                .expect(200);
        market.register(market.bob(), link("d", 900));
        market.bob()
                .put(market.path() + "/sites/b", link("b", 110).withLimits(1, null))
                .expect(200);
    }

    private void addFailedRound() {
        TestMarket market = recording.market(TestMarket.RULES);
        market.register(market.alice(), RING.toArray(Site[]::new));
        String round = market.createRound("{'closesAt': '2090-01-01T00:00:00Z', 'workBudget': 1}");
        market.alice().post(round + "/bids", RING_BIDS).expect(200);
        market.regulator().post(round + "/close").expect(202);
        market.awaitState(round, "failed");
        recording.name("failedRound", round);
    }

    /** An area, limits and a currency under auto; a bid dropped with its site, a removed lease and a suspended broker. */
    private void addEnforcement() {
        TestMarket market = recording.market("""
                'channels': [1, 2], 'interference': {'model': 'disk'}, 'mechanism': {'type': 'auto'}, 'currency': 'EUR',
                'siteLimits': {'maxRangeMeters': 5000, 'maxSitesPerBroker': 9}""");
        String campus = """
                [{'id': 'campus', 'rangeMeters': 150, 'area': {'type': 'MultiPoint', 'coordinates': [[9.966, 48], [9.966, 48.01]]}}]""";
        market.alice().post(market.path() + "/sites", campus).expect(201);
        market.register(market.bob(), mast("rival", 48.001), mast("removed", 48.1), mast("evicted", 48.2));
        String round = market.createRound("{" + LEASED + "}");
        market.alice().post(round + "/bids", List.of(bid("campus", 900, 1, 2))).expect(200);
        market.bob()
                .post(round + "/bids", List.of(bid("rival", 400, 2), bid("removed", 50, 1), bid("evicted", 60, 1)))
                .expect(200);
        market.regulator()
                .delete(market.path() + "/sites/removed?reason=unlicensed")
                .expect(204);
        market.clear(round);
        market.regulator().delete(round + "/leases/evicted?reason=unused").expect(204);
        recording.change(market, "'siteLimits': {'maxRangeMeters': 100}");
        String suspended = market.regulator().newAccount("/brokers").get("/me").text("id");
        market.regulator()
                .post("/accounts/" + suspended + "/suspend", "{'reason': 'unpaid'}")
                .expect(200);
    }

    private static Site link(String id, double x) {
        return Site.link(id, new Position.Planar(x, 0), new Position.Planar(x + 50, 0), null);
    }
}
