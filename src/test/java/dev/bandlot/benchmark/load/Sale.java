package dev.bandlot.benchmark.load;

import dev.bandlot.auction.Auction;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.testing.TestService;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** An auction as a market on the service, in which one broker holds every site. */
final class Sale {
    private static final byte[] NOTHING = {};

    private final String address;
    private final Auction auction;
    private final byte[] sites;
    private final byte[] bids;
    private final String brokerKey;
    private final String market;
    private String round;

    Sale(String address, Auction auction) {
        this.address = address;
        this.auction = auction;
        this.sites = StrictJson.toBytes(auction.sites());
        this.bids = StrictJson.toBytes(auction.bids());
        this.brokerKey =
                regulate("/brokers", object().put("name", "Load")).get("apiKey").asString();
        ObjectNode rules = ((ObjectNode) StrictJson.toTree(auction.rules())).put("name", "Load");
        this.market = "/markets/" + regulate("/markets", rules).get("id").asString();
    }

    Auction auction() {
        return auction;
    }

    /** The path of the latest round. */
    String round() {
        return round;
    }

    Connection connectBroker() {
        return new Connection(address, brokerKey);
    }

    void uploadSites() {
        send(brokerKey, "POST", market + "/sites", sites);
    }

    void openRound() {
        String closesAt = Clock.systemUTC().instant().plus(Duration.ofHours(1)).toString();
        round = "/rounds/"
                + regulate(market + "/rounds", object().put("closesAt", closesAt))
                        .get("id")
                        .asString();
    }

    void uploadBids() {
        send(brokerKey, "POST", round + "/bids", bids);
    }

    void close() {
        send(TestService.REGULATOR_KEY, "POST", round + "/close", NOTHING);
    }

    /** Returns at publication, or when the time is up. */
    void awaitPublication(Duration patience) {
        long deadline = System.nanoTime() + patience.toNanos();
        while (!isPublished() && System.nanoTime() - deadline < 0) {
            LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
        }
    }

    boolean isPublished() {
        JsonNode view = parse(send(brokerKey, "GET", round, NOTHING));
        String state = view.get("state").asString();
        if (!state.matches("clearing|published")
                || view.get("bidCount").asInt() != auction.bids().size()) {
            throw new IllegalStateException("The round is not being cleared with all its bids: " + view);
        }
        return state.equals("published");
    }

    private JsonNode regulate(String path, JsonNode body) {
        return parse(send(TestService.REGULATOR_KEY, "POST", path, StrictJson.toBytes(body)));
    }

    private byte[] send(String key, String method, String path, byte[] body) {
        try (Connection connection = new Connection(address, key)) {
            return connection.send(method, path, body);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    private static JsonNode parse(byte[] json) {
        return StrictJson.readTree(new ByteArrayInputStream(json));
    }
}
