package dev.bandlot.platform.database;

import static dev.bandlot.testing.TestMarket.bid;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bandlot.testing.LoopbackProxy;
import dev.bandlot.testing.PgBouncer;
import dev.bandlot.testing.TestDatabase;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.jdbc.core.simple.JdbcClient;

/** A service behind a PgBouncer whose pool is too small for it, so that every further connection is queued. */
class PgBouncerTest {

    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final TestDatabase direct = TestDatabase.create();

    @Test
    void aFullPoolCutsNoHealthyConnectionButASilentServerBehindItStillDoes() throws IOException {
        try (LoopbackProxy network = new LoopbackProxy(direct);
                PgBouncer pooler = new PgBouncer(network.database(), "default_pool_size = 5");
                TestService service = new TestService(
                        pooler.database(),
                        "spring.datasource.hikari.maximum-pool-size=5",
                        "spring.datasource.hikari.minimum-idle=5",
                        "spring.datasource.hikari.data-source-properties.loginTimeout=2",
                        "bandlot.database.silence-limit=2s",
                        "logging.level.com.github.kagkarlsson=off",
                        "logging.level.com.zaxxer=off")) {
            await().atMost(PATIENCE).until(() -> sessions("true") == 5);
            CompletableFuture<?> slow = sleep(service, 6);

            TestMarket market =
                    TestMarket.create(service.regulator(), TestMarket.RULES).addSites();
            String round = market.openRound();
            market.alice().put(round + "/bids/a", bid("a", 9, 1)).expect(200);
            market.clear(round);
            assertThat(market.winners(round)).containsExactly("a");
            assertThat(slow).succeedsWithin(PATIENCE);

            CompletableFuture<?> cutOff = sleep(service, 1);
            await().pollInterval(Duration.ofMillis(20)).until(() -> sessions("wait_event = 'PgSleep'") == 1);
            network.silenceOpenConnections();
            assertThat(cutOff)
                    .failsWithin(PATIENCE)
                    .withThrowableThat()
                    .withCauseInstanceOf(DataAccessResourceFailureException.class);
            // Closing the silent connections lets the service stop without waiting for them.
            network.close();
        }
    }

    private static CompletableFuture<?> sleep(TestService service, int seconds) {
        return CompletableFuture.runAsync(
                () -> service.bean(JdbcClient.class)
                        .sql("select pg_sleep(" + seconds + ")")
                        .query(row -> {}),
                task -> new Thread(task).start());
    }

    private int sessions(String condition) {
        return direct.sql()
                .sql("select count(*) from pg_stat_activity where datname = current_database()"
                        + " and backend_type = 'client backend' and pid <> pg_backend_pid() and " + condition)
                .query(Integer.class)
                .single();
    }
}
