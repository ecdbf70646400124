package dev.bandlot.platform.audit;

import static dev.bandlot.testing.TestMarket.bid;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AuditLogTest {

    @Test
    void itTellsWhoDidWhatAndLeavesOutWhatWasRefused() {
        TestMarket market = TestMarket.withSites();
        String round = market.openRound();
        market.alice().put(round + "/bids/a", bid("a", 9, 1)).expect(200);
        market.alice().put(round + "/bids/a", bid("a", 9, 7)).expect(422);
        market.alice().delete(round + "/bids/a").expect(204);
        market.clear(round);
        market.alice().put(round + "/bids/a", bid("a", 9, 1)).expect(409);
        String regulator = market.regulator().get("/me").text("id");
        String log = "/audit-log?limit=2&subject=" + TestMarket.idOf(round);
        Client observer = market.regulator().newAccount("/observers");

        assertThat(observer.list(log, "action"))
                .containsExactly("round-open", "bids-placed", "bid-withdrawn", "round-clearing", "round-published");
        assertThat(observer.list(log, "accountId"))
                .containsExactly(regulator, market.alice().id(), market.alice().id(), regulator, "");
        market.bob().get(log).expectProblem(403);
        assertThat(observer.list(log.replace("?", "/latest?"), "action"))
                .containsExactly("round-published", "round-clearing", "bid-withdrawn", "bids-placed", "round-open");
    }

    @ParameterizedTest
    @ValueSource(strings = {"update audit_log set action = 'nothing'", "delete from audit_log", "truncate audit_log"})
    void theDatabaseRefusesToRewriteIt(String statement) {
        assertThatThrownBy(() ->
                        TestService.shared().database().sql().sql(statement).update())
                .hasStackTraceContaining("append-only");
    }
}
