package dev.bandlot.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.mechanism.ClearingOptions;
import dev.bandlot.verification.AuditExport;
import dev.bandlot.verification.ExportCheck;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/**
 * A fresh market with two brokers of its own, and shorthands for the steps of a round. A round is known by its path.
 *
 * @param path as in {@code /markets/ID}
 */
public record TestMarket(Client regulator, Client alice, Client bob, String path) {

    /** Exact VCG, so that a test knows who wins and what they pay. */
    public static final String RULES =
            "'channels': [1, 2, 3], 'interference': {'model': 'disk'}, 'mechanism': {'type': 'vcg'}";

    /** Channels 1 and 2 adjoin, and 3 lies apart. */
    public static final String FREQUENCIES = """
            'frequencies': [{'channel': 1, 'lowHz': 3550000000, 'highHz': 3560000000},
              {'channel': 2, 'lowHz': 3560000000, 'highHz': 3570000000},
              {'channel': 3, 'lowHz': 3600000000, 'highHz': 3610000000}]""";

    /** Alice's site {@code a} and Bob's {@code b} conflict. Bob's {@code far} conflicts with neither. */
    public static TestMarket withSites() {
        return create(RULES).addSites();
    }

    public static TestMarket create(String ruleFields) {
        return create(TestService.shared().regulator(), ruleFields);
    }

    public static TestMarket create(Client regulator, String ruleFields) {
        String id = regulator
                .post("/markets", "{'name': 'Test market', " + ruleFields + "}")
                .expect(201)
                .text("id");
        return new TestMarket(
                regulator, regulator.newAccount("/brokers"), regulator.newAccount("/brokers"), "/markets/" + id);
    }

    /** A site on the x axis with a range of 100 m. */
    public static Site site(String id, double x) {
        return Site.transmitter(id, new Position.Planar(x, 0), 100);
    }

    public static Bid bid(String site, long value, Integer... channels) {
        return new Bid.Xor(site, List.of(new Bid.Offer(List.of(channels), value)));
    }

    public static Instant in(Duration time) {
        return Clock.systemUTC().instant().plus(time);
    }

    /** The id at the end of a round's or a market's path. */
    public static UUID idOf(String path) {
        return UUID.fromString(path.substring(path.lastIndexOf('/') + 1));
    }

    public TestMarket addSites() {
        register(alice, site("a", 0));
        register(bob, site("b", 50), site("far", 10_000));
        return this;
    }

    public void register(Client broker, Site... sites) {
        broker.post(path + "/sites", List.of(sites)).expect(201);
    }

    /** Open for an hour. Further fields of the request may follow. */
    public String openRound(String... fields) {
        String body = Stream.concat(Stream.of("'closesAt': '" + in(Duration.ofHours(1)) + "'"), Stream.of(fields))
                .collect(Collectors.joining(", ", "{", "}"));
        return createRound(body);
    }

    /** Open for an hour, and selling the day after that. */
    public String openLeasingRound() {
        return openRound("'leaseEndsAt': '" + in(Duration.ofDays(1)) + "'");
    }

    /** This market's events of one type, as the reader sees them. */
    public List<JsonNode> events(Client reader, String type) {
        return reader.list("/events?market=" + idOf(path)).stream()
                .filter(event -> event.get("type").asString().equals(type))
                .toList();
    }

    /** Closes a round that leases tomorrow, and keeps it from being cleared until the steps have been taken. */
    public void whileClearing(String round, Runnable steps) {
        String earlier = openLeasingRound();
        clear(earlier);
        TestService.shared()
                .database()
                .sql()
                .sql("update rounds set state = 'FAILED' where id = ?")
                .param(idOf(earlier))
                .update();
        regulator.post(round + "/close").expect(202);
        steps.run();
        assertThat(regulator.get(round).text("state")).isEqualTo("clearing");
        regulator.post(earlier + "/cancel").expect(200);
        awaitState(round, "published");
    }

    /** Checks a published round as an auditor would. */
    public AuditExport verify(String round) {
        AuditExport export = regulator.get(round + "/audit-export").as(AuditExport.class);
        assertThat(ExportCheck.faults(export, export.closing().publicKey(), ClearingOptions.defaults()))
                .isEmpty();
        return export;
    }

    public String createRound(String body) {
        return "/rounds/" + regulator.post(path + "/rounds", body).expect(201).text("id");
    }

    /** Closes the round and waits for its publication. */
    public JsonNode clear(String round) {
        regulator.post(round + "/close").expect(202);
        return awaitState(round, "published");
    }

    public JsonNode awaitState(String round, String state) {
        JsonNode settled = await().atMost(Duration.ofSeconds(90))
                .pollInterval(Duration.ofMillis(20))
                .until(
                        () -> regulator.get(round).expect(200).json(),
                        view -> List.of(state, "published", "failed", "cancelled")
                                .contains(view.get("state").asString()));
        assertThat(settled.get("state").asString()).as(settled::toString).isEqualTo(state);
        return settled;
    }

    public List<String> winners(String round) {
        return regulator.list(round + "/awards", "site");
    }

    public Auction auction(String round) {
        return regulator.get(round + "/auction").as(Auction.class);
    }
}
