package dev.bandlot.trading.bidding;

import static dev.bandlot.testing.TestMarket.bid;
import static dev.bandlot.testing.TestMarket.site;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Bid;
import dev.bandlot.auction.Site;
import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.core.simple.JdbcClient;

class BiddingTest {

    private static final long TELLTALE = 987_654_321_012L;

    private final TestMarket market = TestMarket.withSites();
    private final Client alice = market.alice();
    private final Client bob = market.bob();
    private final String round = market.openRound();

    @Test
    void onlyItsBrokerReadsOrChangesABid() {
        Client observer = market.regulator().newAccount("/observers");
        Answer beforeAnyBid = bob.get(round + "/bids/a");
        alice.put(round + "/bids/a", bid("a", TELLTALE, 1)).expect(200);

        assertThat(alice.get(round + "/bids/a").as(Bid.class)).isEqualTo(bid("a", TELLTALE, 1));
        assertThat(bob.get(round + "/bids/a").expectProblem(403).body()).isEqualTo(beforeAnyBid.body());
        assertThat(bob.list(round + "/bids")).isEmpty();
        bob.get(round + "/bids/a/receipt").expectProblem(403);
        bob.put(round + "/bids/a", bid("a", 1, 1)).expectProblem(403, "another broker");
        bob.post(round + "/bids", List.of(bid("a", 1, 1))).expectProblem(403, "another broker");
        bob.delete(round + "/bids/a").expectProblem(403);
        for (Client other : List.of(market.regulator(), observer)) {
            other.get(round + "/bids/a").expectProblem(403);
            other.get(round + "/bids").expectProblem(403);
        }
        for (String file : List.of("/auction", "/outcome", "/audit-export", "/awards", "/closing")) {
            market.regulator().get(round + file).expectProblem(409, "open");
        }
        assertThat(market.regulator().get(round).json().propertyNames()).doesNotContain("secret", "seed", "bidCount");
    }

    @Test
    void rivalsSeeWhoWonButNoMoney() {
        alice.put(round + "/bids/a", bid("a", 900, 1)).expect(200);
        bob.put(round + "/bids/b", bid("b", 400, 1)).expect(200);
        market.clear(round);

        for (Client insider : List.of(alice, market.regulator())) {
            assertThat(insider.list(round + "/awards", "payment")).containsExactly("400");
        }
        for (Client outsider : List.of(bob, market.regulator().newAccount("/observers"))) {
            assertThat(outsider.list(round + "/awards").get(0).propertyNames())
                    .containsExactlyInAnyOrder("roundId", "site", "brokerId", "channels");
            assertThat(outsider.get(round).json().has("summary")).isFalse();
            outsider.get(round + "/bids/a").expectProblem(403);
            for (String file : List.of("/auction", "/outcome", "/audit-export")) {
                outsider.get(round + file).expectProblem(403);
            }
        }
    }

