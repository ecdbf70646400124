package dev.bandlot.app.demo;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.study.generator.Demand;
import dev.bandlot.study.generator.Town;
import dev.bandlot.trading.market.ChannelBand;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** A generated town as a market, and the steps of its rounds. A round is known by its path. */
final class DemoMarket {
    record Broker(String name, ApiClient client, List<Site> sites) {
        String id() {
            return client.get("/me").path("id").asString();
        }
    }

    private static final List<String> BROKERS =
            List.of("Alder Mobile", "Birch Wireless", "Cedar Networks", "Dogwood Campus");

    /** Which broker gets each of ten sites, so that their sizes differ. */
    private static final List<Integer> OWNERS = List.of(0, 1, 0, 2, 1, 0, 3, 1, 0, 2);

    private static final int SITES = 360;
    static final long RESERVE = 1000;
    private static final long LOWEST_HZ = 3_550_000_000L;
    private static final long CHANNEL_HZ = 10_000_000;
    private static final Duration DAY = Duration.ofDays(1);
    private static final String ZONE = """
            {"type": "Feature", "properties": {"name": "Weather radar", "channels": [1, 2, 3]},
             "geometry": {"type": "Polygon", "coordinates": [[[-98.496, 39.004], [-98.489, 39.009], [-98.479, 39.007],
               [-98.478, 39.000], [-98.490, 38.997], [-98.496, 39.004]]]}}""";

    private final Auction town = Town.clustered(SITES, new Position.Geographic(39, -98.5))
            .channels(10)
            .generate(7);
    private final List<Broker> brokers = new ArrayList<>();
    private final ApiClient regulator;
    private final String name;
    private final String path;
    private final Instant created;
    private int rounds;

    /** Each run of the demo adds a market and brokers of its own, since earlier brokers' keys cannot be shown again. */
    DemoMarket(ApiClient regulator) {
        this.regulator = regulator;
        this.name = unusedName(regulator, "Demo town");
        JsonNode market = regulator.post("/markets", fieldsOf(name, town.rules()));
        this.path = "/markets/" + market.path("id").asString();
        this.created = Instant.parse(market.path("createdAt").asString());
        IntStream.range(0, BROKERS.size()).forEach(this::addBroker);
    }

    /** The stem, with a number if earlier runs have used it. */
    static String unusedName(ApiClient regulator, String stem) {
        long earlier = regulator
                .get("/markets?limit=" + Paging.LARGEST_LIMIT)
                .path("items")
                .valueStream()
                .filter(market -> market.path("name").asString().startsWith(stem))
                .count();
        return earlier == 0 ? stem : stem + " " + (earlier + 1);
    }

    /** What the demo's markets have in common, as a request to which more can be added. */
    static Map<String, Object> fieldsOf(String name, Rules rules) {
        List<ChannelBand> bands = rules.channels().stream()
                .map(channel -> new ChannelBand(
                        channel, LOWEST_HZ + (channel - 1) * CHANNEL_HZ, LOWEST_HZ + channel * CHANNEL_HZ))
                .toList();
        return new HashMap<>(Map.of(
                "name",
                name,
                "channels",
                rules.channels(),
                "interference",
                rules.interference(),
                "bundles",
                rules.bundles(),
                "reservePerChannel",
                RESERVE,
                "currency",
                "USD",
                "publicRegister",
                "leases",
                "frequencies",
                bands));
    }

    String describe() {
        return name + ": " + SITES + " sites of " + brokers.size() + " brokers bid for "
                + town.rules().channels().size() + " channels.";
    }

    List<Broker> brokers() {
        return brokers;
    }

    /** The key is in the fragment, which a browser does not send and the console clears at once. */
    String link(String address, String key) {
        return address + "/#" + path + "/rounds/latest?key=" + key;
    }

    /** Makes an observer or an auditor, and returns its key. */
    String addReader(String route, String name) {
        return regulator.post(route, Map.of("name", name)).path("apiKey").asString();
    }

    void protectRadar() {
        regulator.post(path + "/zones", StrictJson.read(ZONE, JsonNode.class));
    }

    /** Each round sells a day of its own. The same demand gives the same bids. */
    String openAndBid(Mechanism mechanism, long demand) {
        regulator.patch(path, Map.of("mechanism", mechanism));
        rounds++;
        Instant leaseStart = created.truncatedTo(ChronoUnit.DAYS).plus(DAY.multipliedBy(rounds + 1L));
        String round = "/rounds/"
                + regulator
                        .post(
                                path + "/rounds",
                                Map.of(
                                        "closesAt",
                                        created.plus(DAY),
                                        "leaseStartsAt",
                                        leaseStart,
                                        "leaseEndsAt",
                                        leaseStart.plus(DAY)))
                        .path("id")
                        .asString();
        for (int i = 0; i < brokers.size(); i++) {
            Broker broker = brokers.get(i);
            broker.client()
                    .post(round + "/bids", Demand.XOR.bids(town.rules(), broker.sites(), demand * brokers.size() + i));
        }
        return round;
    }

    /** Returns the published round's report. */
    JsonNode clear(String round) {
        regulator.post(round + "/close");
        regulator.getUntil(round, view -> !view.path("state").asString().equals("clearing"));
        return regulator.get(round + "/report");
    }

    /** The first broker pays all that it owes, since only a paid lease can be offered. Returns what happened. */
    String payAndOffer() {
        Broker seller = brokers.get(0);
        Broker buyer = brokers.get(1);
        String account = "/accounts/" + seller.id();
        long owed = regulator
                .get(account + "/ledger?limit=1")
                .requiredAt("/balances/0/balance")
                .asLong();
        regulator.post(account + "/payments", Map.of("currency", "USD", "amount", owed, "reference", "Demo payment"));
        String lease = regulator
                .get(path + "/leases?broker=" + seller.id())
                .requiredAt("/items/0/id")
                .asString();
        seller.client().post("/leases/" + lease + "/transfers", Map.of("to", buyer.id()));
        return seller.name() + " has paid its bills, and offers a lease to " + buyer.name() + ".";
    }

    private void addBroker(int index) {
        String key = regulator
                .post("/brokers", Map.of("name", BROKERS.get(index)))
                .path("apiKey")
                .asString();
        List<Site> sites = IntStream.range(0, SITES)
                .filter(site -> OWNERS.get(site % OWNERS.size()) == index)
                .mapToObj(town.sites()::get)
                .toList();
        Broker broker = new Broker(BROKERS.get(index), new ApiClient(regulator.address(), key), sites);
        broker.client().post(path + "/sites", sites);
        brokers.add(broker);
    }
}
