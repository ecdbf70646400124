package dev.bandlot.reporting.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Site;
import dev.bandlot.study.comparison.Comparison;
import dev.bandlot.study.generator.Town;
import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestDatabase;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

/** Alice wins two channels for 300, which Bob's losing site offered; Bob's far site wins one for nothing. */
class ReportTest {
    private static TestMarket market;
    private static String round;

    @BeforeAll
    static void publishARound() {
        market = TestMarket.create(TestMarket.RULES + ", " + TestMarket.FREQUENCIES)
                .addSites();
        round = publish(market);
    }

    @Test
    void theRegulatorGetsTheRoundsFigures() {
        JsonNode report = market.regulator().get(round + "/report").expect(200).json();

        Map.ofEntries(
                        Map.entry("/welfare/realised", 8_777.0),
                        Map.entry("/welfare/expected", 8_777.0),
                        Map.entry("/revenue/realised", 300.0),
                        Map.entry("/participation/bidders", 3.0),
                        Map.entry("/participation/winners", 2.0),
                        Map.entry("/participation/biddingBrokers", 2.0),
                        Map.entry("/prices/median", 75.0),
                        Map.entry("/prices/most", 150.0),
                        Map.entry("/prices/unpaidAwards", 1.0),
                        Map.entry("/use/channelsAwarded", 2.0),
                        Map.entry("/use/meanReuse", 1.5),
                        Map.entry("/use/channels/0/winners", 2.0),
                        Map.entry("/use/channels/1/meanPrice", 150.0),
                        Map.entry("/concentration/herfindahlIndex", 10_000 * 5 / 9.0))
                .forEach((figure, expected) -> assertThat(
                                report.requiredAt(figure).asDouble())
                        .as(figure)
                        .isCloseTo(expected, within(1e-6)));
        assertThat(market.regulator().list(market.path() + "/reports")).containsExactly(report);
        assertThat(market.regulator().list(round + "/report/brokers?limit=1", "brokerId"))
                .containsExactly(market.alice().id(), market.bob().id());
    }

    @Test
    void aRoundWithoutBidsHasAReportToo() {
        TestMarket quiet = TestMarket.withSites();
        String empty = quiet.openRound();
        quiet.clear(empty);

        JsonNode report = quiet.regulator().get(empty + "/report").expect(200).json();

        assertThat(report.at("/use/meanReuse").asDouble()).isZero();
        assertThat(report.propertyNames()).doesNotContain("prices", "concentration");
    }

    @Test
    void noRouteShowsARivalsMoneyOrATotalOfIt() {
        Client observer = market.regulator().newAccount("/observers");
        for (Client outsider : List.of(market.bob(), observer)) {
            for (String totals : List.of(
                    round + "/report", round + "/report/brokers", round + "/comparison", market.path() + "/reports")) {
                outsider.get(totals).expectProblem(403);
            }
            for (String open : List.of(
                    round + "/allocation.geojson",
                    round + "/awards.csv",
                    "/awards?broker=" + market.alice().id(),
                    "/awards.csv?broker=" + market.alice().id())) {
                assertThat(outsider.get(open).expect(200).body())
                        .contains("\"a\"")
                        .doesNotContainPattern("[:,]7777[,}]");
            }
        }
        assertThat(market.alice().get(round + "/allocation.geojson").body()).contains(":7777,");
        assertThat(market.alice().get(round + "/awards.csv").body()).contains(",7777,");
        assertThat(market.bob().list(round + "/chances", "site")).containsExactly("b", "far");
        market.bob().get(round + "/chances/a").expectProblem(403);
        observer.get(round + "/chances").expectProblem(403);
    }

    @Test
    void aBrokerFollowsItsOwnAwardsAcrossRounds() {
        TestMarket twice = TestMarket.withSites();
        publish(twice);
        publish(twice);
        String only = "?limit=1&market=" + TestMarket.idOf(twice.path());

        assertThat(twice.alice().list("/awards?limit=1", "payment")).containsExactly("300", "300");
        assertThat(twice.bob().list("/statements" + only)).hasSize(2).allSatisfy(statement -> {
            assertThat(statement.get("bids").asInt()).isEqualTo(2);
            assertThat(statement.get("value").asLong()).isEqualTo(1000);
        });
    }

    @Test
    void chancesAgreeWithTheOutcomesLottery() {
        Auction town = Town.uniform(30, 2)
                .channels(3)
                .bundles(BundleRules.Shape.CONTIGUOUS, 2)
                .generate(4);
        TestMarket lottery = TestMarket.create(
                "'channels': [1, 2, 3], 'interference': {'model': 'disk'}, 'mechanism': {'type': 'lavi-swamy', 'range': 'paper'}");
        lottery.register(lottery.alice(), town.sites().toArray(Site[]::new));
        String drawn = lottery.openRound();
        lottery.alice().post(drawn + "/bids", town.bids()).expect(200);
        JsonNode summary = lottery.clear(drawn).get("summary");

        List<JsonNode> chances = lottery.alice().list(drawn + "/chances?limit=7");

        assertThat(chances)
                .hasSize(30)
                .anyMatch(chance -> chance.get("probability").asDouble() % 1 != 0);
        assertThat(chances.stream()
                        .mapToDouble(chance -> chance.get("expectedPayment").asDouble())
                        .sum())
                .isCloseTo(summary.get("expectedRevenue").asDouble(), within(1e-3));
        assertThat(chances.stream()
                        .filter(chance -> chance.get("won").asBoolean())
                        .map(chance -> chance.get("site").asString()))
                .containsExactlyInAnyOrderElementsOf(lottery.winners(drawn));
        assertThat(chances)
                .contains(lottery.alice()
                        .get(drawn + "/chances/site-9")
                        .expect(200)
                        .json());
    }

