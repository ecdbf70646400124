package dev.bandlot.platform.audit;

import static dev.bandlot.testing.TestMarket.bid;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import dev.bandlot.verification.Hashes;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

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

    @Test
    void aHashStandsForALargeShape() {
        TestMarket market = TestMarket.create(TestMarket.RULES);
        market.register(market.alice(), masts(1));
        String site = market.path() + "/sites/masts";

        market.alice().put(site, masts(2)).expect(200);
        JsonNode stored = market.alice().put(site, masts(5000)).expect(200).json();

        List<String> details =
                market.regulator().list("/audit-log?subject=" + TestMarket.idOf(market.path()), "detail");
        assertThat(details.get(2)).isEqualTo(StrictJson.toText(masts(2)));
        assertThat(details.get(3))
                .hasSizeLessThan(200)
                .contains("\"id\":\"masts\"", "{\"sha256\":\"" + Hashes.of(stored.at("/area/coordinates")) + "\"}");
    }

    private static Site masts(int count) {
        return Site.covering(
                "masts",
                new Area.MultiPoint(IntStream.range(0, count)
                        .mapToObj(i -> new Position.Geographic(50, i / 1000.0))
                        .toList()),
                10.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"update audit_log set action = 'nothing'", "delete from audit_log", "truncate audit_log"})
    void theDatabaseRefusesToRewriteIt(String statement) {
        assertThatThrownBy(() ->
                        TestService.shared().database().sql().sql(statement).update())
                .hasStackTraceContaining("append-only");
    }
}
