package dev.bandlot.trading.lease;

import static dev.bandlot.testing.TestMarket.bid;
import static dev.bandlot.testing.TestMarket.site;
import static dev.bandlot.trading.lease.Licensing.licence;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.SteppedClock;
import dev.bandlot.testing.TestDatabase;
import dev.bandlot.testing.TestLease;
import dev.bandlot.testing.TestMarket;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** Alice has the sites {@code a} and {@code c}, and Bob has {@code b}. Their leases' keys are in that order. */
class LeaseLocksTest {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final SteppedClock clock = SteppedClock.shared();
    private final TestDatabase database = clock.service().database();
    private final TestMarket market = TestMarket.create(
            clock.service().regulator(),
            TestMarket.RULES + ", 'currency': 'EUR', 'reservePerChannel': 100, 'paymentTerm': 'PT10M'");
    private final Licensing licensing = new Licensing(market);
    private final Client regulator = market.regulator();
    private final Client alice = market.alice();
    private final Client bob = market.bob();

    private Connection connection;
    private JdbcClient holder;

    @BeforeEach
    void begin() throws SQLException {
        market.register(alice, site("a", 0));
        market.register(bob, site("b", 5000));
        market.register(alice, site("c", 10_000));
        connection = DriverManager.getConnection(database.url(), database.user(), database.password());
        connection.setAutoCommit(false);
        holder = JdbcClient.create(new SingleConnectionDataSource(connection, true));
    }

    @AfterEach
    void end() throws SQLException {
        connection.close();
        clock.set(Duration.ZERO);
    }

    @Test
    void anApprovalOfVariationsLocksLeasesInKeyOrderAndKeepsWhatChangedMeanwhile() throws SQLException {
        licensing.add(licence("a", 1), licence("b", 1, 2), licence("c", 1));
        regulator.patch(market.path(), "{'requiresApproval': true}").expect(200);
        licensing.vary(alice, site("a", 1)).expect(202);
        licensing.vary(bob, site("b", 5001)).expect(202);
        licensing.vary(alice, site("c", 10_001)).expect(202);
        List<String> ids = leaseIds();
        holder.sql("update leases set channels = '{2}' where id = ?::uuid")
                .param(ids.get(1))
                .update();

        CompletableFuture<Answer> approval = CompletableFuture.supplyAsync(
                () -> regulator.post(market.path() + "/approvals", "[{'site': 'c'}, {'site': 'b'}, {'site': 'a'}]"));

        assertThat(freeOnceOneWaits()).containsExactly(ids.get(2));
        connection.commit();
        approval.join().expect(200);
        assertThat(bob.get("/leases/" + ids.get(1)).json().get("channels")).hasToString("[2]");
    }

    @Test
    void aLapseLocksTheLeasesOfAllBrokersInKeyOrder() throws SQLException {
        String round = market.openLeasingRound();
        alice.post(round + "/bids", List.of(bid("a", 900, 1), bid("c", 900, 1))).expect(200);
        bob.put(round + "/bids/b", bid("b", 900, 1)).expect(200);
        market.clear(round);
        assertThat(licensing.holders()).containsExactly("a", "b", "c");
        List<String> ids = leaseIds();
        hold("leases", ids.get(1));

        clock.set(Duration.ofMinutes(20));

        assertThat(freeOnceOneWaits()).containsExactly(ids.get(2));
        connection.commit();
        await().atMost(PATIENCE).until(() -> leaseIds().isEmpty());
    }

    @Test
    void offersSurrendersAndWithdrawalsDoNotWaitForTheMarketsLock() {
        TestLease lease = new TestLease(market, licensing.add(licence("a", 1, 2, 3)));
        hold("markets", TestMarket.idOf(market.path()).toString());

        assertThat(CompletableFuture.runAsync(() -> {
                    bob.post(lease.agree(alice, bob) + "/decline").expect(200);
                    alice.post(lease.path() + "/surrender", "{'channels': [1]}").expect(200);
                    regulator
                            .post(lease.path() + "/withdraw", "{'channels': [2], 'reason': 'Radar'}")
                            .expect(200);
                    alice.post(lease.path() + "/surrender", "{'channels': [3]}").expect(200);
                }))
                .succeedsWithin(PATIENCE);
    }

    private List<String> leaseIds() {
        return regulator.list(market.path() + "/leases", "id");
    }

    private void hold(String table, String id) {
        holder.sql("select id from " + table + " where id = ?::uuid for no key update")
                .param(id)
                .query()
                .singleRow();
    }

    /** The market's leases that no one has locked, once the service waits for the holder. */
    private List<String> freeOnceOneWaits() {
        int process = holder.sql("select pg_backend_pid()").query(Integer.class).single();
        await().atMost(PATIENCE).until(() -> database.isAnyoneBlockedBy(process));
        return database.sql()
                .sql("select id::text from leases where market_id = ? for no key update skip locked")
                .param(TestMarket.idOf(market.path()))
                .query(String.class)
                .list();
    }
}
