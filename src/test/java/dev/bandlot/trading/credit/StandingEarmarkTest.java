package dev.bandlot.trading.credit;

import static dev.bandlot.testing.TestMarket.bid;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestLedger;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import dev.bandlot.trading.round.RoundLifecycle;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Bob has a credit of 1,000, and standing bids of 300, 400 and 200 for his sites in the order of their registration. */
class StandingEarmarkTest {

    private final TestMarket market = TestMarket.create(CreditTest.RULES).addSites();
    private final Client regulator = market.regulator();
    private final Client broker = market.bob();
    private final TestLedger bob = new TestLedger(regulator, broker);
    private final String standing = market.path() + "/standing-bids";

    @BeforeEach
    void leaveStandingBids() {
        bob.setCredit(1000).expect(200);
        market.register(broker, TestMarket.site("away", 20_000));
        broker.post(standing, List.of(bid("away", 200, 1), bid("far", 400, 1), bid("b", 300, 1)))
                .expect(200);
    }

    @Test
    void thoseThatDoNotFitSitOutAndOnlyTheirBrokerIsTold() {
        bob.earmark(market.path(), 600).expect(200);
        String round = market.openRound();
        assertThat(broker.list(round + "/bids", "site")).containsExactly("b", "away");
        assertThat(broker.get(round).warnings()).singleElement().asString().contains("'far'", "1 did not fit");
        assertThat(market.events(broker, "opened").get(0).get("sites")).hasToString("[\"far\"]");
        for (Client other : List.of(regulator, market.alice())) {
            assertThat(other.get(round).warnings()).isEmpty();
            assertThat(market.events(other, "opened").get(0).propertyNames())
                    .doesNotContain("brokerId", "sites", "reason");
        }

        assertThat(broker.put(standing + "/away", bid("away", 301, 1))
                        .expect(200)
                        .header("Warning"))
                .contains("earmark");
        assertThat(broker.list(round + "/bids", "site")).containsExactly("b");
        broker.delete(standing + "/b").expect(204);
        broker.put(standing + "/far", bid("far", 600, 1)).expect(200);
        assertThat(broker.list(round + "/bids", "site")).containsExactly("far");
        assertThat(broker.get(round + "/earmark").text("exposure")).isEqualTo("600");
    }

    @Test
    void whatTheRegulatorReadsIsTheSameWhetherOrNotTheyFit() {
        bob.earmark(market.path(), 900).expect(200);
        List<String> allFit = traceOfARound();
        broker.put(standing + "/far", bid("far", 901, 1)).expect(200);
        assertThat(traceOfARound()).isEqualTo(allFit);
    }

    @Test
    void anEarmarkIsMadeWholeOrNotAtAll() {
        bob.earmark(market.path(), 600).expect(200);
        market.openRound();
        String second = market.openRound();
        assertThat(broker.get(second + "/earmark").text("amount")).isEqualTo("0");
        assertThat(broker.list(second + "/bids")).isEmpty();
        assertThat(market.events(broker, "earmark-not-made")).hasSize(1);
        assertThat(regulator.list(market.path() + "/earmarks", "amount")).containsExactly("600");
        assertThat(bob.credit().get("available").asLong()).isEqualTo(400);

        broker.put(standing + "/b", bid("b", 0, 1)).expect(200);
        assertThat(broker.list(second + "/bids")).isEmpty();
    }

    @Test
    void anEarmarkThatIsSetBeforeTheOpeningOutranksTheStandingOne() {
        bob.earmark(market.path(), 900).expect(200);
        String round = market.createRound("{'opensAt': '" + TestMarket.in(Duration.ofDays(1)) + "', 'closesAt': '"
                + TestMarket.in(Duration.ofDays(2)) + "'}");
        bob.earmark(round, 300).expect(200);
        TestService.shared()
                .database()
                .sql()
                .sql("update rounds set opens_at = now() where id = ?")
                .param(TestMarket.idOf(round))
                .update();
        TestService.shared().bean(RoundLifecycle.class).run(TestMarket.idOf(round));
        assertThat(broker.list(round + "/bids", "site")).containsExactly("b");
    }

    @Test
    void thoseOfAnEarlierKeyStayOutWhateverTheEarmark() {
        bob.earmark(market.path(), 300).expect(200);
        String before = market.openRound();
        Client reissued =
                broker.withKey(regulator.post(bob.path() + "/keys").expect(201).text("apiKey"));
        assertThat(reissued.get(before).warnings()).isEmpty();
        regulator.post(before + "/cancel").expect(200);

        new TestLedger(regulator, reissued).earmark(market.path(), 1000).expect(200);
        reissued.put(standing + "/away", bid("away", 1000, 1)).expect(200);
        String round = market.openRound();
        assertThat(reissued.get(round).warnings())
                .singleElement()
                .asString()
                .contains("2 dated from before")
                .doesNotContain("did not fit");
        assertThat(market.clear(round).get("bidCount").asInt()).isEqualTo(1);
    }

    /** The actions in the audit log, the credit, and the number of events, since a hidden one would leave a gap in the ids. */
    private List<String> traceOfARound() {
        String round = market.openRound();
        List<String> trace = new ArrayList<>(regulator.list("/audit-log?subject=" + TestMarket.idOf(round), "action"));
        trace.add(bob.credit().toString());
        trace.add(TestService.shared()
                .database()
                .sql()
                .sql("select count(*) from events where round_id = ?")
                .param(TestMarket.idOf(round))
                .query(String.class)
                .single());
        regulator.post(round + "/cancel").expect(200);
        return trace;
    }
}