    @Test
    void neighbouringChannelsMakeOneGrant() {
        JsonNode grants = market.alice().list(round + "/grants").get(0).get("grants");

        assertThat(grants).hasSize(1);
        assertThat(grants.at("/0/operationParam/operationFrequencyRange"))
                .hasToString("{\"lowFrequency\":3550000000,\"highFrequency\":3570000000}");
        assertThat(grants.at("/0/operationParam/maxEirp").asDouble()).isCloseTo(7.6, within(0.11));
    }

    @Test
    void aRoundAndItsFileCompareAlike() {
        Comparison ofRound = market.regulator().get(round + "/comparison").as(Comparison.class);
        Comparison ofFile =
                market.regulator().post("/comparisons", market.auction(round)).as(Comparison.class);

        assertThat(ofRound.mechanisms())
                .filteredOn(entry -> entry.name().equals("vcg"))
                .extracting(Comparison.Entry::revenue)
                .containsExactly(300L);
        assertThat(ofFile)
                .usingRecursiveComparison()
                .ignoringFields("mechanisms.seconds")
                .isEqualTo(ofRound);
        market.regulator().get(round + "/comparison?tileSize=0").expectProblem(422, "tileSize");
    }

    @Test
    void verificationNoticesABidThatLeftTheDatabase() {
        TestMarket damaged = TestMarket.withSites();
        String path = publish(damaged);
        TestService.shared()
                .bean(JdbcClient.class)
                .sql("delete from bids where round_id = ?")
                .param(TestMarket.idOf(path))
                .update();

        assertThat(market.bob().get(round + "/verification").text("status")).isEqualTo("verified");
        assertThat(damaged.bob().get(path + "/verification").text("status")).isEqualTo("faulty");
        assertThat(damaged.bob().get(path + "/verification").json().has("faults"))
                .isFalse();
        assertThat(damaged.regulator().get(path + "/verification").json().get("faults"))
                .isNotEmpty();
    }

    @Test
    void checksThatWaitCannotTakeAllTheServersThreads() throws SQLException {
        String unchecked = publish(TestMarket.withSites());
        TestDatabase database = TestService.shared().database();
        List<CompletableFuture<Answer>> asked;
        try (Connection holder = DriverManager.getConnection(database.url(), database.user(), database.password());
                Statement statement = holder.createStatement()) {
            holder.setAutoCommit(false);
            statement.execute("lock table round_documents");
            asked = Stream.generate(() -> market.regulator().newAccount("/observers"))
                    .map(observer -> CompletableFuture.supplyAsync(
                            () -> observer.get(unchecked + "/verification"), task -> new Thread(task).start()))
                    .limit(SelfCheck.MOST_WAITING + 3)
                    .toList();
            await().until(() -> asked.stream().filter(CompletableFuture::isDone).count() == 3);
        }

        assertThat(asked.stream()
                        .collect(Collectors.groupingBy(answer -> answer.join().status(), Collectors.counting())))
                .isEqualTo(Map.of(200, (long) SelfCheck.MOST_WAITING, 429, 3L));
    }

    @Test
    void anAuditorsComparisonLeavesTheRegulatorsTurnFree() throws SQLException {
        String comparison = publish(TestMarket.withSites()) + "/comparison";
        TestDatabase database = TestService.shared().database();
        Client auditor = market.regulator().newAccount("/auditors");
        List<CompletableFuture<Answer>> asked;
        try (Connection holder = DriverManager.getConnection(database.url(), database.user(), database.password());
                Statement statement = holder.createStatement()) {
            holder.setAutoCommit(false);
            statement.execute("lock table round_documents");
            asked = Stream.generate(() -> CompletableFuture.supplyAsync(
                            () -> auditor.get(comparison), task -> new Thread(task).start()))
                    .limit(2)
                    .toList();
            await().until(() -> asked.stream().anyMatch(CompletableFuture::isDone));

            market.regulator()
                    .post("/comparisons", Town.uniform(5, 2).generate(1))
                    .expect(200);
        }

        assertThat(asked.stream().map(answer -> answer.join().status())).containsExactlyInAnyOrder(200, 429);
    }

    private static String publish(TestMarket market) {
        String round = market.openRound();
        market.alice().put(round + "/bids/a", TestMarket.bid("a", 7777, 1, 2)).expect(200);
        market.bob()
                .post(round + "/bids", List.of(TestMarket.bid("b", 300, 2), TestMarket.bid("far", 1000, 1)))
                .expect(200);
        market.clear(round);
        return round;
    }
}
