package dev.bandlot.release;

import static dev.bandlot.testing.HardRounds.RING;
import static dev.bandlot.testing.HardRounds.RING_BIDS;
import static dev.bandlot.testing.TestMarket.bid;
import static java.util.stream.Collectors.joining;

import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.Shell;
import dev.bandlot.testing.TestDatabase;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * Records a release: its library, its OpenAPI document, a database with something of every kind in it, and what the
 * service answered about that database. Run it once, on the release's commit, as docs/releasing.md says.
 */
@EnabledIfSystemProperty(named = "release", matches = ".+")
class ReleaseRecorder {

    private static final String LEASED = "'closesAt': '2090-01-01T00:00:00Z', 'leaseEndsAt': '2091-01-01T00:00:00Z'";

    private final Release release = new Release(System.getProperty("release"));
    private final ObjectNode names = JsonMapper.shared().createObjectNode();
    private final Map<String, Client> users = new LinkedHashMap<>();
    private final List<String> answers = new ArrayList<>();
    private TestService service;

    @Test
    void record() throws IOException {
        String url = System.getProperty("release.database");
        try (TestService started = new TestService(new TestDatabase("jdbc:" + url, "postgres", ""))) {
            service = started;
            addAccounts();
            addHarbour();
            addLinks();
            addFailedRound();
            addEnforcement();
            askEverything();
            release.write("openapi.json", document());
        }
        release.write("library-api.txt", String.join("\n", LibraryApi.describe(LibraryApi.publicClasses())) + "\n");
        release.write("names.json", names.toPrettyString() + "\n");
        release.write("answers.jsonl", String.join("\n", answers) + "\n");
        release.write(
                "database.sql",
                Shell.run(Path.of("."), "pg_dump --inserts --no-owner --no-privileges -U postgres " + url)
                        .lines()
                        .filter(line -> !line.isBlank() && !line.startsWith("--") && !line.startsWith("\\"))
                        .collect(joining("\n", "", "\n")));
    }

    private void addAccounts() {
        Client regulator = service.regulator();
        Client revoked = regulator.newAccount("/brokers");
        users.put("regulator", regulator);
        users.put("alice", revoked.withKey(revoked.post("/keys/rotate", "{}").text("apiKey")));
        users.put("bob", regulator.newAccount("/brokers"));
        users.put("observer", regulator.newAccount("/observers"));
        ObjectNode keys = names.putObject("keys").put("revoked", revoked.key());
        users.forEach((name, user) -> keys.put(name, user.key()));
        names.put("sealingKey", TestService.SEALING_KEY);
        names.put("publicKey", regulator.get("/signing-key").text("publicKey"));
    }

    private void addHarbour() {
        TestMarket market = market(TestMarket.RULES + ", 'reservePerChannel': 10, " + TestMarket.FREQUENCIES);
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
        market.bob().post(published + "/bids", List.of(bid("crane", 400, 2), bid("pier", 50, 3)));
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
        names.put("market", market.path()).put("openRound", open);
    }

    /** Power control under each lottery, and a change and a site that await approval. */
    private void addLinks() {
        TestMarket market = market("""
                'channels': [1, 2], 'interference': {'model': 'sinr', 'pathLossExponent': 3.5, 'thresholdDb': 10,
                 'noiseDbm': -95, 'lossAtOneMeterDb': 40, 'power': 'control', 'maxPowerDbm': 30}""");
        market.register(market.alice(), link("a", 0), link("c", 500));
        market.register(market.bob(), link("b", 110));
        for (String times : List.of("'closesAt': '2090-01-01T00:00:00Z'", LEASED)) {
            String range = times.equals(LEASED) ? "tight" : "paper";
            change(market, "'mechanism': {'type': 'lavi-swamy', 'range': '" + range + "'}");
            String round = market.createRound("{" + times + "}");
            market.alice()
                    .post(round + "/bids", List.of(bid("a", 500, 1), bid("c", 300, 1, 2)))
                    .expect(200);
            market.bob()
                    .put(round + "/bids/b", "{'language': 'by-count', 'values': [450, 480]}")
                    .expect(200);
            market.clear(round);
        }
        change(market, "'requiresApproval': true");
        market.register(market.bob(), link("d", 900));
        market.bob()
                .put(market.path() + "/sites/b", link("b", 110).withLimits(1, null))
                .expect(200);
    }