    @Test
    void noTableHoldsAValueAKeyOrTheSecretInTheClear() {
        alice.put(market.path() + "/standing-bids/a", bid("a", TELLTALE, 1)).expect(200);
        bob.put(round + "/bids/b", bid("b", TELLTALE, 1)).expect(200);
        String secret = market.clear(round).get("secret").asString();
        JdbcClient sql = TestService.shared().database().sql();

        List<String> forms = Stream.of(String.valueOf(TELLTALE), secret, alice.key(), TestService.REGULATOR_KEY)
                .flatMap(text -> Stream.of(text, HexFormat.of().formatHex(text.getBytes(UTF_8))))
                .toList();
        List<String> tables = sql.sql("select tablename from pg_tables where schemaname = 'public'")
                .query(String.class)
                .list();
        assertThat(tables).contains("bids", "awards");
        for (String table : tables) {
            String dump = String.join(
                    "\n",
                    sql.sql("select t::text from " + table + " t")
                            .query(String.class)
                            .list());
            assertThat(Stream.concat(forms.stream(), Stream.of(HexFormat.of().toHexDigits(TELLTALE))))
                    .as(table)
                    .noneMatch(dump::contains);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    {'channels': [9], 'value': 5}     | offers[0].channels | unknown channel 9
                    {'channels': [], 'value': 5}      | offers[0].channels | at least one
                    {'channels': [1], 'value': -5}    | offers[0].value    | between 0 and
                    {'channels': [1], 'value': 5.5}   | offers[0].value    | whole number
                    {'channels': [1], 'vlaue': 5}     | offers[0].vlaue    | unknown field
                    """)
    void aBadBidIsNamedAndLeavesTheLastOne(String offer, String field, String cause) {
        alice.put(round + "/bids/a", bid("a", 7, 1)).expect(200);

        Answer answer = alice.put(round + "/bids/a", "{'language': 'xor', 'offers': [" + offer + "]}");

        assertThat(answer.expectProblem(422, cause).faultyFields()).contains(field);
        assertThat(alice.get(round + "/bids/a").as(Bid.class)).isEqualTo(bid("a", 7, 1));
    }

    @Test
    void manyBidsAreAllOrNothing() {
        Answer answer = bob.post(
                round + "/bids",
                List.of(bid("b", 5, 1), bid("ghost", 5, 1), bid("far", 5, 9), bid("b", 6, 2), bid("nul\0", 5, 1)));
        bob.post(round + "/bids?dryRun=true", List.of(bid("b", 5, 1))).expect(200);

        assertThat(answer.expectProblem(422).faultyFields())
                .containsExactly("[1].site", "[2].offers[0].channels", "[3].site", "[4].site");
        assertThat(bob.list(round + "/bids")).isEmpty();
    }

    @Test
    void aWithdrawnBidTakesNoPart() {
        alice.put(round + "/bids/a", bid("a", 900, 1)).expect(200);
        bob.put(round + "/bids/b", bid("b", 400, 1)).expect(200);
        alice.delete(round + "/bids/a").expect(204);

        alice.delete(round + "/bids/a").expectProblem(404, "no bid");
        alice.put(round + "/bids/ghost", bid("ghost", 1, 1)).expectProblem(404, "ghost");
        alice.put("/rounds/" + UUID.randomUUID() + "/bids/a", bid("a", 1, 1)).expectProblem(404, "round");
        market.clear(round);
        assertThat(market.winners(round)).containsExactly("b");
    }

    @Test
    void anyIdCanStandInAUrl() {
        List<String> ids =
                List.of("mast 7/north", "a\\b;c?d#e", "100%", "Zürich 📡", "<script>", "x.json", "{\"NULL\",'}");
        for (int i = 0; i < ids.size(); i++) {
            market.register(alice, site(ids.get(i), 1000.0 * (i + 1)));
            String path =
                    round + "/bids/" + URLEncoder.encode(ids.get(i), UTF_8).replace("+", "%20");
            alice.put(path, bid(ids.get(i), 5, 1)).expect(200);
            assertThat(alice.get(path).text("site")).isEqualTo(ids.get(i));
        }
        market.clear(round);

        assertThat(market.winners(round)).containsExactlyInAnyOrderElementsOf(ids);
    }

    @Test
    void theDeadlineHoldsBeforeTheRoundHasBeenClosed() {
        alice.put(round + "/bids/a", bid("a", 5, 1)).expect(200);
        // The closing job still waits for the old time.
        TestService.shared()
                .database()
                .sql()
                .sql("update rounds set closes_at = clock_timestamp() where id = ?")
                .param(TestMarket.idOf(round))
                .update();

        assertThat(alice.get(round).text("state")).isEqualTo("open");
        alice.put(round + "/bids/a", bid("a", 6, 1)).expectProblem(409, "Too late");
        alice.delete(round + "/bids/a").expectProblem(409, "Too late");
        alice.delete(market.path() + "/sites/a").expectProblem(409, "closing");
        market.clear(round);
        assertThat(market.auction(round).bids()).containsExactly(bid("a", 5, 1));
    }

    @Test
    void ofBidsRacingTheCloseExactlyTheAcknowledgedOnesCount() throws Exception {
        int bidders = 8;
        market.register(
                alice,
                IntStream.range(0, bidders)
                        .mapToObj(i -> site("racer" + i, 1000.0 * (i + 1)))
                        .toArray(Site[]::new));
        CountDownLatch underWay = new CountDownLatch(bidders);
        ExecutorService threads = Executors.newFixedThreadPool(bidders);
        List<Future<Bid>> lastAcknowledged = IntStream.range(0, bidders)
                .mapToObj(i -> threads.submit(() -> raiseUntilRefused("racer" + i, underWay)))
                .toList();
        threads.shutdown();

        assertThat(underWay.await(1, TimeUnit.MINUTES)).isTrue();
        market.clear(round);

        List<Bid> expected = new ArrayList<>();
        for (Future<Bid> bid : lastAcknowledged) {
            expected.add(bid.get());
        }
        assertThat(market.auction(round).bids()).containsExactlyInAnyOrderElementsOf(expected);
    }

    private Bid raiseUntilRefused(String site, CountDownLatch underWay) {
        for (long value = 1; ; value++) {
            Answer answer = alice.put(round + "/bids/" + site, bid(site, value, 1));
            if (answer.status() != 200) {
                answer.expectProblem(409, "Too late");
                return bid(site, value - 1, 1);
            }
            if (value == 5) {
                underWay.countDown();
            }
        }
    }
}
