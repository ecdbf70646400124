package dev.bandlot.release;

import static dev.bandlot.release.Recording.LEASED;
import static dev.bandlot.testing.TestMarket.bid;
import static org.awaitility.Awaitility.await;

import dev.bandlot.testing.TestMarket;
import java.time.Duration;
import java.util.List;

/** Records a round whose bids retention has deleted, and one that a restore has cancelled. Both need a start of their own. */
record RecordedPast(Recording recording) {

    static final String[] RETENTION = {
        "bandlot.retention.keep-bids=1s", "bandlot.retention.notice=1s", "bandlot.retention.check-interval=100ms"
    };
    static final String RESTORE = "bandlot.restore-name=recorded";

    /** Under {@link #RETENTION}. The next start, under {@link #RESTORE}, cancels the open round and restarts the term. */
    void add() {
        TestMarket market = recording
                .market(TestMarket.RULES + ", 'currency': 'CHF', 'reservePerChannel': 10, 'paymentTerm': 'P200Y'")
                .addSites();
        String round = market.createRound("{" + LEASED + "}");
        market.bob()
                .post(round + "/bids", List.of(bid("b", 70, 1), bid("far", 80, 1)))
                .expect(200);
        market.regulator()
                .delete(market.path() + "/sites/far?reason=unlicensed")
                .expect(204);
        market.clear(round);
        await().atMost(Duration.ofMinutes(1))
                .until(() -> market.regulator().get(round).json().has("bidsDeletedAt"));
        market.createRound("{" + LEASED + "}");
        recording.name("roundWithoutBids", round);
    }
}
