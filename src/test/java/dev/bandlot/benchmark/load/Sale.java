package dev.bandlot.benchmark.load;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.testing.TestService;
import java.io.ByteArrayInputStream;
import java.time.Clock;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** An auction as a market on the service, whose sites are dealt in turn to its brokers. */
final class Sale {
    private static final byte[] NOTHING = {};

    private final String address;
    private final Auction auction;
    private final List<byte[]> sites;
    private final List<byte[]> bids;
    private final List<String> brokerKeys;
    private final Map<String, Integer> owners = new HashMap<>();
    private final String market;
    private String round;

    Sale(String address, Auction auction) {
        this(address, auction, 1);
    }

    Sale(String address, Auction auction, int brokers) {
        this.address = address;
        this.auction = auction;
        this.brokerKeys = Stream.generate(() -> regulate("/brokers", object().put("name", "Load"))
                        .get("apiKey")
                        .asString())
                .limit(brokers)
                .toList();
        auction.sites().forEach(site -> owners.put(site.id(), owners.size() % brokers));
        this.sites = IntStream.range(0, brokers)
                .mapToObj(broker -> StrictJson.toBytes(auction.sites().stream()
                        .filter(site -> owners.get(site.id()) == broker)
                        .toList()))
                .toList();
        this.bids = IntStream.range(0, brokers)
                .mapToObj(broker -> StrictJson.toBytes(bidsOf(broker)))
                .toList();
        ObjectNode rules = ((ObjectNode) StrictJson.toTree(auction.rules())).put("name", "Load");
        this.market = "/markets/" + regulate("/markets", rules).get("id").asString();
    }

    int brokers() {
        return brokerKeys.size();
    }

    List<Bid> bidsOf(int broker) {
        return auction.bids().stream()
                .filter(bid -> owners.get(bid.site()) == broker)
                .toList();
    }

    /** The path of its market. */
    String market() {
        return market;
    }

    /** The path of the latest round. */
    String round() {
        return round;
    }

    Connection connectBroker(int broker) {
        return new Connection(address, brokerKeys.get(broker));
    }

    Connection connectBroker(int broker, Duration patience) {
        return new Connection(address, brokerKeys.get(broker), patience);
    }

    void uploadSites() {
        postEach(market + "/sites", sites);
    }

    void openRound() {
        openRound(object());
    }

    /** Its winners get leases. */
    void openLeasingRound() {
        openRound(object().put("leaseStartsAt", inHours(2)).put("leaseEndsAt", inHours(26)));
    }

    private void openRound(ObjectNode times) {
        round = "/rounds/"
                + regulate(market + "/rounds", times.put("closesAt", inHours(1)))
                        .get("id")
                        .asString();
    }

    private static String inHours(int hours) {
        return Clock.systemUTC().instant().plus(Duration.ofHours(hours)).toString();
    }

    void uploadBids() {
        postEach(round + "/bids", bids);
    }

    void close() {
        send(TestService.REGULATOR_KEY, "POST", round + "/close", NOTHING);
    }

    void cancel() {
        send(TestService.REGULATOR_KEY, "POST", round + "/cancel", NOTHING);
    }

    /** Opens a round, bids and closes it. */
    void startClearing() {
        openRound();
        uploadBids();
        close();
    }

    /**
     * Returns at publication, or when the time is up. It asks less often the longer it has waited, since the answers count
     * towards the service's processor time. So it returns up to 25 ms and 2% late.
     */
    void awaitPublication(Duration patience) {
        long start = System.nanoTime();
        while (!isPublished() && System.nanoTime() - start < patience.toNanos()) {
            LockSupport.parkNanos(Duration.ofMillis(25).toNanos() + (System.nanoTime() - start) / 50);
        }
    }

    boolean isPublished() {
        JsonNode view = parse(send(brokerKeys.get(0), "GET", round, NOTHING));
        String state = view.get("state").asString();
        if (!state.matches("clearing|published")
                || view.get("bidCount").asInt() != auction.bids().size()) {
            throw new IllegalStateException("The round is not being cleared with all its bids: " + view);
        }
        return state.equals("published");
    }

    private void postEach(String path, List<byte[]> bodies) {
        for (int broker = 0; broker < brokers(); broker++) {
            send(brokerKeys.get(broker), "POST", path, bodies.get(broker));
        }
    }

    private JsonNode regulate(String path, JsonNode body) {
        return parse(send(TestService.REGULATOR_KEY, "POST", path, StrictJson.toBytes(body)));
    }

    private byte[] send(String key, String method, String path, byte[] body) {
        try (Connection connection = new Connection(address, key)) {
            return connection.send(method, path, body);
        }
    }

    private static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    private static JsonNode parse(byte[] json) {
        return StrictJson.readTree(new ByteArrayInputStream(json));
    }
}