    private void addFailedRound() {
        TestMarket market = market(TestMarket.RULES);
        market.register(market.alice(), RING.toArray(Site[]::new));
        String round = market.createRound("{'closesAt': '2090-01-01T00:00:00Z', 'workBudget': 1}");
        market.alice().post(round + "/bids", RING_BIDS).expect(200);
        market.regulator().post(round + "/close").expect(202);
        market.awaitState(round, "failed");
        names.put("failedRound", round);
    }

    /** An area, limits and a currency under auto; a bid dropped with its site, a removed lease and a suspended broker. */
    private void addEnforcement() {
        TestMarket market = market("""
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
        String suspended = market.regulator().newAccount("/brokers").get("/me").text("id");
        market.regulator()
                .post("/accounts/" + suspended + "/suspend", "{'reason': 'unpaid'}")
                .expect(200);
    }

    private void askEverything() {
        ask(
                "regulator",
                "",
                "/brokers /observers /regulators /markets /rounds /audit-log?limit=1000 /events?after=0 /awards /awards.csv /statements /signing-key");
        ask("observer", "", "/me /keys");
        List<String> brokers = List.of("alice", "bob");
        brokers.forEach(broker -> ask(broker, "", "/me /keys /awards /statements"));
        for (String market : service.regulator().list("/markets", "id")) {
            ask("regulator", "/markets/" + market, "/sites /zones /leases /schedule /reports /sites.geojson");
            brokers.forEach(broker -> ask(broker, "/markets/" + market, "/sites /standing-bids"));
        }
        for (String id : service.regulator().list("/rounds", "id")) {
            String round = "/rounds/" + id;
            ask(
                    "regulator",
                    round,
                    "/rules /zones /closing /awards /audit-export /report /report/brokers /verification /allocation.geojson");
            for (String broker : brokers) {
                ask(broker, round, "/bids /chances /statement /grants");
                users.get(broker)
                        .list(round + "/bids", "site")
                        .forEach(site -> ask(broker, round + "/bids/" + site, "/receipt /proof"));
            }
        }
    }

    /** Keeps the answers to those of the routes that have one in the present state. */
    private void ask(String user, String prefix, String routes) {
        for (String route : routes.split(" ")) {
            Answer answer = users.get(user).get(prefix + route);
            ObjectNode line =
                    JsonMapper.shared().createObjectNode().put("user", user).put("path", prefix + route);
            if (answer.status() == 200) {
                answers.add((route.endsWith(".csv") ? line.put("csv", answer.body()) : line.set("json", answer.json()))
                        .toString());
            }
        }
    }

    private String document() {
        ObjectNode document = (ObjectNode)
                service.regulator().get(service.address() + "/v3/api-docs").json();
        return document.without("servers").toString() + "\n";
    }

    private TestMarket market(String rules) {
        String id = service.regulator()
                .post("/markets", "{'name': 'Kept', " + rules + "}")
                .expect(201)
                .text("id");
        return new TestMarket(service.regulator(), users.get("alice"), users.get("bob"), "/markets/" + id);
    }

    private static void change(TestMarket market, String fields) {
        market.regulator().send("PATCH", market.path(), "{" + fields + "}").expect(200);
    }

    private static Site mast(String id, double lat) {
        return Site.transmitter(id, new Position.Geographic(lat, 9.966), 150);
    }

    private static Site link(String id, double x) {
        return Site.link(id, new Position.Planar(x, 0), new Position.Planar(x + 50, 0), null);
    }
}
